import type { Cnf } from '../cnf/cnf'
import { isTrue, type Literal, type Model, type Variable } from '../cnf/literal'
import type { Assignment } from '../csp/model'
import type { OptimiseOptions, Optimum } from '../csp/optimise'
import type { Weighted } from '../csp/optimiser/weighted'
import type { Random } from '../random'
import type { ProofTracer } from '../sat/proof'
import type { Answer } from '../sat/solve-once'
import type { Status } from '../sat/solver'
import type { Statistics } from '../sat/statistics'
import type { GivenUp } from './given-up'

/** What one of the user's variables can be. Arrays and sets come from MiniZinc. */
export type Value = boolean | number | string | null | Value[] | { [key: string]: Value }

export type CellValue = boolean | number | string

/** A part of a solution that has one plain value: a variable, or an element of a MiniZinc array. */
export interface Cell {
  name: string
  /** What it can be, unless that is too much to list. */
  values?: readonly CellValue[]
}

/** Anything that has solutions: a clause set, a formula, a puzzle, the difference of two circuits. */
export interface Problem {
  /** The user's variables. A solution is a value for each, in this order. */
  readonly names: readonly string[]
  /** For each name, how many indices its array has. A set is a list too, but has none. */
  readonly dimensions?: readonly number[]
  cells?(): Cell[]
  /** Clauses that have all of the problem's solutions: no symmetry is broken, no objective bounded. */
  encode(): Encoded
  /** Clauses over the user's variables alone, if `most` of them are enough. */
  encodePlainly?(most: number): Encoded | undefined
  /** Smaller clauses to count and list with, where they need not keep the numbers of `encode`. */
  encodeCompactly?(): Encoded
  /** Clauses whose solutions each stand for as many others, if there are such. With `random`, it decodes to any of those. */
  encodeUpToSymmetry?(random?: Random): Countable | undefined
  /** Clauses that also say what each solution costs, where the problem has an objective or wishes. */
  encodeWithCost?(): Costed
  /** What to say with a proof, if the user may take it to be about other clauses than those of `encode`. */
  readonly proofCaveat?: string
  /** Whether its solutions are the counter-models to a goal. */
  readonly negatesGoal?: boolean
  /** True if simple arithmetic shows that there is no solution, which a solver could take hours to find. */
  isImpossible?(): boolean
  /** Why the values are no solution, judged without the clauses; undefined if they are one. */
  findViolation(values: readonly Value[]): string | undefined
  /** How good a solution is, where the problem has an objective or wishes. */
  standingOf?(values: readonly Value[], withCases: boolean): Standing
  /** The solution as the command line prints it, without a last line end. */
  describe(values: readonly Value[]): string
  /** Finds one solution, or the best, where that takes more than one call of the solver on `encode()`. */
  search?(means: SearchMeans): Promise<SearchResult>
  /** What `search` runs, where the problem has an objective or wishes. */
  readonly optimisation?: Optimisation
  /** Where only the best solutions count, as with the fewest colours: optimises, and gives the problem that has just those. */
  narrowToBest?(shouldStop: () => boolean): Problem
}

export interface SearchMeans {
  shouldStop(): boolean
  /** Milliseconds until the time-out, if there is one. */
  timeLeft?(): number
  /** A solution for a search for the best to start from, and the seed of its course. */
  resume?: { values: readonly Value[]; seed: number }
  /** Decides clauses, with all the cores or the solver that the user has chosen. Ours gives up once `isOvertaken`. */
  decide(cnf: Cnf, isOvertaken?: () => boolean): Promise<Answer>
  /** Runs a search for the best, with the help of another core if there is one. */
  optimise?(optimisation: Optimisation, options: OptimiseOptions): Optimum
  /** Hears each better solution as an optimiser finds it. Its values can be slow to work out. */
  improve?(values: () => Value[]): void
  /** Hears each better limit on the objective. */
  tighten?(bound: number): void
}

/** A search for the best, in the numbers that workers can pass to one another. */
export interface Optimisation {
  /** Turns an objective into a cost, which is to be small. */
  sign: 1 | -1
  /** A bound on the cost that takes no search. */
  leastCost(): number
  variableCount: number
  findBest(options: OptimiseOptions): Optimum
  /** The objective, by the evaluator. Throws if the assignment is no solution. */
  verify(assignment: Assignment): number
}

export interface Encoded {
  cnf: Cnf
  /** The variables that spell out a solution. Enumeration and counting are over these alone. */
  projection: readonly Variable[]
  /** How many more variables the user has, which no clause or solution shows. Each doubles the count. */
  freeVariables?: number
  /** Clauses that leave each solution one spelling, where `cnf` allows several. */
  tieBreakers?: Iterable<ArrayLike<Literal>>
  decode(model: Model): Value[]
  spelling?(): Spelling
  /** The literals that say "this solution", if fewer than the whole projection do. */
  identify?(model: Model): Literal[]
  /** Writes a proof that `cnf` has no model, where knowing what the clauses mean makes a shorter one. */
  refute?(proof: ProofTracer, shouldStop: () => boolean): Status
}

/** How clauses spell the problem's cells, which go by their places. */
export interface Spelling {
  read(model: Model): CellValue[]
  variablesOf(cell: number): readonly Variable[]
  /** The literals that together give the cell this value; `FALSE` if it has no such value. */
  literalsOf(cell: number, value: CellValue): Literal[]
}

export interface Costed extends Encoded {
  cost: Weighted
  /** The literals that spell what an optimiser has found. */
  literalsOf(assignment: Assignment): Literal[]
}

export interface Countable extends Encoded {
  /** How many solutions each assignment to the projection stands for. */
  copies: bigint
}

export interface Standing {
  objective?: number
  givenUp?: GivenUp[]
}

export interface SearchResult {
  /** A search for the best that is stopped is `unknown`, and keeps its best so far. */
  status: 'sat' | 'unsat' | 'optimal' | 'unknown'
  found?: Value[]
  /** No solution has a better objective. */
  bound?: number
  statistics: Statistics
}

/** The problem's clauses, with one assignment to the projection for each solution. */
export function distinctSolutions(problem: Problem): Encoded {
  return distinct(problem.encodeCompactly?.() ?? problem.encode(), problem)
}

/** The same for a count or a random draw, which need not go through solutions that are alike. */
export function countable(problem: Problem, random?: Random): Countable {
  const reduced = problem.encodeUpToSymmetry?.(random)
  if (reduced) return distinct(reduced, problem)
  const encoded = distinctSolutions(problem)
  return { ...encoded, copies: 1n << BigInt(encoded.freeVariables ?? 0) }
}

export function distinct<Clauses extends Encoded>(encoded: Clauses, problem: Problem): Clauses {
  if (problem.isImpossible?.()) encoded.cnf.addClause([])
  for (const clause of encoded.tieBreakers ?? []) encoded.cnf.addClause(clause)
  return encoded
}

/** The clause that rules out the model's solution, and no other. */
export const clauseAgainst = ({ identify, projection }: Encoded, model: Model): Literal[] =>
  (identify?.(model) ?? projection).map((literal) => (isTrue(model, literal) ? -literal : literal))

/** One `name = value` on each line. */
export function describeValues(names: readonly string[], values: readonly Value[]): string {
  const shown = values.map((value) => (typeof value === 'object' ? JSON.stringify(value) : value))
  return names.map((name, place) => `${name} = ${shown[place]}`).join('\n')
}
