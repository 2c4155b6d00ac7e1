import type { Budget } from '../../csp/budget'
import * as build from '../../csp/build'
import type { Term } from '../../csp/model'
import { consecutive } from '../form'
import {
  allHold,
  conditionItem,
  countedIn,
  isFixed,
  joined,
  numberItem,
  totalOf,
  unguarded,
  worked,
  type Item,
  type Members,
} from './items'
import { byMember } from './lookup'
import { Mistake } from './mistakes'
import { asConditions, asNumbers, oneOf, ordered } from './readings'
import type { Scope } from './scope'
import type { Stretch } from './tokens'

type Apply = (items: Item[], where: Stretch, scope: Scope, budget: Budget) => Item | Item[]

function filled(items: Item[], where: Stretch): Item[] {
  if (items.length > 0) return unguarded(items, where)
  throw new Mistake('this list is empty; add a value to fall back on, as in max(0, (…))', where)
}

const extreme =
  (kind: 'min' | 'max'): Apply =>
  (given, where, scope) => {
    const items = ordered(filled(given, where), where, scope)
    const terms = items.map(({ term }) => term)
    const term = worked(build[kind](terms), terms)
    return items[0].type === 'name' ? oneOf(items, term) : numberItem(term, items[0].places)
  }

/** A function of a member's place in its set. `valuesIn` gives the result for each place. */
const alongSet =
  (valuesIn: (set: Members) => number[], isMember: boolean): Apply =>
  (items, where, _, budget) =>
    unguarded(items, where).map(({ term, set }): Item => {
      if (!set)
        throw new Mistake(
          'this needs a member of a set: a letter of "for", or a variable over the set',
          where,
        )
      const values = valuesIn(set)
      const result: Term = isFixed(term)
        ? values[set.positionOf(term) ?? 0]
        : byMember(term, set, values, budget)
      return isMember ? { term: result, type: set.type, set } : numberItem(result)
    })

/** Apart from `if`, which does not look at all that it is given. */
export const FUNCTIONS = new Map<string, Apply>(
  Object.entries({
    sum: (items, where, scope) => totalOf(asNumbers(items, where, scope)),
    count: (items, where, scope) => totalOf(countedIn(asConditions(items, scope), where).map(conditionItem)),
    all: (items, where, scope) => conditionItem(allHold(asConditions(items, scope), where)),
    any: (items, where, scope) => conditionItem(joined('or', countedIn(asConditions(items, scope), where))),
    min: extreme('min'),
    max: extreme('max'),
    abs: (items, where, scope) =>
      asNumbers(unguarded(items, where), where, scope).map(({ term, places }) =>
        numberItem(worked(build.abs(term), [term]), places),
      ),
    size: (items, where) => numberItem(unguarded(items, where).length),
    first: (items, where) => filled(items, where)[0],
    last: (items, where) => filled(items, where)[items.length - 1],
    position: alongSet(({ values }) => consecutive(values.length, 1), false),
    next: alongSet(({ values }) => [...values.slice(1), ...values.slice(0, 1)], true),
    previous: alongSet(({ values }) => [...values.slice(-1), ...values.slice(0, -1)], true),
  } satisfies Record<string, Apply>),
)
