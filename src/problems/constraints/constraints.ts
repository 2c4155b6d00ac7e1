import type { EncodingName } from '../../csp/encodings/names'
import type { Roomier } from '../../csp/explanation'
import type { Assignment, CaseKey, Csp, Rule, Variable } from '../../csp/model'
import type { Units } from '../../csp/shortfall-words'
import type { Finding } from '../../puzzles/form'
import type { Value } from '../problem'

/** A constraint problem, and how its assignments look to the user. */
export interface Constraints extends Units {
  csp: Csp
  encoding: EncodingName
  names: readonly string[]
  /** For each name, how many indices its array has. */
  dimensions?: readonly number[]
  /** A variable as the user knows it, where the problem has other names for it and its values. */
  labelled?(variable: Variable): Variable
  valuesOf(assignment: Assignment): Value[]
  describe(values: readonly Value[]): string
  /** The sentence for one case of a rule. */
  describeCase?(id: string, key: CaseKey): string
  /** What the data says about one case of a rule. */
  factsOf?(id: string, key: CaseKey): string | undefined
  /** How a solution breaks one case of a wish, where the form can say it better than a number. */
  findingOf?(id: string, key: CaseKey, assignment: Assignment): Finding | undefined
  /** What to try where there is no solution, the smallest change first. */
  roomier?: readonly Roomier[]
  /** The numbers that a solution's values stand for, in the order of its names. */
  numbersOf?(values: readonly Value[]): number[]
  /** A quickly made assignment, which may or may not keep the rules. */
  guess?(shouldStop?: () => boolean): Assignment
  /** A smaller problem that has a best solution of this one. */
  forSearch?(): Csp
  /** If only the best solutions count: the problem that has just those, given their objective. */
  atBest?(objective: number): Csp
}

export const labelOfCase = ({ describeCase }: Constraints, rule: Rule): string =>
  (rule.case && describeCase?.(rule.id, rule.case)) ?? rule.label
