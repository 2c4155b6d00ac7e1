import type { Literal, Variable } from '../cnf/literal'

export type Clause = readonly Literal[]

export interface TrailEntry {
  literal: Literal
  level: number
  /** The index of the clause that forced it. */
  reason?: number
}

/** One step of an algorithm: a sentence, and what it changes. Clauses are numbered in order of arrival. */
export interface Step {
  kind:
    | 'decide'
    | 'unit'
    | 'pure'
    | 'tautology'
    | 'conflict'
    | 'backtrack'
    | 'resolve'
    | 'uip'
    | 'learn'
    | 'backjump'
    | 'restart'
    | 'eliminate'
    | 'graph'
    | 'choose'
    | 'sat'
    | 'unsat'
    | 'unknown'
  text: string
  /** The trail is first cut to this length. */
  undoTo?: number
  assign?: TrailEntry
  add?: Clause
  remove?: number[]
  /** The clauses that it is about. For a resolution, the two parents. */
  focus?: number[]
  /** The first UIP, and the literals on the conflict's side of its cut. */
  cut?: { uip: Literal; beyond: Literal[] }
  components?: Literal[][]
  cycle?: Literal[]
  /** With `sat`: a value for every variable. */
  model?: Literal[]
}

export interface ClauseSet {
  variableCount: number
  clauses: readonly Clause[]
  nameOf(variable: Variable): string
}

export const branchingRules = ['in-order', 'dlis', 'jeroslow-wang', 'vsids'] as const
export const dpllRules = ['tautology', 'unit', 'pure'] as const

export interface Settings {
  /** With `by-hand`, the run ends at `choose` when `decisions` are used up. */
  branching?: (typeof branchingRules)[number] | 'by-hand'
  /** The first decisions to make. */
  decisions?: readonly Literal[]
  without?: readonly (typeof dpllRules)[number][]
}

export type Algorithm = (set: ClauseSet, settings: Settings) => Generator<Step, void>

export const isTautology = (clause: Clause): boolean => clause.some((literal) => clause.includes(-literal))

export function resolvent(a: Clause, b: Clause, variable: Variable): Literal[] {
  const pivot = a.includes(variable) && b.includes(-variable) ? variable : -variable
  const literals = [...a.filter((literal) => literal !== pivot), ...b.filter((literal) => literal !== -pivot)]
  return [...new Set(literals)].sort((x, y) => Math.abs(x) - Math.abs(y) || x - y)
}
