// A finite-domain constraint problem as plain, immutable trees. `build.ts` has the words to write one.
import type { Origin } from '../cnf/cnf'
import type { Domain } from './domain'

export interface Csp {
  readonly variables: readonly Variable[]
  readonly rules: readonly Rule[]
  readonly objective?: Objective
  readonly advice?: Advice
  /** How many bytes its clauses may take, as `budget.ts` counts them. Without it only their number is limited. */
  readonly room?: number
}

/** Every variable is a whole number underneath: a Boolean is 0 or 1, a named value is its index. */
export interface Variable {
  readonly kind: 'variable'
  /** Its place in `Csp.variables`, and so in an `Assignment`. */
  readonly index: number
  readonly name: string
  readonly domain: Domain
  readonly isBoolean?: boolean
  /** The name of each value, by value. */
  readonly valueNames?: readonly string[]
  /** A helper must have some value that fits, but is no part of a solution and never multiplies a count. */
  readonly isHelper?: boolean
}

/** A value for each variable, helpers included, by index. */
export type Assignment = readonly number[]

export type CaseKey = Readonly<Record<string, string | number>>

/** One thing that the user asked for. Rules with the same id are blamed and dropped together. */
export interface Rule extends Origin {
  readonly constraint: Constraint
  /** Makes it a wish: a solution may break it, at this cost, a whole number above 0. */
  readonly weight?: number
  /** Makes a wish cost by how far it is missed. */
  readonly degree?: Degree
  /** Which case of the user's rule it is, such as one person on one day. */
  readonly case?: CaseKey
  /** It is part of what the variables mean, so it is never blamed for a clash. */
  readonly isStructural?: boolean
  /** It says how the world is, such as that nobody is in two places at once, so it is the last to be dropped. */
  readonly isPhysical?: boolean
}

/** A wish with a degree costs its weight times the miss, or times the square of the miss. */
export interface Degree {
  /** Always defined: 0 where the constraint holds, and above 0 where it does not. */
  readonly miss: Term
  /** Two misses of 1 then cost less than one of 2, so a shortage is spread evenly. */
  readonly isSquared: boolean
  readonly unit: Unit
}

/** What a miss is counted in. */
export interface Unit {
  readonly one: string
  readonly many: string
}

/** The cost of the broken wishes is added to a term that is minimised, and taken from one that is maximised. */
export interface Objective {
  readonly direction: 'minimise' | 'maximise'
  readonly term: Term
}

/** Speeds up the search for one solution or the best. Counts, lists and explanations ignore it. */
export interface Advice {
  /** Constraints that at least one best solution satisfies: broken symmetries, implied constraints. */
  readonly constraints?: readonly Constraint[]
  /** No solution has a better objective than this. */
  readonly bound?: number
  /** The same for the cost of the wishes, where it takes a while to work out. */
  readonly findBound?: () => number
  /** Values to try first. If they make a whole solution, only better ones are searched for. */
  readonly hints?: ReadonlyMap<Variable, number>
  /** The best solution is close to the hints, and has to stay so. */
  readonly isNear?: boolean
  /** The variables as a plan, such as the days of each person. Variables in one column take the same sort of value. */
  readonly rows?: readonly Row[]
  /**
   * Sets of rows that nothing tells apart, but for structural rules that say `<` of the first variables of each row
   * and the next.
   */
  readonly alike?: readonly (readonly Row[])[]
  readonly flattening?: Flattening
}

export type Row = readonly Variable[]

/** What is known of a problem that a compiler has taken apart into small constraints. */
export interface Flattening {
  /** For a rule, the variable that it gives a value to. */
  readonly defined: ReadonlyMap<Rule, Variable>
  /** The arrays of several dimensions, with a row for each value of the first index. */
  readonly matrices: readonly Matrix[]
}

export type Matrix = readonly (readonly Term[])[]

/**
 * A whole number that depends on the variables. A term can be undefined (a division by zero, an index
 * out of range); the comparison or other constraint that directly holds it is then false.
 */
export type Term = number | Variable | Sum | Truth | Arithmetic | Absolute | Extreme | Element

export interface Sum {
  readonly kind: 'sum'
  readonly terms: readonly Term[]
  readonly weights: readonly number[]
}

/** 1 if the constraint holds, else 0. */
export interface Truth {
  readonly kind: 'truth'
  readonly of: Constraint
}

/** `div` rounds towards zero, `mod` has the sign of `left`, and a negative power is `1 div` the positive one. */
export interface Arithmetic {
  readonly kind: 'arithmetic'
  readonly operator: 'times' | 'div' | 'mod' | 'pow'
  readonly left: Term
  readonly right: Term
}

export interface Absolute {
  readonly kind: 'abs'
  readonly of: Term
}

/** Of at least one term. */
export interface Extreme {
  readonly kind: 'min' | 'max'
  readonly terms: readonly Term[]
}

/** `items[index]`, counting from 0. */
export interface Element {
  readonly kind: 'element'
  readonly index: Term
  readonly items: readonly Term[]
}

/** Any constraint can stand inside any other. */
export type Constraint =
  | boolean
  | Comparison
  | Member
  | AllDifferent
  | Table
  | Count
  | Not
  | Junction
  | Iff
  | Disjunctive
  | Cumulative

export type Relation = '=' | '!=' | '<' | '<=' | '>' | '>='

export interface Comparison {
  readonly kind: 'compare'
  readonly left: Term
  readonly relation: Relation
  readonly right: Term
}

export interface Member {
  readonly kind: 'member'
  readonly term: Term
  readonly domain: Domain
}

export interface AllDifferent {
  readonly kind: 'all-different'
  readonly terms: readonly Term[]
  /** A value that any number of the terms may share. */
  readonly except?: number
}

export interface Table {
  readonly kind: 'table'
  readonly terms: readonly Term[]
  readonly rows: readonly (readonly number[])[]
  /** Whether the rows are the only ones allowed, or the ones forbidden. */
  readonly allowed: boolean
}

/** From `min` to `max` of the constraints hold. */
export interface Count {
  readonly kind: 'count'
  readonly of: readonly Constraint[]
  readonly min: number
  readonly max: number
}

export interface Not {
  readonly kind: 'not'
  readonly of: Constraint
}

/** `xor` holds when an odd number of its parts do. */
export interface Junction {
  readonly kind: 'and' | 'or' | 'xor'
  readonly of: readonly Constraint[]
}

export interface Iff {
  readonly kind: 'iff'
  readonly left: Constraint
  readonly right: Constraint
}

/** Runs at the times `start` to `start + duration - 1`; with a duration of 0 or less, never. */
export interface Task {
  readonly start: Term
  readonly duration: Term
}

/** No two of the tasks run at the same time. */
export interface Disjunctive {
  readonly kind: 'disjunctive'
  readonly tasks: readonly Task[]
}

/** At every time, the demands of the running tasks fit the capacity. A negative demand makes it false. */
export interface Cumulative {
  readonly kind: 'cumulative'
  readonly tasks: readonly (Task & { readonly demand: Term })[]
  readonly capacity: Term
}
