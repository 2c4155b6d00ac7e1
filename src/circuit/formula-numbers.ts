// A term as gates. Arithmetic is exact: each result gets as many bits as its range needs, so nothing overflows.
import type { Span } from '../formula/formula'
import { writtenName } from '../formula/print'
import { counted, formatNumber } from '../words'
import type { NetlistBuilder } from './builder'
import {
  add,
  areEqual,
  chooseBus,
  constantBus,
  invertBus,
  multiplyOnto,
  resize,
  subtract,
  type Bus,
} from './buses'
import { addConnective } from './formula-logic'
import { FormulaError, MAX_WIDTH, slicedBits, type Sign, type Term } from './formula-terms'
import type { Copied } from './lapses'
import type { Signal } from './netlist'

/** A multiplier grows with the square of its width. A round number. */
const MAX_PRODUCT_WIDTH = 256

interface Range {
  min: bigint
  max: bigint
}

/** In two's complement if it can be negative. It has no value while any bit that it was made from has none. */
export interface Amount extends Range {
  bits: Bus
  isUnknown?: Signal
}

type Binary = Extract<Term, { kind: 'binary' }>

const CONNECTIVES = {
  '&': 'and',
  '&&': 'and',
  nand: 'and',
  '|': 'or',
  '||': 'or',
  nor: 'or',
  '^': 'xor',
  xnor: 'xor',
  '→': 'implies',
  '↔': 'iff',
} as const
const FOR_SINGLE_BITS: readonly Sign[] = ['&&', '||', '→', '↔']
const NEGATED: readonly Sign[] = ['nand', 'nor', 'xnor']

const lengthOf = (value: bigint): number => (value > 0n ? value.toString(2).length : 0)
const widthFor = ({ min, max }: Range): number =>
  min < 0n ? Math.max(lengthOf(-min - 1n), lengthOf(max)) + 1 : Math.max(lengthOf(max), 1)
const spanning = (...values: bigint[]): Range => ({
  min: values.reduce((a, b) => (a < b ? a : b)),
  max: values.reduce((a, b) => (a > b ? a : b)),
})
const anyOfWidth = (width: number, isSigned = false): Range =>
  isSigned
    ? { min: -(1n << BigInt(width - 1)), max: (1n << BigInt(width - 1)) - 1n }
    : { min: 0n, max: (1n << BigInt(width)) - 1n }
const isBit = ({ bits, min }: Amount): boolean => bits.length === 1 && min >= 0n

export class Arithmetic {
  constructor(
    private readonly builder: NetlistBuilder,
    private readonly bitOf: (name: string, at: Span) => Copied,
  ) {}

  amount(term: Term): Amount {
    const amount = this.unchecked(term)
    requireWidth(amount.bits.length, MAX_WIDTH, term)
    return amount
  }

  /** A term that has to be true or false. A number is never taken as "not zero", nor cut to its lowest bit. */
  truth(term: Term): Copied {
    const amount = this.amount(term)
    if (isBit(amount)) return { value: amount.bits[0], isUnknown: amount.isUnknown }
    if (term.kind === 'bus') {
      const advice = `name one of its bits, such as ${writtenName(term.bits[0])}, or compare it, as in ${writtenName(term.name)} != 0`
      throw new FormulaError(`"${term.name}" is a bus; ${advice}`, term)
    }
    const isSum = term.kind === 'binary' && term.sign === '+'
    const advice = isSum
      ? '+ adds here, so write | for "or", or take a bit, as in (a + b)[0]'
      : 'compare it, or take one bit'
    throw new FormulaError(
      `this is a number of ${counted(amount.bits.length, 'bit')}, where one bit is needed; ${advice}`,
      term,
    )
  }

  /** The lowest bits, with zeros or the sign above. */
  fitted({ bits, min }: Amount, width: number): Signal[] {
    return resize(bits, width, min < 0n ? bits[bits.length - 1] : this.builder.constant(0))
  }

