import { InputError } from '../../fault'
import type { Integer } from './integer'

/** A weighted sum of integers, plus a constant. */
export class Linear {
  readonly weights = new Map<Integer, number>()

  constructor(public constant: number = 0) {}

  static of(integer: Integer): Linear {
    return new Linear().add(integer, 1)
  }

  get low(): number {
    return this.extreme(-1)
  }

  get high(): number {
    return this.extreme(1)
  }

  add(integer: Integer, weight: number): this {
    const total = (this.weights.get(integer) ?? 0) + weight
    if (integer.size === 1) this.constant = exact(this.constant + exact(weight * integer.low))
    else if (total === 0) this.weights.delete(integer)
    else this.weights.set(integer, total)
    return this
  }

  addAll(other: Linear, factor: number): this {
    this.constant = exact(this.constant + exact(factor * other.constant))
    for (const [integer, weight] of other.weights) this.add(integer, exact(factor * weight))
    return this
  }

  private extreme(sign: 1 | -1): number {
    let total = this.constant
    for (const [{ low, high }, weight] of this.weights) {
      total = exact(total + exact(weight * (weight * sign > 0 ? high : low)))
    }
    return total
  }
}

/** Refuses a number that has lost digits. */
export function exact(value: number): number {
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value + 0
  throw new InputError('a value here could pass the limit of 2^53; give the variables smaller ranges')
}
