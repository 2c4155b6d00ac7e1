import type { Inputs } from './inputs'
import { jsonWriter } from '../../problems/browsing/solution-files'
import type { Problem, Standing, Value } from '../../problems/problem'

export interface Solution extends Standing {
  /** In the order of the problem's names. Empty when the solution was asked for in print alone. */
  values: Value[]
  /** The problem's names, on the first solution of a job only. */
  names?: readonly string[]
  /** The problem's, if it has arrays. */
  dimensions?: readonly number[]
  text?: string
  /** The clause that textbook enumeration added to rule this solution out. */
  blockingClause?: string
}

export type SolutionForm = Pick<Inputs['solve'], 'text' | 'print' | 'keepsValues'>

/** In a list for the window, so many solutions name the cases of their broken wishes. In print none does. */
const MAX_LISTED_WITH_CASES = 500

/** Makes the function through which a job's solutions leave it. It verifies every one, and adds its standing. */
export function solutionMaker(
  problem: Problem,
  { text, print, keepsValues }: SolutionForm,
  isList: boolean = false,
): (values: Value[]) => Solution {
  let made = 0
  const arrays = problem.dimensions && { dimensions: problem.dimensions }
  const toJson = print === 'json' ? jsonWriter(problem.names) : undefined
  return (values) => {
    const violation = problem.findViolation(values)
    if (violation !== undefined) throw new Error(`a solution failed its check, which is a bug: ${violation}`)
    made++
    const standing = problem.standingOf?.(values, !isList || (!print && made <= MAX_LISTED_WITH_CASES))
    if (print)
      return {
        values: keepsValues ? values : [],
        text: toJson ? toJson(values) : problem.describe(values),
        ...standing,
      }
    const names = made === 1 ? problem.names : undefined
    return { values, names, ...arrays, text: text ? problem.describe(values) : undefined, ...standing }
  }
}
