// Constraints become clauses. Each is written "unless" some literals are true, which serves alike for
// the branches of an `or`, for wishes and for switching rules off in an explanation. They must have
// been through `definedness.ts`.
import { constant, FALSE, TRUE, type Gates } from '../../cnf/gates'
import type { Literal } from '../../cnf/literal'
import { Budget, COST } from '../budget'
import { and, not } from '../build'
import { complement, intersect, sizeOf, unionOf, valuesOf } from '../domain'
import type { Integer } from '../integers/integer'
import { Linear } from '../integers/linear'
import { atMostZero, isZero, negated, requireBetween, requireNonZero } from '../integers/sums'
import type { AllDifferent, Comparison, Constraint, Count, Member, Relation, Table, Variable } from '../model'
import { loadWithinCapacity, pairCountOf, pairwiseApart, pairwiseDifferent } from './decompose'
import { Terms } from './terms'
import { MAX_REPEATED_LITERALS } from '../tuning'

type Compound = Exclude<Constraint, boolean>
type Unless = readonly Literal[]

const OPPOSITE: Record<Relation, Relation> = {
  '=': '!=',
  '!=': '=',
  '<': '>=',
  '>=': '<',
  '>': '<=',
  '<=': '>',
}

/** About how many nodes `decompose.ts` makes for each pair, to pay for them before they are made. */
const NODES_PER_PAIR = { 'all-different': 2, disjunctive: 10, cumulative: 7 }

export class Constraints {
  readonly terms: Terms
  private readonly literals = new Map<Constraint, Literal>()

  constructor(
    private readonly gates: Gates,
    integerOf: (variable: Variable) => Integer,
    private readonly budget: Budget = new Budget(),
  ) {
    this.terms = new Terms(gates, this, integerOf, budget)
  }

  /** Requires the constraint to be `wanted`, unless one of the literals is true. */
  require(constraint: Constraint, unless: Unless = [], wanted: boolean = true): void {
    const { gates } = this
    if (unless.includes(TRUE)) return
    if (typeof constraint === 'boolean') return gates.clause([...unless, constant(constraint === wanted)])
    switch (constraint.kind) {
      case 'not':
        return this.require(constraint.of, unless, !wanted)
      case 'and':
      case 'or':
        if ((constraint.kind === 'or') === wanted) return this.requireSome(constraint.of, unless, wanted)
        return constraint.of.forEach((part) => this.require(part, unless, wanted))
      case 'iff': {
        const left = this.literalOf(constraint.left)
        this.require(constraint.right, [...unless, -left], wanted)
        return this.require(constraint.right, [...unless, left], !wanted)
      }
      case 'compare':
        return this.requireComparison(constraint, unless, wanted)
      case 'table':
        return this.requireTable(constraint, unless, wanted)
      case 'member':
        if (wanted) return this.requireMember(constraint, unless)
        break
      case 'count':
        if (wanted) return this.requireCount(constraint, unless)
        break
      case 'all-different':
        if (wanted) return this.requireAllDifferent(constraint, unless)
        break
      case 'disjunctive':
      case 'cumulative':
        return this.require(this.decomposed(constraint), unless, wanted)
    }
    gates.clause([...unless, (wanted ? 1 : -1) * this.literalOf(constraint)])
  }

  /** A literal that is true exactly if the constraint holds. */
  literalOf(constraint: Constraint): Literal {
    if (typeof constraint === 'boolean') return constant(constraint)
    let literal = this.literals.get(constraint)
    if (literal === undefined) this.literals.set(constraint, (literal = this.reify(constraint)))
    return literal
  }

  private reify(constraint: Compound): Literal {
    const { gates, terms } = this
    const literalsOf = (parts: readonly Constraint[]): Literal[] => parts.map((part) => this.literalOf(part))
    switch (constraint.kind) {
      case 'not':
        return -this.literalOf(constraint.of)
      case 'and':
      case 'or':
      case 'xor':
        return gates[constraint.kind](literalsOf(constraint.of))
      case 'iff':
        return -gates.xor(literalsOf([constraint.left, constraint.right]))
      case 'compare':
        return this.simpleLiteral(constraint) ?? this.bothWays(constraint)
      case 'member': {
        const integer = terms.integerOf(constraint.term)
        const inRanges = intersect(constraint.domain, integer.domain).map(([low, high]) =>
          low === high ? integer.is(low) : gates.and([integer.atLeast(low), integer.atMost(high)]),
        )
        return gates.or(inRanges)
      }
      case 'count': {
        const total = terms.sums.of(terms.sums.tally(literalsOf(constraint.of)))
        return gates.and([total.atLeast(constraint.min), total.atMost(constraint.max)])
      }
      case 'table': {
        const integers = constraint.terms.map((term) => terms.integerOf(term))
        const isListed = gates.or(
          constraint.rows.map((row) => gates.and(row.map((v, i) => integers[i].is(v)))),
        )
        return constraint.allowed ? isListed : -isListed
      }
      default:
        return this.literalOf(this.decomposed(constraint))
    }
  }

  private decomposed(
    constraint: Extract<Compound, { kind: 'all-different' | 'disjunctive' | 'cumulative' }>,
  ): Constraint {
    if (constraint.kind !== 'cumulative') {
      this.budget.spend(pairCountOf(constraint) * NODES_PER_PAIR[constraint.kind] * COST.node)
      return constraint.kind === 'disjunctive'
        ? pairwiseApart(constraint)
        : and([...pairwiseDifferent(constraint)])
    }
    const starts = constraint.tasks.map(({ start }) => this.terms.linearOf(start))
    const first = starts.reduce((least, { low }) => Math.min(least, low), Infinity)
    const last = starts.reduce((most, { high }) => Math.max(most, high), -Infinity)
    if (starts.length > 0)
      this.budget.spend(pairCountOf(constraint, first, last) * NODES_PER_PAIR.cumulative * COST.node)
    return loadWithinCapacity(constraint, first, last)
  }

