// "Too few on this shift" and "too many" are about the same count. It is built once, and each sees it from its side.
import type { Gates } from '../../cnf/gates'
import type { Literal } from '../../cnf/literal'
import { truthOf, type Integer } from './integer'
import { Linear } from './linear'
import { isSummedInUnary, sumOf } from './sums'

export class SharedSums {
  private readonly truths = new Map<Literal, Integer>()
  private readonly numbers = new Map<Integer, number>()
  private readonly known = new Map<string, Integer>()

  constructor(private readonly gates: Gates) {}

  /** How many of the literals are true. */
  tally(literals: readonly Literal[]): Linear {
    const total = new Linear()
    for (const literal of literals) {
      let truth = this.truths.get(literal)
      if (!truth) this.truths.set(literal, (truth = truthOf(this.gates, literal)))
      total.add(truth, 1)
    }
    return total
  }

  of(linear: Linear): Integer {
    const { gates } = this
    if (linear.weights.size < 2 || !isSummedInUnary(linear)) return sumOf(gates, linear)
    const [first] = linear.weights.values()
    const sign = Math.sign(first)
    const key = Array.from(
      linear.weights,
      ([integer, weight]) => `${sign * weight}*${this.numberOf(integer)}`,
    ).join()
    let plain = this.known.get(key)
    if (!plain)
      this.known.set(key, (plain = sumOf(gates, new Linear(-sign * linear.constant).addAll(linear, sign))))
    return plain.isUnary ? sumOf(gates, new Linear(linear.constant).add(plain, sign)) : sumOf(gates, linear)
  }

  private numberOf(integer: Integer): number {
    if (!this.numbers.has(integer)) this.numbers.set(integer, this.numbers.size)
    return this.numbers.get(integer) ?? 0
  }
}
