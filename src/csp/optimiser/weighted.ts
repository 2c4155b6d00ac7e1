// Optimising as the clause methods see it: clauses that must hold, and literals that cost when they are true.
import type { Cnf } from '../../cnf/cnf'
import { isTrue, type Literal, type Model } from '../../cnf/literal'

export interface Rung {
  readonly literal: Literal
  readonly weight: number
}

/** A number in the cost. Each rung implies the one before it. */
export type Ladder = readonly Rung[]

export interface Weighted {
  readonly cnf: Cnf
  readonly ladders: readonly Ladder[]
  /** The cost with no rung true. */
  readonly least: number
}

export function costOf({ ladders, least }: Weighted, model: Model): number {
  let cost = least
  for (const ladder of ladders)
    for (const { literal, weight } of ladder) if (isTrue(model, literal)) cost += weight
  return cost
}
