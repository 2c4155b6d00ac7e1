// Terms and constraints become blends of a network's nodes. They must have been through `definedness.ts`.
import { boundsOf } from '../bounds'
import { and, arithmetic, compare, or } from '../build'
import type { Range } from '../domain'
import { valueOf } from '../evaluate'
import { pairwiseDifferent } from '../lower/decompose'
import type { AllDifferent, Arithmetic, Constraint, Extreme, Relation, Term } from '../model'
import type { Node } from '../tree'
import { blendOf, difference, fixed, opposite, weightsOf, type Blend } from './blend'
import { spreadOf, type Spread } from './spread'
import { exceptionsTo, type Table, type Tables } from './tables'
import { MAX_JOINT_CHOICES, MAX_JOINT_SPAN } from './tuning'
import { spanOf, Unsuited, type Wiring } from './wiring'

/** Where `left - right` has to lie. */
const GAPS: Record<Exclude<Relation, '!='>, Range> = {
  '=': [0, 0],
  '<': [-Infinity, -1],
  '<=': [-Infinity, 0],
  '>': [1, Infinity],
  '>=': [0, Infinity],
}

/** A blend, and the range in which it has to lie. */
type Demand = readonly [Blend, number, number]

export class Compiler {
  private readonly blends = new Map<Node, Blend>()
  private readonly held = new Map<Term, Blend>()

  constructor(
    readonly wiring: Wiring,
    private readonly tables: Tables,
  ) {}

  require(constraint: Constraint): void {
    const spread = spreadOf(constraint)
    for (const demand of spread ? this.closeness(spread) : this.demandsOf(constraint))
      this.wiring.check(...demand, spread !== undefined)
  }

  /** 1 where the constraint holds, else 0. */
  truthOf(constraint: Constraint): Blend {
    if (typeof constraint === 'boolean') return fixed(Number(constraint))
    return this.remembered(constraint, () => {
      const joint = constraint.kind === 'and' ? this.jointly(constraint.of) : undefined
      if (joint) return joint
      if (constraint.kind === 'not') return opposite(this.truthOf(constraint.of))
      const failures = this.demandsOf(constraint).map((demand) => this.wiring.distance(...demand, 1))
      return opposite(this.wiring.distance(blendOf(failures), 0, 0, 1))
    })
  }

  valueOf(term: Term): Blend {
    if (typeof term === 'number') return fixed(term)
    if (term.kind === 'variable') return this.wiring.valueOf(term)
    if (term.kind === 'truth') return this.truthOf(term.of)
    if (term.kind === 'sum') return blendOf(this.valuesOf(term.terms), term.weights)
    return this.remembered(term, () => {
      switch (term.kind) {
        case 'abs':
          return this.wiring.distance(this.valueOf(term.of), 0, 0)
        case 'min':
        case 'max':
          return this.extreme(term)
        case 'arithmetic':
          return this.calculate(term)
        case 'element': {
          const last = term.items.length
          if (last === 0) return fixed(0)
          return this.wiring.formula(this.valuesOf([term.index, ...term.items]), boundsOf(term), (operand) =>
            operand(Math.max(1, Math.min(last, operand(0) + 1))),
          )
        }
      }
    })
  }

  private valuesOf(terms: readonly Term[]): Blend[] {
    return terms.map((term) => this.valueOf(term))
  }

  private remembered(node: Node, make: () => Blend): Blend {
    let blend = this.blends.get(node)
    if (!blend) {
      const table = this.tables.of(node)
      this.blends.set(node, (blend = table ? this.lookUp(table) : make()))
    }
    return blend
  }

  /** The constraint holds exactly where all of these are met. */
  private demandsOf(constraint: Constraint): Demand[] {
    const isTrue = (truth: Blend): Demand[] => [[truth, 1, 1]]
    const tally = (parts: readonly Constraint[]): Blend => blendOf(parts.map((part) => this.truthOf(part)))
    if (typeof constraint === 'boolean') return isTrue(this.truthOf(constraint))
    switch (constraint.kind) {
      case 'not': {
        const { of: inner } = constraint
        const isWide = typeof inner === 'object' && inner.kind === 'and' && inner.of.length > 2
        return isWide ? [[tally(inner.of), -Infinity, inner.of.length - 1]] : isTrue(this.truthOf(constraint))
      }
      case 'and':
        return [[tally(constraint.of), constraint.of.length, Infinity]]
      case 'or':
        return [[tally(constraint.of), 1, Infinity]]
      case 'count':
        return [[tally(constraint.of), constraint.min, constraint.max]]
      case 'xor':
        return isTrue(this.wiring.formula([tally(constraint.of)], [0, 1], (operand) => operand(0) % 2))
      case 'iff':
        return [[difference(this.truthOf(constraint.left), this.truthOf(constraint.right)), 0, 0]]
      case 'compare': {
        const gap = difference(this.valueOf(constraint.left), this.valueOf(constraint.right))
        const { relation } = constraint
        return relation === '!=' ? isTrue(this.wiring.distance(gap, 0, 0, 1)) : [[gap, ...GAPS[relation]]]
      }
      case 'member': {
        const value = this.heldValueOf(constraint.term)
        const outside = constraint.domain.map(([low, high]) => this.wiring.distance(value, low, high, 1))
        return [[blendOf(outside), -Infinity, outside.length - 1]]
      }
      case 'table': {
        const { terms, rows, allowed } = constraint
        const isListed = or(rows.map((row) => and(row.map((value, i) => compare(terms[i], '=', value)))))
        return [[this.truthOf(isListed), Number(allowed), Number(allowed)]]
      }
      case 'all-different':
        return this.takersOf(constraint)?.map((takers) => [takers, 0, 1]) ?? this.pairsOf(constraint)
      case 'disjunctive':
      case 'cumulative':
        throw new Unsuited()
    }
  }

