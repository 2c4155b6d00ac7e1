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
import type { Stretch } from './tokens'

type Apply = (items: Item[], where: Stretch, budget: Budget) => Item | Item[]

function filled(items: Item[], where: Stretch): Item[] {
  if (items.length > 0) return unguarded(items, where)
  throw new Mistake('this list is empty; add a value to fall back on, as in max(0, (…))', where)
}

const extreme =
  (kind: 'min' | 'max'): Apply =>
  (items, where) => {
    const terms = filled(items, where).map(({ term }) => term)
    return numberItem(worked(build[kind](terms), terms))
  }

/** A function of a member's place in its set. `valuesIn` gives the result for each place. */
const alongSet =
  (valuesIn: (set: Members) => number[], isMember: boolean): Apply =>
  (items, where, budget) =>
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
    sum: (items) => numberItem(totalOf(items)),
    count: (items, where) => numberItem(totalOf(countedIn(items, where).map(conditionItem))),
    all: (items, where) => conditionItem(allHold(items, where)),
    any: (items, where) => conditionItem(joined('or', countedIn(items, where))),
    min: extreme('min'),
    max: extreme('max'),
    abs: (items, where) =>
      unguarded(items, where).map(({ term }) => numberItem(worked(build.abs(term), [term]))),
    size: (items, where) => numberItem(unguarded(items, where).length),
    first: (items, where) => filled(items, where)[0],
    last: (items, where) => filled(items, where)[items.length - 1],
    position: alongSet(({ values }) => consecutive(values.length, 1), false),
    next: alongSet(({ values }) => [...values.slice(1), ...values.slice(0, 1)], true),
    previous: alongSet(({ values }) => [...values.slice(-1), ...values.slice(0, -1)], true),
  } satisfies Record<string, Apply>),
)
