// A puzzle's rules, ready to be held against a plan.
import { contains } from '../../csp/domain'
import type { Assignment } from '../../csp/model'
import { inFile, InputError, type Fault } from '../../fault'
import { isOf } from '../../formats/file-type'
import type { Puzzle } from '../../puzzles/forms'
import { numberOf, type PlanValues } from '../../puzzles/kept/plan'
import type { Constraints } from '../constraints/constraints'
import { constraintsOfPuzzle, loadPuzzle } from '../constraints/puzzle-constraints'
import type { LoadContext } from '../load-context'
import type { Source } from '../source'
import { typeOf } from '../type-of'

/** A worker does not hold on to a puzzle with more constraints than this. */
const MAX_REMEMBERED_RULES = 200_000

export async function loadPlannable(source: Source, { warn }: Pick<LoadContext, 'warn'>): Promise<Puzzle> {
  const type = typeOf(source)
  if (isOf(type, 'puzzle')) return loadPuzzle(source, type, warn)
  throw new InputError('only a puzzle has a plan, such as a roster or a timetable', {
    file: source.file.name,
  })
}

export type Rules = Constraints & { puzzle: Puzzle }

/** Every hand edit asks about the same rules again, and translating them takes far longer than checking them. */
let last: { source: Source; constraints: Rules; remarks: Fault[] } | undefined

export async function loadRulesFor(source: Source, values: PlanValues, context: LoadContext): Promise<Rules> {
  let loaded = last && isSame(last.source, source) && fits(last.constraints, values) ? last : undefined
  if (!loaded) {
    last = undefined
    const remarks: Fault[] = []
    const warn = (remark: Fault): void => void remarks.push(remark)
    const puzzle = await loadPlannable(source, { warn })
    const constraints = inFile(source.file.name, () => constraintsOfPuzzle(puzzle, source, warn, values))
    loaded = { source, constraints: { ...constraints, puzzle }, remarks }
    if (constraints.csp.rules.length <= MAX_REMEMBERED_RULES) last = loaded
  }
  for (const remark of loaded.remarks) context.warn(remark)
  return loaded.constraints
}

/** NaN for an empty cell. */
export const assignmentOf = ({ csp }: Constraints, values: PlanValues): Assignment =>
  csp.variables.map((variable) => numberOf(variable, values[variable.index]))

const isSame = (a: Source, b: Source): boolean =>
  typeof a.file.content === 'string' && JSON.stringify(a) === JSON.stringify(b)

/** A task that is moved past a schedule's horizon calls for a later one. */
const fits = ({ csp }: Constraints, values: PlanValues): boolean =>
  csp.variables.every(
    (one) => values[one.index] === null || contains(one.domain, numberOf(one, values[one.index])),
  )
