// A constraint problem for the lazy solver. Each constraint is required "if a flag holds", and a term that is not
// linear gets a variable that is tied to it only from the side that matters.
import { boundsOf } from '../bounds'
import { and, compare, member, minus, not, or, sum, truth } from '../build'
import { steppedFactorOf } from '../degree'
import { highest, lowest, range } from '../domain'
import { pairwiseApart } from '../lower/decompose'
import type { Comparison, Constraint, Csp, Cumulative, Extreme, Term, Truth, Variable } from '../model'
import { pointOf } from '../scheduling/points'
import { CappedSum, type Summand } from './capped-sum'
import { alternativesOf, plainOf } from './plain'
import { LazySolver } from './solver'
import { Timetable, type Run } from './timetable'
import { ALWAYS, whenTrue, type Facts, type Flag, type View } from './trail'
import { MAX_PIECES, MAX_SPAN, MAX_VALUE } from './tuning'

export interface Compiled {
  solver: LazySolver
  /** Of the problem's variables. */
  views: View[]
  /** It is no less than the cost, and can be as little. */
  cost: View
  pieces: number
}

/** The sum is at most the cap. */
interface Inequality {
  summands: Summand[]
  cap: number
}

class Unsuited extends Error {}

/** Undefined if the problem is too large, or has something that the solver has no propagator for. */
export function compile(csp: Csp): Compiled | undefined {
  try {
    return new Compiler(csp).compiled
  } catch (error) {
    if (error instanceof Unsuited) return undefined
    throw error
  }
}

class Compiler {
  readonly compiled: Compiled
  private readonly solver = new LazySolver()
  /** Of the problem's variables, and after them of those that stand in for terms. */
  private readonly views: View[]
  /** Variables that are no less than a term, and no more. */
  private readonly standIns = { above: new Map<Term, View>(), below: new Map<Term, View>() }
  private pieces = 0

  constructor({ variables, rules, objective }: Csp) {
    this.views = variables.map(({ domain }) => {
      if (domain.length === 0 || highest(domain) - lowest(domain) > MAX_SPAN) throw new Unsuited()
      return this.newVariable(lowest(domain), highest(domain))
    })
    for (const variable of variables) this.require(member(variable, variable.domain), ALWAYS)
    const costs = [sum([objective?.term ?? 0], [objective?.direction === 'maximise' ? -1 : 1])]
    for (const { constraint, weight, degree } of rules) {
      if (weight === undefined) this.require(constraint, ALWAYS)
      else costs.push(sum([degree ? steppedFactorOf(degree) : truth(not(constraint))], [weight]))
    }
    const cost = this.above(sum(costs))
    this.compiled = {
      solver: this.solver,
      views: this.views.slice(0, variables.length),
      cost,
      pieces: this.pieces,
    }
  }

  private require(constraint: Constraint, flag: Flag): void {
    if (++this.pieces > MAX_PIECES) throw new Unsuited()
    const plain = plainOf(constraint)
    if (typeof plain === 'boolean' || plain.kind === 'or')
      return this.requireSome(alternativesOf(plain), flag)
    switch (plain.kind) {
      case 'and':
        return plain.of.forEach((part) => this.require(part, flag))
      case 'compare':
        return this.requireInequality(this.inequalityOf(plain), flag)
      case 'disjunctive':
        if (plain.tasks.length ** 2 > MAX_PIECES) throw new Unsuited()
        return this.require(pairwiseApart(plain), flag)
      case 'cumulative':
        return this.requireLoad(plain, flag)
      default:
        throw new Unsuited()
    }
  }

  private requireSome(alternatives: readonly Constraint[], flag: Flag): void {
    const facts: Facts = this.solver.trail.holds(flag) ? [] : [flag ^ 1, whenTrue(flag ^ 1)]
    const others: Constraint[] = []
    for (const part of alternatives) {
      if (part === true) return
      const inequality = part && part.kind === 'compare' ? this.inequalityOf(part) : undefined
      const [least, most] = inequality ? this.rangeOf(inequality) : [-Infinity, Infinity]
      if (most <= 0) return
      if (least > 0) continue
      if (inequality?.summands.length === 1) facts.push(...factOf(inequality))
      else others.push(part)
    }
    if (facts.length === 0 && others.length === 2) {
      // As for the order of two tasks, one flag chooses.
      const choice = this.solver.newFlag()
      return others.forEach((part, i) => this.require(part, choice ^ i))
    }
    for (const part of others) {
      const chosen = this.solver.newFlag()
      this.require(part, chosen)
      facts.push(chosen, 1)
    }
    this.solver.addClause(facts)
  }

