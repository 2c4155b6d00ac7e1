// Chooses how a sum is turned into clauses: value by value, by a totalizer or by adders.
import { constant, type Gates } from '../../cnf/gates'
import type { Literal } from '../../cnf/literal'
import { binarySum } from './adder'
import { fixed, type Integer } from './integer'
import { Linear } from './linear'
import { addUnary, boundPair, totalizerCost, unarySum, unaryTerms } from './totalizer'
import {
  MAX_LINKED_VALUES,
  MAX_LINKED_WITHOUT_BOUNDS,
  UNARY_CLAUSES,
  UNARY_CLAUSES_PER_TERM,
} from '../tuning'

const budgetOf = ({ weights }: Linear): number => UNARY_CLAUSES + UNARY_CLAUSES_PER_TERM * weights.size

export function sumOf(gates: Gates, linear: Linear): Integer {
  const [first] = linear.weights
  if (!first) return fixed(gates, linear.constant)
  if (linear.weights.size === 1 && first[1] === 1 && linear.constant === 0) return first[0]
  return isSummedInUnary(linear) ? unarySum(gates, linear) : binarySum(gates, linear)
}

export function isSummedInUnary(linear: Linear): boolean {
  const { inner, root } = totalizerCost(linear, Infinity)
  return inner + root <= budgetOf(linear)
}

/** For a sum of one term or none: the literal for "it is at most 0". */
export function atMostZero({ weights: [term], constant: rest }: Linear): Literal {
  if (!term) return constant(rest <= 0)
  const [integer, weight] = term
  return weight > 0 ? integer.atMost(-rest / weight) : integer.atLeast(-rest / weight)
}

/** For a sum of one term or none: the literal for "it is 0". */
export function isZero({ weights: [term], constant: rest }: Linear): Literal {
  return term ? term[0].is(-rest / term[1] + 0) : constant(rest === 0)
}

export const negated = (linear: Linear): Linear => new Linear().addAll(linear, -1)

/** Requires `low ≤ linear ≤ high`, unless one of the literals `unless` is true. */
export function requireBetween(
  gates: Gates,
  linear: Linear,
  low: number,
  high: number,
  unless: readonly Literal[],
): void {
  const [least, most] = [linear.low, linear.high]
  if (low <= least && most <= high) return
  if (low > high || low > most || high < least) return gates.clause(unless)
  const capFromBelow = high < most ? high + 1 - least : low - least
  const capFromAbove = low > least ? most + 1 - low : most - high
  if (capFromAbove < capFromBelow) return requireBetween(gates, negated(linear), -high, -low, unless)

  if (low === high && isPairWithin(linear, MAX_LINKED_VALUES)) {
    for (const integer of linear.weights.keys()) {
      forEachValue(linear, integer, low, (is, otherFits) => gates.clause([...unless, -is, otherFits]))
    }
    if ([...linear.weights.keys()].every(({ size }) => size <= MAX_LINKED_WITHOUT_BOUNDS)) return
  }
  if (totalizerCost(linear, capFromBelow).inner <= budgetOf(linear)) {
    const terms = unaryTerms(linear)
    const half = terms.length >> 1
    const halves = [terms.slice(0, half), terms.slice(half)].map((part) =>
      addUnary(gates, part, capFromBelow),
    )
    return boundPair(gates, halves, low - least, high - least, unless)
  }
  const sum = binarySum(gates, linear)
  if (low === high) return gates.clause([...unless, sum.is(low)])
  gates.clause([...unless, sum.atLeast(low)])
  gates.clause([...unless, sum.atMost(high)])
}

export function requireNonZero(gates: Gates, linear: Linear, unless: readonly Literal[]): void {
  if (linear.low > 0 || linear.high < 0) return
  if (!isPairWithin(linear, Infinity)) return gates.clause([...unless, -sumOf(gates, linear).is(0)])
  const [smaller] = [...linear.weights.keys()].sort((a, b) => a.size - b.size)
  forEachValue(linear, smaller, 0, (is, otherFits) => gates.clause([...unless, -is, -otherFits]))
}

function isPairWithin({ weights }: Linear, size: number): boolean {
  return weights.size === 2 && [...weights.keys()].every((integer) => integer.isUnary && integer.size <= size)
}

/** For a sum of two: each value of one, with the literal that the other makes the sum `total`. */
function forEachValue(
  linear: Linear,
  integer: Integer,
  total: number,
  visit: (is: Literal, otherFits: Literal) => void,
): void {
  const [[, weight], [other, otherWeight]] = [...linear.weights].sort(([a]) => (a === integer ? -1 : 1))
  for (const value of integer.values) {
    visit(integer.is(value), other.is((total - linear.constant - weight * value) / otherWeight + 0))
  }
}