  /** The largest of some numbers stays as it is while another equals it. So each is held to both ends by itself. */
  private closeness({ largest, smallest, most }: Spread): Demand[] {
    const [high, low] = this.valuesOf([largest, smallest])
    return largest.terms.flatMap((term): Demand[] => [
      [difference(this.heldValueOf(term), low), -Infinity, most],
      [difference(high, this.heldValueOf(term)), -Infinity, most],
    ])
  }

  private lookUp(table: Table): Blend {
    const { variable, results } = table
    const [low, high] = [Math.min(...results), Math.max(...results)]
    const [belowHigh, aboveLow] = [exceptionsTo(table, high), exceptionsTo(table, low)]
    const [constant, offsets] = belowHigh.length < aboveLow.length ? [high, belowHigh] : [low, aboveLow]
    const sources = offsets.map((offset) => this.wiring.choice(variable, offset))
    return { constant, sources, weights: offsets.map((offset) => results[offset] - constant), low, high }
  }

  /** "At this time and in that room" listens to the two together. Apart, each would wake all rooms, or all times. */
  private jointly(parts: readonly Constraint[]): Blend | undefined {
    const [a, b] = parts.length === 2 ? parts.map((part) => this.tables.of(part)) : []
    if (!a || !b || spanOf(a.variable) * spanOf(b.variable) > MAX_JOINT_SPAN) return undefined
    const [first, second] = [exceptionsTo(a, 0), exceptionsTo(b, 0)]
    if (first.length * second.length > MAX_JOINT_CHOICES) return undefined
    const sources: number[] = []
    for (const i of first)
      for (const j of second) sources.push(this.wiring.jointChoice(a.variable, i, b.variable, j))
    return { constant: 0, sources, weights: sources.map(() => 1), low: 0, high: Math.min(1, sources.length) }
  }

  /** For each value, how many of the terms take it. Each term has to hang on one small variable. */
  private takersOf({ terms, except }: AllDifferent): Blend[] | undefined {
    const tables = terms.flatMap((term) => this.tables.of(term) ?? [])
    if (tables.length < terms.length) return undefined
    const takers = new Map<number, number[]>()
    for (const { variable, results } of tables)
      results.forEach((value, offset) => {
        const source = this.wiring.choice(variable, offset)
        if (value !== except && !takers.get(value)?.push(source)) takers.set(value, [source])
      })
    return Array.from(takers.values(), (sources) => ({
      constant: 0,
      sources,
      weights: sources.map(() => 1),
      low: 0,
      high: sources.length,
    }))
  }

  private pairsOf(constraint: AllDifferent): Demand[] {
    return Array.from(pairwiseDifferent(constraint), (pair) => [this.truthOf(pair), 1, 1])
  }

  private heldValueOf(term: Term): Blend {
    let blend = this.held.get(term)
    if (!blend) this.held.set(term, (blend = this.wiring.held(this.valueOf(term))))
    return blend
  }

  private extreme({ kind, terms }: Extreme): Blend {
    const { wiring } = this
    const outside = kind === 'max' && terms[0] === 0 && this.excessOf(this.valuesOf(terms.slice(1)))
    if (outside) return outside
    const sign = kind === 'max' ? 1 : -1
    const pick = (parts: readonly Term[]): Blend => {
      if (parts.length === 1) return this.heldValueOf(parts[0])
      const [a, b] = [parts.slice(0, parts.length >> 1), parts.slice(parts.length >> 1)].map(pick)
      const lead = wiring.distance(blendOf([b, a], [sign, -sign]), -Infinity, 0)
      const bounds = { low: Math[kind](a.low, b.low), high: Math[kind](a.high, b.high) }
      return wiring.held({ ...blendOf([a, lead], [1, sign]), ...bounds })
    }
    return pick(terms)
  }

  /** The largest of 0 and the gaps, in one node, if they are how far one number is below and above a range. */
  private excessOf([gap, other, ...more]: Blend[]): Blend | undefined {
    if (!gap || more.length > 0) return undefined
    if (!other) return this.wiring.distance(gap, -Infinity, 0)
    const both = blendOf([gap, other])
    return both.constant <= 0 && weightsOf(both).size === 0
      ? this.wiring.distance(gap, both.constant, 0)
      : undefined
  }

  private calculate(term: Arithmetic): Blend {
    const { operator } = term
    const [left, right] = this.valuesOf([term.left, term.right])
    if (operator === 'times' && left.low === left.high) return blendOf([right], [left.low])
    if (operator === 'times' && right.low === right.high) return blendOf([left], [right.low])
    const [low, high] = boundsOf(term)
    if (operator === 'times' && term.left === term.right)
      return this.wiring.formula([left], [0, high], (operand) => operand(0) ** 2)
    if (operator === 'times')
      return this.wiring.formula([left, right], [low, high], (operand) => operand(0) * operand(1))
    return this.wiring.formula([left, right], [low, high], (operand) =>
      Math.max(low, Math.min(high, valueOf([], arithmetic(operand(0), operator, operand(1))) || 0)),
    )
  }
}
