// Sums in unary: a balanced tree in which each node is a ladder for the sum of its two children. Bounds
// propagate fully through it. A node counts only up to a cap, past which the constraint cannot tell.
//
// Follows Bailleux and Boufkhad, "Efficient CNF Encoding of Boolean Cardinality Constraints" (2003), and for
// weights Joshi, Martins and Manquinho, "Generalized Totalizer Encoding for Pseudo-Boolean Constraints"
// (2015).
import { FALSE, TRUE, type Gates } from '../../cnf/gates'
import type { Literal } from '../../cnf/literal'
import { domainOf } from '../domain'
import { Ladder, newRungs, type Integer } from './integer'
import type { Linear } from './linear'

/** A number from 0 up. `atLeast[i]` says that it reaches `values[i]`; one more entry says false. */
export interface Unary {
  values: readonly number[]
  atLeast: readonly Literal[]
}

/** Each term of the sum, less its lowest value. */
export function unaryTerms({ weights }: Linear): Unary[] {
  const byWeight = [...weights].sort((a, b) => Math.abs(a[1]) - Math.abs(b[1]))
  return byWeight.map(([integer, weight]) => {
    const values = weight > 0 ? integer.values : integer.values.toReversed()
    return {
      values: values.map((value) => weight * (value - values[0]) + 0),
      atLeast: [
        ...values.map((value) => (weight > 0 ? integer.atLeast(value) : integer.atMost(value))),
        FALSE,
      ],
    }
  })
}

/** About how many clauses the tree takes below its root, and at it. */
export function totalizerCost({ weights }: Linear, cap: number): { inner: number; root: number } {
  if ([...weights.keys()].some(({ isUnary }) => !isUnary)) return { inner: Infinity, root: Infinity }
  const leaves = [...weights]
    .map(([{ size, low, high }, weight]) => ({
      size,
      span: Math.abs(weight) * (high - low),
      step: Math.abs(weight),
    }))
    .sort((a, b) => a.step - b.step)
  let total = 0
  let root = 0
  foldBalanced(leaves, (a, b) => {
    total += root = a.size * b.size
    const [span, step] = [Math.min(a.span + b.span, cap), gcd(a.step, b.step)]
    return { size: Math.min(root, span / step + 2), span, step }
  })
  return { inner: total - root, root }
}

export function addUnary(gates: Gates, terms: readonly Unary[], cap: number): Unary {
  if (terms.length === 0) return { values: [0], atLeast: [TRUE, FALSE] }
  return foldBalanced(terms, (a, b) => {
    const sums = new Set<number>()
    for (const x of a.values) for (const y of b.values) sums.add(Math.min(x + y, cap))
    const values = [...sums].sort((x, y) => x - y)
    const atLeast = [TRUE, ...newRungs(gates, values).map((rung) => -rung), FALSE]
    const places = new Map(values.map((value, place) => [value, place]))
    a.values.forEach((x, i) => {
      for (let j = 0; j < b.values.length; j++) {
        const place = places.get(Math.min(x + b.values[j], cap)) ?? 0
        gates.clause([-a.atLeast[i], -b.atLeast[j], atLeast[place]])
        gates.clause([a.atLeast[i + 1], b.atLeast[j + 1], -atLeast[place + 1]])
        if (x + b.values[j] >= cap) break
      }
    })
    return { values, atLeast }
  })
}

export function unarySum(gates: Gates, linear: Linear): Integer {
  const { values, atLeast } = addUnary(gates, unaryTerms(linear), Infinity)
  const { low } = linear
  const rungs = atLeast.slice(1, -1).map((literal) => -literal)
  return new Ladder(gates, domainOf(values.map((value) => value + low)), rungs)
}

/** `low ≤ a + b ≤ high`: one clause for each bound on `a`, which gives a bound on `b`. */
export function boundPair(
  gates: Gates,
  [a, b]: Unary[],
  low: number,
  high: number,
  unless: readonly Literal[],
): void {
  let tooMuch = b.values.length
  for (let i = 0; i < a.values.length; i++) {
    const before = tooMuch
    while (tooMuch > 0 && a.values[i] + b.values[tooMuch - 1] > high) tooMuch--
    if (tooMuch < before) gates.clause([...unless, -a.atLeast[i], -b.atLeast[tooMuch]])
  }
  let enough = 0
  for (let i = a.values.length - 1; i >= 0; i--) {
    const before = enough
    while (enough < b.values.length && a.values[i] + b.values[enough] < low) enough++
    if (enough > before) gates.clause([...unless, a.atLeast[i + 1], b.atLeast[enough]])
  }
}

function foldBalanced<T>(items: readonly T[], combine: (a: T, b: T) => T): T {
  if (items.length <= 1) return items[0]
  const half = items.length >> 1
  return combine(foldBalanced(items.slice(0, half), combine), foldBalanced(items.slice(half), combine))
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b))
