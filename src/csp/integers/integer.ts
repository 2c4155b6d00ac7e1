import { constant, FALSE, TRUE, type Gates } from '../../cnf/gates'
import type { Literal } from '../../cnf/literal'
import { contains, highest, lowest, range, sizeOf, valuesOf, type Domain } from '../domain'
import { MAX_UNARY_SIZE, MAX_UNARY_VIEW_OF_BITS } from '../tuning'

/** The number `offset + Σ 2ⁱ·bits[i]`. */
export interface Bits {
  offset: number
  bits: readonly Literal[]
}

/** A whole number that literals spell. Each spelling offers all three views, and builds one when asked. */
export abstract class Integer {
  readonly low: number
  readonly high: number
  readonly size: number
  private listed: number[] | undefined
  private binary: Bits | undefined

  constructor(
    protected readonly gates: Gates,
    readonly domain: Domain,
  ) {
    this.low = lowest(domain)
    this.high = highest(domain)
    this.size = sizeOf(domain)
  }

  get values(): readonly number[] {
    return (this.listed ??= valuesOf(this.domain))
  }

  /** Whether it is cheap to go through it value by value. */
  get isUnary(): boolean {
    return this.size <= MAX_UNARY_SIZE
  }

  is(value: number): Literal {
    if (!Number.isInteger(value) || !contains(this.domain, value)) return FALSE
    return this.size === 1 ? TRUE : this.isValue(value)
  }

  atMost(bound: number): Literal {
    if (bound < this.low || bound >= this.high) return constant(bound >= this.high)
    const [, high] = this.domain.findLast(([low]) => low <= bound) ?? this.domain[0]
    return this.atMostValue(Math.min(Math.floor(bound), high))
  }

  atLeast(bound: number): Literal {
    return -this.atMost(Math.ceil(bound) - 1)
  }

  bits(): Bits {
    return (this.binary ??= this.spellInBinary())
  }

  /** For a value of the domain. */
  protected abstract isValue(value: number): Literal

  /** For a value of the domain other than the highest. */
  protected abstract atMostValue(value: number): Literal

  protected indexOf(value: number): number {
    let index = 0
    for (const [low, high] of this.domain) if (low <= value) index += Math.min(value, high + 1) - low
    return index
  }

  protected spellInBinary(): Bits {
    const offset = this.low
    if (this.size <= 2) {
      const isHigh = this.is(this.high)
      return { offset, bits: digitsOf(this.high - offset).map((digit) => (digit ? isHigh : FALSE)) }
    }
    const bits = digitsOf(this.high - offset).map(() => this.gates.fresh())
    for (const value of this.values) {
      const spelt = spell(bits, value - offset)
      for (const literal of spelt) this.gates.clause([-this.is(value), literal])
      this.gates.clause([this.is(value), ...spelt.map((literal) => -literal)])
    }
    return { offset, bits }
  }
}

/** Least significant first; none for 0. */
export function digitsOf(value: number | bigint): boolean[] {
  return Number(value) <= 0 ? [] : [...value.toString(2)].reverse().map((digit) => digit === '1')
}

/** The literals that are true when the bits spell `code`. */
export function spell(bits: readonly Literal[], code: number): Literal[] {
  return bits.map((bit, i) => (Math.floor(code / 2 ** i) % 2 === 1 ? bit : -bit))
}

/** Given by the literals "at most v", one for each value but the last. */
export class Ladder extends Integer {
  constructor(
    gates: Gates,
    domain: Domain,
    protected readonly rungs: readonly Literal[],
  ) {
    super(gates, domain)
  }

  protected isValue(value: number): Literal {
    return this.gates.and([this.atMost(value), this.atLeast(value)])
  }

  protected atMostValue(value: number): Literal {
    return this.rungs[this.indexOf(value)]
  }
}

/** Given by the literals "is v", of which exactly one is true. */
export class OneHot extends Integer {
  private rungs: Literal[] | undefined

  constructor(
    gates: Gates,
    domain: Domain,
    protected readonly literals: readonly Literal[],
  ) {
    super(gates, domain)
  }

  protected isValue(value: number): Literal {
    return this.literals[this.indexOf(value)]
  }

  protected atMostValue(value: number): Literal {
    if (!this.rungs) {
      let below = FALSE
      this.rungs = this.literals.slice(0, -1).map((literal) => (below = this.gates.or([below, literal])))
      this.linkRungs(this.rungs)
    }
    return this.rungs[this.indexOf(value)]
  }

  /** Lets an upper bound rule out the values above it by propagation. */
  protected linkRungs(rungs: readonly Literal[]): void {
    rungs.forEach((rung, i) => this.gates.clause([-rung, -this.literals[i + 1]]))
    this.gates.clause([rungs[rungs.length - 1], this.literals[rungs.length]])
  }
}

/** Given by bits. Comparing it with a constant is a chain of gates. */
export class Binary extends Integer {
  constructor(
    gates: Gates,
    domain: Domain,
    private readonly spelling: Bits,
  ) {
    super(gates, domain)
  }

  override get isUnary(): boolean {
    return this.size <= MAX_UNARY_VIEW_OF_BITS
  }

  protected isValue(value: number): Literal {
    return this.gates.and(spell(this.spelling.bits, value - this.spelling.offset))
  }

  protected atMostValue(value: number): Literal {
    return bitsAtMost(this.gates, this.spelling.bits, BigInt(value) - BigInt(this.spelling.offset))
  }

  protected override spellInBinary(): Bits {
    return this.spelling
  }
}

export function bitsAtMost(gates: Gates, bits: readonly Literal[], bound: bigint): Literal {
  if (bound < 0n || bound >> BigInt(bits.length) > 0n) return constant(bound >= 0n)
  return bits.reduce(
    (lower, bit, i) => ((bound >> BigInt(i)) & 1n ? gates.or([-bit, lower]) : gates.and([-bit, lower])),
    TRUE,
  )
}

export const fixed = (gates: Gates, value: number): Integer => new Ladder(gates, range(value, value), [])

/** 1 if the literal is true, else 0. */
export function truthOf(gates: Gates, literal: Literal): Integer {
  if (literal === TRUE || literal === FALSE) return fixed(gates, Number(literal === TRUE))
  return new Ladder(gates, range(0, 1), [-literal])
}

/** New variables for "at most v", each implying the next. */
export function newRungs(
  gates: Gates,
  values: readonly number[],
  name?: (value: number) => string,
): Literal[] {
  const rungs = values.slice(0, -1).map((value) => gates.fresh(name?.(value)))
  for (let i = 1; i < rungs.length; i++) gates.clause([-rungs[i - 1], rungs[i]])
  return rungs
}