  private bothWays(constraint: Constraint): Literal {
    const literal = this.gates.fresh()
    this.require(constraint, [-literal], true)
    this.require(constraint, [literal], false)
    return literal
  }

  /** The constraint's literal, if it has one without a definition of its own. */
  private simpleLiteral(constraint: Constraint): Literal | undefined {
    if (typeof constraint === 'boolean') return constant(constraint)
    if (constraint.kind === 'not') {
      const inner = this.simpleLiteral(constraint.of)
      return inner && -inner
    }
    if (constraint.kind !== 'compare') return this.literals.get(constraint)
    const difference = this.differenceOf(constraint)
    if (difference.weights.size > 1) return this.literals.get(constraint)
    return signOf(difference, constraint.relation)
  }

  private requireSome(parts: readonly Constraint[], unless: Unless, wanted: boolean): void {
    const literals = [...unless]
    const complex: Constraint[] = []
    for (const part of parts) {
      const literal = this.simpleLiteral(part)
      if (literal === undefined) complex.push(wanted ? part : not(part))
      else literals.push(wanted ? literal : -literal)
    }
    const last = complex.pop()
    if (last === undefined || literals.includes(TRUE)) return this.gates.clause(literals)
    for (const part of complex) {
      const chosen = this.gates.fresh()
      this.require(part, [-chosen])
      literals.push(chosen)
    }
    // A long list would be repeated in every clause of the last part.
    this.require(last, literals.length > MAX_REPEATED_LITERALS ? [this.gates.or(literals)] : literals)
  }

  private differenceOf({ left, right }: Comparison): Linear {
    const { terms } = this
    return new Linear().addAll(terms.linearOf(left), 1).addAll(terms.linearOf(right), -1)
  }

  private requireComparison(comparison: Comparison, unless: Unless, wanted: boolean): void {
    const { gates } = this
    const difference = this.differenceOf(comparison)
    const relation = wanted ? comparison.relation : OPPOSITE[comparison.relation]
    if (difference.weights.size <= 1) return gates.clause([...unless, signOf(difference, relation)])
    if (relation === '!=') return requireNonZero(gates, difference, unless)
    const low = relation === '>' ? 1 : relation.startsWith('<') ? -Infinity : 0
    const high = relation === '<' ? -1 : relation.startsWith('>') ? Infinity : 0
    requireBetween(gates, difference, low, high, unless)
  }

  private requireMember({ term, domain }: Member, unless: Unless): void {
    const integer = this.terms.integerOf(term)
    for (const [low, high] of intersect(complement(domain), integer.domain)) {
      const outside = low === high ? [-integer.is(low)] : [-integer.atLeast(low), -integer.atMost(high)]
      this.gates.clause([...unless, ...outside])
    }
  }

  private requireCount({ of, min, max }: Count, unless: Unless): void {
    const literals = of.map((part) => this.literalOf(part))
    if (max !== 1 || min > 1)
      return requireBetween(this.gates, this.terms.sums.tally(literals), min, max, unless)
    this.gates.atMostOne(literals, unless)
    if (min === 1) this.gates.clause([...unless, ...literals])
  }

  private requireAllDifferent(constraint: AllDifferent, unless: Unless): void {
    const { gates } = this
    const integers = constraint.terms.map((term) => this.terms.integerOf(term))
    if (!integers.every(({ isUnary }) => isUnary)) return this.require(this.decomposed(constraint), unless)
    const used = unionOf(integers.flatMap(({ domain }) => domain))
    // Counting the values at once spares the solver a pigeonhole argument.
    const spare = constraint.except === undefined ? sizeOf(used) - integers.length : Infinity
    if (spare < 0) return gates.clause(unless)
    this.budget.expect(integers.reduce((total, { size }) => total + size, 0) * COST.clause)
    this.budget.spend(sizeOf(used) * integers.length * COST.slot)
    for (const value of valuesOf(used)) {
      const takers = integers.map((integer) => integer.is(value))
      if (value !== constraint.except) gates.atMostOne(takers, unless)
      if (spare === 0) gates.clause([...unless, ...takers])
    }
  }

  private requireTable({ terms, rows, allowed }: Table, unless: Unless, wanted: boolean): void {
    const { gates } = this
    const integers = terms.map((term) => this.terms.integerOf(term))
    const cellsOf = (row: readonly number[]): Literal[] => row.map((value, i) => integers[i].is(value))
    if (allowed !== wanted) {
      for (const row of rows) gates.clause([...unless, ...cellsOf(row).map((cell) => -cell)])
      return
    }
    const possible = rows.filter((row) => !cellsOf(row).includes(FALSE))
    const chosen = possible.map((row) => gates.and(cellsOf(row)))
    gates.clause([...unless, ...chosen])
    integers.forEach((integer, column) => {
      if (!integer.isUnary) return
      const supports = new Map(integer.values.map((value) => [value, [...unless, -integer.is(value)]]))
      possible.forEach((row, i) => supports.get(row[column])?.push(chosen[i]))
      for (const clause of supports.values()) gates.clause(clause)
    })
  }
}

/** For a sum of one term or none: the literal for "it stands in this relation to 0". */
function signOf(linear: Linear, relation: Relation): Literal {
  if (relation === '=') return isZero(linear)
  if (relation === '<=') return atMostZero(linear)
  if (relation === '>=') return atMostZero(negated(linear))
  return -signOf(linear, OPPOSITE[relation])
}
