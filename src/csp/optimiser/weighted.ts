// Optimising as the clause methods see it: clauses that must hold, and literals that cost when they are true.
import type { Cnf } from '../../cnf/cnf'
import type { Gates } from '../../cnf/gates'
import { isTrue, type Literal, type Model } from '../../cnf/literal'
import { domainOf } from '../domain'
import { Ladder as Stepped, type Integer } from '../integers/integer'
import { Linear } from '../integers/linear'
import { sumOf } from '../integers/sums'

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

/** The cost as one number. Rungs that would take it to `limit` by themselves are ruled out, and left out. */
export function totalOf(gates: Gates, { ladders, least }: Weighted, limit: number): Integer {
  const total = new Linear(least)
  for (const ladder of ladders) {
    const heights = [0]
    for (const { literal, weight } of ladder) {
      const height = heights[heights.length - 1] + weight
      if (least + height < limit) heights.push(height)
      else {
        gates.clause([-literal])
        break
      }
    }
    const rungs = ladder.slice(0, heights.length - 1).map(({ literal }) => -literal)
    total.add(new Stepped(gates, domainOf(heights), rungs), 1)
  }
  return sumOf(gates, total)
}