  private unchecked(term: Term): Amount {
    const { builder } = this
    switch (term.kind) {
      case 'bit':
        return this.ofBits([this.bitOf(term.name, term)])
      case 'bus':
        return this.ofBits(term.bits.map((name) => this.bitOf(name, term)))
      case 'number': {
        const range = spanning(term.value)
        return { bits: constantBus(builder, term.value, term.width ?? widthFor(range)), ...range }
      }
      case 'slice':
        return this.slice(term)
      case 'join': {
        const parts = term.parts.toReversed().map((part) => this.sized(part))
        return this.made(
          parts.flatMap(({ bits }) => bits),
          parts,
        )
      }
      case 'not':
        return this.ofBits([addConnective(builder, 'not', [this.truth(term.of)])])
      case 'invert': {
        if (term.of.kind === 'number' && !term.of.width) throw unsized(term.of)
        const operand = this.amount(term.of)
        return this.made(
          invertBus(builder, operand.bits),
          [operand],
          anyOfWidth(operand.bits.length, operand.min < 0n),
        )
      }
      case 'choice':
        return this.choice(this.truth(term.condition), this.amount(term.whenZero), this.amount(term.whenOne))
      case 'binary':
        return this.binary(term)
    }
  }

  private slice(term: Extract<Term, { kind: 'slice' }>): Amount {
    const { of, high, low } = term
    if (of.kind === 'bus')
      return this.ofBits(slicedBits(term, of.name, of.bits).map((name) => this.bitOf(name, term)))
    const whole = this.amount(of)
    if (of.kind === 'bit' && high > 0) throw new FormulaError(`"${of.name}" is a single bit`, term)
    if (high < low)
      throw new FormulaError(`the most significant bit comes first, as in [${low}:${high}]`, term)
    requireWidth(high + 1, MAX_WIDTH, term)
    return this.made(this.fitted(whole, high + 1).slice(low), [whole])
  }

  /** A part in braces, whose width decides where the others stand. */
  private sized(term: Term): Amount {
    if (term.kind === 'number' && !term.width && term.value > 1n) throw unsized(term)
    if (term.kind === 'binary' && ['+', '-', '*', '<<', '>>'].includes(term.sign))
      throw new FormulaError('say how many bits this has, as in (a + b)[3:0]', term)
    return this.amount(term)
  }

  private choice(condition: Copied, whenZero: Amount, whenOne: Amount): Amount {
    const { builder } = this
    const range = spanning(whenZero.min, whenZero.max, whenOne.min, whenOne.max)
    const width = Math.max(widthFor(range), whenZero.bits.length, whenOne.bits.length)
    const bits = chooseBus(
      builder,
      condition.value,
      this.fitted(whenZero, width),
      this.fitted(whenOne, width),
    )
    if (whenZero.isUnknown === undefined && whenOne.isUnknown === undefined)
      return this.made(bits, [condition], range)
    const zero = builder.constant(0)
    const isUnknown = builder.mux(condition.value, whenZero.isUnknown ?? zero, whenOne.isUnknown ?? zero)
    return this.made(bits, [condition, { isUnknown }], range)
  }

  private binary(term: Binary): Amount {
    const { builder } = this
    const { sign } = term
    const operandOf = (side: Term): Amount =>
      FOR_SINGLE_BITS.includes(sign) ? this.ofBits([this.truth(side)]) : this.amount(side)
    const [a, b] = [operandOf(term.left), operandOf(term.right)]
    const zero = builder.constant(0)
    const within = (range: Range, make: (x: Bus, y: Bus) => Bus): Amount =>
      this.made(make(this.fitted(a, widthFor(range)), this.fitted(b, widthFor(range))), [a, b], range)
    switch (sign) {
      case '+':
        return within({ min: a.min + b.min, max: a.max + b.max }, (x, y) => add(builder, x, y, zero).sum)
      case '-':
        return within(
          { min: a.min - b.max, max: a.max - b.min },
          (x, y) => subtract(builder, x, y, zero).difference,
        )
      case '*': {
        const range = spanning(a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max)
        requireWidth(widthFor(range), MAX_PRODUCT_WIDTH, term)
        return within(range, (x, y) => multiplyOnto(builder, resize([], x.length, zero), x, y))
      }
      case '<<':
      case '>>':
        return this.shifted(a, b, term)
      case '==':
      case '!=':
      case '<':
      case '<=':
      case '>':
      case '>=':
        return this.made([this.compared(a, b, sign)], [a, b])
      default:
        return this.bitwise(a, b, CONNECTIVES[sign], term)
    }
  }