  private requireInequality(inequality: Inequality, flag: Flag): void {
    const { solver } = this
    const { summands, cap } = inequality
    const [least, most] = this.rangeOf(inequality)
    const unless = [flag ^ 1, whenTrue(flag ^ 1)]
    if (most <= 0) return
    if (least > 0) solver.addClause(unless)
    else if (summands.length === 1) solver.addClause([...unless, ...factOf(inequality)])
    else if (summands.length === 2 && summands.every(([, weight]) => weight === 1))
      solver.differences.add(flag, summands[0][0], summands[1][0] ^ 1, -cap)
    else solver.addPropagator(new CappedSum(solver.trail, flag, summands, cap))
  }

  private requireLoad({ tasks, capacity }: Cumulative, flag: Flag): void {
    const { solver } = this
    if (typeof capacity !== 'number') throw new Unsuited()
    this.require(and([capacity >= 0, ...tasks.map(({ demand }) => compare(demand, '>=', 0))]), flag)
    const runs: Run[] = []
    for (const { start, duration, demand } of tasks) {
      const point = pointOf(start)
      if (!point || typeof duration !== 'number' || boundsOf(demand)[0] < 0) throw new Unsuited()
      if (Math.max(Math.abs(point.offset), duration) > MAX_VALUE) throw new Unsuited()
      if (duration <= 0 || demand === 0) continue
      const view = point.task === undefined ? this.newVariable(0, 0) : this.views[point.task]
      solver.brancher.allow(view)
      runs.push({ start: view, offset: point.offset, duration, demand: this.above(demand) })
    }
    if (capacity >= 0) solver.addPropagator(new Timetable(solver.trail, flag, runs, capacity))
  }

  /** For a comparison that `plainOf` gives. */
  private inequalityOf({ left, right }: Comparison): Inequality {
    const weights = new Map<View, number>()
    let cap = 0
    const add = (term: Term, weight: number): void => {
      if (typeof term === 'number') cap -= weight * term
      else if (term.kind === 'sum') term.terms.forEach((part, i) => add(part, weight * term.weights[i]))
      else {
        const view = term.kind === 'variable' ? this.views[term.index] : this.standInFor(term, weight > 0)
        weights.set(view, (weights.get(view) ?? 0) + weight)
      }
    }
    add(minus(left, right), 1)
    const summands = [...weights].flatMap(([view, weight]): Summand[] =>
      weight === 0 ? [] : [[weight > 0 ? view : view ^ 1, Math.abs(weight)]],
    )
    if (summands.some(([, weight]) => weight > MAX_VALUE)) throw new Unsuited()
    return { summands, cap }
  }

  /** The least and the most by which the sum can pass its cap. */
  private rangeOf({ summands, cap }: Inequality): [number, number] {
    const { trail } = this.solver
    const total = (valueOf: (view: View) => number): number =>
      summands.reduce((sum, [view, weight]) => sum + weight * valueOf(view), -cap)
    return [total((view) => trail.lows[view]), total((view) => trail.high(view))]
  }

  private standInFor(term: Exclude<Term, number>, isAbove: boolean): View {
    if (term.kind !== 'truth' && term.kind !== 'min' && term.kind !== 'max') throw new Unsuited()
    const known = this.standIns[isAbove ? 'above' : 'below']
    let view = known.get(term)
    if (view === undefined) known.set(term, (view = this.tied(term, isAbove)))
    return view
  }

  private tied(term: Truth | Extreme, isAbove: boolean): View {
    if (term.kind === 'truth') {
      const flag = this.solver.newFlag()
      this.require(isAbove ? not(term.of) : term.of, isAbove ? flag ^ 1 : flag)
      return flag
    }
    const standIn = this.newTerm(term)
    const ties = term.terms.map((part) => compare(standIn, isAbove ? '>=' : '<=', part))
    this.require(isAbove === (term.kind === 'max') ? and(ties) : or(ties), ALWAYS)
    return this.views[standIn.index]
  }

  private above(term: Term): View {
    const standIn = this.newTerm(term)
    this.require(compare(term, '<=', standIn), ALWAYS)
    return this.views[standIn.index]
  }

  /** A variable with the range of the term. */
  private newTerm(like: Term): Variable {
    const [low, high] = boundsOf(like)
    const index = this.views.push(this.newVariable(low, high)) - 1
    return { kind: 'variable', index, name: 'stand-in', domain: range(low, high) }
  }

  private newVariable(low: number, high: number): View {
    if (Math.max(-low, high) > MAX_VALUE) throw new Unsuited()
    return this.solver.trail.newVariable(low, high)
  }
}

/** Of an inequality with one summand. */
const factOf = ({ summands: [[view, weight]], cap }: Inequality): Facts => [
  view ^ 1,
  -Math.floor(cap / weight) + 0,
]
