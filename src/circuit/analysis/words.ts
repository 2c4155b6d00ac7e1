// What the window and the command line say about minimal forms.
import type { Notation } from '../../formula/notation'
import { printFormula } from '../../formula/print'
import { counted } from '../../words'
import { formulaOf, sizeOf, type Cube, type Form, type Size } from './cube'
import { cubesOf, type MinimalForms } from './minimal-forms'

export const describeSize = ({ terms, literals }: Size): string =>
  `${counted(terms, 'term')} and ${counted(literals, 'literal')}`

const PROOFS: Record<MinimalForms['proved'], string> = {
  'terms and literals': 'proved minimal',
  terms: 'the terms are proved fewest, but the literals are not',
  nothing: 'the best found, and not proved minimal',
}

export const describeForms = (forms: MinimalForms): string =>
  `${describeSize(sizeOf(cubesOf(forms)))}: ${PROOFS[forms.proved]}`

/** Whether factors can stand side by side, with no dot between them. */
export const omitsDots = (inputs: readonly string[], notation: Notation): boolean =>
  notation === 'algebra' && inputs.every((input) => /^\p{L}\d*$/u.test(input))

/** A term as it looks within a whole form. Alone it would be printed with dots, lest it be read as one name. */
export function printTerm(cube: Cube, form: Form, inputs: readonly string[], notation: Notation): string {
  const text = printCubes([cube], form, inputs, notation)
  return omitsDots(inputs, notation) ? text.replaceAll('·', '') : text
}

export const printCubes = (
  cubes: readonly Cube[],
  form: Form,
  inputs: readonly string[],
  notation: Notation,
): string => printFormula(formulaOf(cubes, form, inputs), notation, { known: inputs })