  private shifted(value: Amount, by: Amount, term: Binary): Amount {
    if (by.min < 0n) throw new FormulaError('a shift cannot be by a negative number', term.right)
    const isLeft = term.sign === '<<'
    if (isLeft) requireWidth(value.bits.length + Number(by.max), MAX_WIDTH, term)
    const ends = [value.min, value.max].flatMap((end) =>
      [by.min, by.max].map((n) => (isLeft ? end << n : end >> n)),
    )
    const width = value.bits.length + (isLeft ? Number(by.max) : 0)
    const zero = this.builder.constant(0)
    const fill = value.min < 0n && !isLeft ? value.bits[value.bits.length - 1] : zero
    const bits = by.bits.reduce(
      (bus, bit, place) => {
        if (bit === zero) return bus
        const moved = bus.map((_, i) => bus[isLeft ? i - 2 ** place : i + 2 ** place] ?? fill)
        return by.min === by.max && bit === this.builder.constant(1)
          ? moved
          : chooseBus(this.builder, bit, bus, moved)
      },
      this.fitted(value, width),
    )
    return this.made(bits, [value, by], spanning(...ends))
  }

  private compared(a: Amount, b: Amount, sign: Sign): Signal {
    const { builder } = this
    const range = spanning(a.min, a.max, b.min, b.max)
    // With the sign bit turned over, signed numbers are in the order of unsigned ones.
    const [x, y] = [a, b].map((amount) =>
      this.fitted(amount, widthFor(range)).map((bit, i, { length }) =>
        range.min < 0n && i === length - 1 ? builder.not(bit) : bit,
      ),
    )
    const isLess = (left: Bus, right: Bus): Signal =>
      subtract(builder, left, right, builder.constant(0)).borrow
    const strict =
      sign === '==' || sign === '!='
        ? areEqual(builder, x, y)
        : sign === '<' || sign === '>='
          ? isLess(x, y)
          : isLess(y, x)
    return ['==', '<', '>'].includes(sign) ? strict : builder.not(strict)
  }

  private bitwise(
    a: Amount,
    b: Amount,
    kind: (typeof CONNECTIVES)[keyof typeof CONNECTIVES],
    term: Binary,
  ): Amount {
    const { builder } = this
    // Verilog would fill the bit up with zeros, where a reader expects it to meet every bit of the bus.
    if (isBit(a) !== isBit(b) && (isBit(a) ? term.left : term.right).kind !== 'number') {
      const advice = 'compare the bus, or choose with the bit, as in en ? a : 0'
      throw new FormulaError(`"${term.sign}" stands between a single bit and a bus; ${advice}`, term)
    }
    const range = spanning(a.min, a.max, b.min, b.max)
    const width = Math.max(widthFor(range), a.bits.length, b.bits.length)
    const [x, y] = [a, b].map((amount) =>
      this.fitted(amount, width).map((value) => ({ value, isUnknown: amount.isUnknown })),
    )
    const bits = x.map((bit, i) => {
      const joined = addConnective(builder, kind, [bit, y[i]])
      return NEGATED.includes(term.sign) ? addConnective(builder, 'not', [joined]) : joined
    })
    return { ...this.ofBits(bits), ...anyOfWidth(width, range.min < 0n) }
  }

  private ofBits(bits: readonly Copied[]): Amount {
    return this.made(
      bits.map(({ value }) => value),
      bits,
    )
  }

  private made(
    bits: Bus,
    sources: readonly { isUnknown?: Signal }[],
    range = anyOfWidth(bits.length),
  ): Amount {
    const unknowns = sources.flatMap(({ isUnknown }) => isUnknown ?? [])
    return {
      bits,
      ...range,
      isUnknown: unknowns.length > 1 ? this.builder.gate('or', unknowns) : unknowns[0],
    }
  }
}

function requireWidth(width: number, limit: number, at: Span): void {
  if (width > limit) throw new FormulaError(`this has more than the limit of ${formatNumber(limit)} bits`, at)
}

const unsized = (at: Span): FormulaError => new FormulaError("give this number a width, as in 4'd5", at)
