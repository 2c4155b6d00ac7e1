// Marks somebody's own expression for an output.
import { evaluator } from '../../formula/evaluate'
import { isLiteral, namesIn, type Formula } from '../../formula/formula'
import { DONT_CARE, inputAt, type Entry } from './boolean-function'
import {
  coveredValue,
  covers,
  forms,
  isSmaller,
  rowsOf,
  sizeOf,
  type Cube,
  type Form,
  type Size,
} from './cube'
import { cubesOf, isProvedMinimal, type MinimisedOutput } from './minimal-forms'

/** A term that the others make needless or, with `input`, one that can do without that input. */
export interface Slack {
  term: Formula
  input?: string
}

export type Judgement =
  | { kind: 'wrong'; rows: number[] }
  | { kind: 'not two-level' }
  /** `unbeaten` is as small as the best that was found, which is not proved minimal. */
  | { kind: 'minimal' | 'unbeaten'; form: Form; size: Size }
  | { kind: 'not minimal'; form: Form; size: Size; best: Size; slack?: Slack }

/** The formula names only inputs. One such as `ab` is of both forms, and is taken as the `preferred` one. */
export function judge(
  formula: Formula,
  inputs: readonly string[],
  output: MinimisedOutput,
  preferred: Form,
): Judgement {
  const { values } = output
  const evaluate = evaluator(formula)
  const valueIn = (row: number): number =>
    Number(evaluate((name) => inputAt(row, inputs.indexOf(name), inputs.length) === 1))
  const rows = [...values.keys()].filter((row) => values[row] !== DONT_CARE && valueIn(row) !== values[row])
  if (rows.length > 0) return { kind: 'wrong', rows }

  const written = twoLevelOf(formula, inputs, preferred)
  if (!written) return { kind: 'not two-level' }
  const { form, terms, cubes, size } = written
  const best = sizeOf(cubesOf(output[form]))
  if (!isSmaller(best, size))
    return { kind: isProvedMinimal(output[form]) ? 'minimal' : 'unbeaten', form, size }
  return { kind: 'not minimal', form, size, best, slack: slackIn(terms, cubes, form, inputs, values) }
}

/** The terms of a sum of products or a product of sums as it is written, with the cube of each. */
export function twoLevelOf(
  formula: Formula,
  inputs: readonly string[],
  preferred: Form,
): { form: Form; terms: Formula[]; cubes: (Cube | undefined)[]; size: Size } | undefined {
  for (const form of [preferred, ...forms]) {
    const [outer, inner] = form === 'sum' ? (['or', 'and'] as const) : (['and', 'or'] as const)
    const terms = flattened(formula, outer)
    const literals = terms.map((term) => flattened(term, inner))
    if (!literals.flat().every(isLiteral)) continue
    const cubes = literals.map((own) => cubeOf(own, form, inputs))
    return { form, terms, cubes, size: { terms: terms.length, literals: literals.flat().length } }
  }
  return undefined
}

/** The operands of a connective, however they are bracketed. Its neutral constant has none. */
function flattened(formula: Formula, kind: 'and' | 'or'): Formula[] {
  if (formula.kind === 'constant' && formula.value === (kind === 'and')) return []
  return formula.kind === kind ? formula.operands.flatMap((operand) => flattened(operand, kind)) : [formula]
}

/** Undefined if the term has an input both ways, and so covers no row. */
function cubeOf(literals: readonly Formula[], form: Form, inputs: readonly string[]): Cube | undefined {
  const masks = [0, 0]
  for (const literal of literals) {
    const value = literal.kind === 'name' ? coveredValue(form) : 1 - coveredValue(form)
    masks[value] |= 1 << (inputs.length - 1 - inputs.indexOf(namesIn(literal)[0]))
  }
  return masks[0] & masks[1] ? undefined : { fixed: masks[0] | masks[1], bits: masks[1] }
}

function slackIn(
  terms: readonly Formula[],
  cubes: readonly (Cube | undefined)[],
  form: Form,
  inputs: readonly string[],
  values: readonly Entry[],
): Slack | undefined {
  const wanted = coveredValue(form)
  for (const [place, cube] of cubes.entries()) {
    const rows = cube ? rowsOf(cube, inputs.length) : []
    const isCoveredElsewhere = (row: number): boolean =>
      cubes.some((other, i) => i !== place && other && covers(other, row))
    if (!cube || rows.every((row) => values[row] !== wanted || isCoveredElsewhere(row)))
      return { term: terms[place] }
    const input = inputs.find((_, i) => {
      const bit = 1 << (inputs.length - 1 - i)
      return cube.fixed & bit && rows.every((row) => values[row ^ bit] !== 1 - wanted)
    })
    if (input !== undefined) return { term: terms[place], input }
  }
  return undefined
}
