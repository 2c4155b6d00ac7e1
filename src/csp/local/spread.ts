import type { Constraint, Extreme } from '../model'

/** The largest and the smallest of the same terms differ by at most this much. */
export interface Spread {
  largest: Extreme
  smallest: Extreme
  most: number
}

export function spreadOf(constraint: Constraint): Spread | undefined {
  if (typeof constraint !== 'object' || constraint.kind !== 'compare') return undefined
  const { left, relation, right: most } = constraint
  if (relation !== '<=' || typeof most !== 'number') return undefined
  if (typeof left !== 'object' || left.kind !== 'sum' || String(left.weights) !== '1,-1') return undefined
  const [largest, smallest] = left.terms
  if (typeof largest !== 'object' || largest.kind !== 'max') return undefined
  if (typeof smallest !== 'object' || smallest.kind !== 'min') return undefined
  return largest.terms === smallest.terms ? { largest, smallest, most } : undefined
}
