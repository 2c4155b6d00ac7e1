// What a formula stands for is a list of items. Whatever the data alone decides is worked out on the way, so that
// "where" and indices can use it, and so that no clause is spent on it.
import * as build from '../../csp/build'
import { valueOf } from '../../csp/evaluate'
import type { Constraint, Relation, Term } from '../../csp/model'
import { Mistake } from './mistakes'
import type { Stretch } from './tokens'

export interface Item {
  term: Term
  /** A name is a number underneath, and so is a condition. */
  type: 'number' | 'name' | 'condition'
  /** Of a number with decimals: the term is the number times 10 to this power. */
  places?: number
  /** The set that it was drawn from, which says what comes next. */
  set?: Members
  /** It counts only if this holds: it passed a "where" that depends on variables. */
  guard?: Constraint
}

/** The members of a set, or the indices along one side of an array. */
export class Members {
  private readonly positions: Map<number, number>

  constructor(
    readonly values: readonly number[],
    readonly type: Item['type'],
    /** The name of the set, if it has one. */
    readonly name?: string,
  ) {
    this.positions = new Map(values.map((value, position) => [value, position]))
  }

  get items(): Item[] {
    return this.values.map((term) => ({ term, type: this.type, set: this }))
  }

  /** From 0. */
  positionOf(value: number): number | undefined {
    return this.positions.get(value)
  }
}

export const numberItem = (term: Term, places: number = 0): Item =>
  places > 0 ? { term, type: 'number', places } : { term, type: 'number' }

export const conditionItem = (of: Constraint): Item => ({
  term: typeof of === 'boolean' ? Number(of) : build.truth(of),
  type: 'condition',
})

export const isFixed = (term: Term): term is number => typeof term === 'number'

/** The value of a term whose parts are all fixed. One that has no value, such as 1 div 0, stays as it is. */
export function worked(term: Term, parts: readonly Term[]): Term {
  const value = parts.every(isFixed) ? valueOf([], term) : NaN
  return Number.isSafeInteger(value) ? value : term
}

export const sumOf = (terms: readonly Term[], weights?: readonly number[]): Term =>
  worked(build.sum(terms, weights), terms)

export function times(a: Term, b: Term): Term {
  if (isFixed(a)) return sumOf([b], [a])
  return isFixed(b) ? sumOf([a], [b]) : build.arithmetic(a, 'times', b)
}

/** The numbers, each with as many places as the one that has most. */
export function aligned(items: readonly Item[]): readonly Item[] {
  const most = items.reduce((so, { places = 0 }) => Math.max(so, places), 0)
  if (most === 0) return items
  return items.map(({ term, places = 0, guard }) => ({
    ...numberItem(places === most ? term : times(10 ** (most - places), term), most),
    guard,
  }))
}

/** For an index, or an end of a range. */
export function whole(item: Item, where: Stretch): Item {
  if (!item.places) return item
  throw new Mistake('this has decimals, where a whole number is needed; "div 1" cuts them off', where)
}

export function compared(a: Term, relation: Relation, b: Term): Constraint {
  const comparison = build.compare(a, relation, b)
  return isFixed(a) && isFixed(b) ? valueOf([], build.truth(comparison)) === 1 : comparison
}

export function joined(kind: 'and' | 'or', parts: readonly Constraint[]): Constraint {
  const decisive = kind === 'or'
  if (parts.includes(decisive)) return decisive
  const open = parts.filter((part) => part !== !decisive)
  return open.length > 1 ? build[kind](open) : (open.at(0) ?? !decisive)
}

export const implied = (condition: Constraint, then: Constraint): Constraint =>
  joined('or', [build.not(condition), then])

export function conditionOf({ term, type }: Item, where: Stretch): Constraint {
  if (type === 'condition') return isFixed(term) ? term === 1 : build.holds(term)
  throw new Mistake(`expected a condition, such as x < 3, not a ${type}; compare it with something`, where)
}

/** A list of conditions holds if each does. */
export const allHold = (items: readonly Item[], where: Stretch): Constraint =>
  joined(
    'and',
    items.map((item) => implied(item.guard ?? true, conditionOf(item, where))),
  )

/** The conditions of a list that is counted. */
export const countedIn = (items: readonly Item[], where: Stretch): Constraint[] =>
  items.map((item) => joined('and', [item.guard ?? true, conditionOf(item, where)]))

export function totalOf(numbers: readonly Item[], signs?: readonly number[]): Item {
  const items = aligned(numbers)
  const terms = items.map(({ term, guard }) => (guard ? times(build.truth(guard), term) : term))
  return numberItem(sumOf(terms, signs), items.at(0)?.places)
}

/** For a list whose length must not depend on the solution. */
export function unguarded(items: Item[], where: Stretch): Item[] {
  if (items.every(({ guard }) => !guard)) return items
  throw new Mistake(
    'a "where" that depends on variables works only in sum, count, all and any; here, use if(condition, a, b)',
    where,
  )
}

export function single(items: readonly Item[], where: Stretch): Item {
  if (items.length === 1) return items[0]
  throw new Mistake(
    `this stands for ${items.length} values where one is needed; pick an element, or use sum(…)`,
    where,
  )
}

/** Element by element; a single value goes with every element of the other list. */
export function paired<T>(
  left: Item[],
  right: Item[],
  where: Stretch,
  combine: (a: Item, b: Item) => T,
): T[] {
  if (left.length === 1) return right.map((item) => combine(left[0], item))
  if (right.length === 1 || right.length === left.length)
    return left.map((item, i) => combine(item, right[i] ?? right[0]))
  throw new Mistake(
    `a list of ${left.length} does not go with a list of ${right.length}; make them equally long, or use "for"`,
    where,
  )
}
