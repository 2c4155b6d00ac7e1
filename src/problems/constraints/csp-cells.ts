import { FALSE, isConstant } from '../../cnf/gates'
import type { Model } from '../../cnf/literal'
import { contains, sizeOf, valuesOf } from '../../csp/domain'
import type { CspEncoder } from '../../csp/encode'
import type { Assignment, Variable } from '../../csp/model'
import { numberOf } from '../../puzzles/kept/plan'
import { shownValue } from '../../puzzles/translate'
import type { Cell, Spelling } from '../problem'
import type { Constraints } from './constraints'

/** A wider range is typed, not picked from a list. */
const MAX_LISTED_VALUES = 200

const shownIn = ({ csp, labelled }: Constraints): Variable[] =>
  csp.variables.filter(({ isHelper }) => !isHelper).map((variable) => labelled?.(variable) ?? variable)

export const cspCells = (constraints: Constraints): Cell[] =>
  shownIn(constraints).map((variable) => ({
    name: variable.name,
    values:
      variable.valueNames || sizeOf(variable.domain) <= MAX_LISTED_VALUES
        ? valuesOf(variable.domain).map((value) => shownValue(variable, value))
        : undefined,
  }))

export function cspSpelling(
  constraints: Constraints,
  { spelt }: CspEncoder,
  read: (model: Model) => Assignment,
): Spelling {
  const shown = shownIn(constraints)
  return {
    read(model) {
      const assignment = read(model)
      return shown.map((variable) => shownValue(variable, assignment[variable.index]))
    },
    variablesOf: (cell) => spelt[shown[cell].index].projection(),
    literalsOf(cell, value) {
      const own = spelt[shown[cell].index]
      const number = numberOf(shown[cell], value)
      if (Number.isNaN(number) || !contains(own.integer.domain, number)) return [FALSE]
      return own.differsFrom(number).flatMap((literal) => (isConstant(literal) ? [] : -literal))
    },
  }
}
