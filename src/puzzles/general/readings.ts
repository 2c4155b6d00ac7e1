// How items are read where numbers or conditions are wanted. Yes is 1 and no is 0; any other name is no number.
import type { Relation, Term } from '../../csp/model'
import { aligned, compared, conditionItem, isFixed, joined, type Item } from './items'
import { Mistake } from './mistakes'
import type { Scope } from './scope'
import type { Stretch } from './tokens'

/** What a word for yes or no says. */
export const answerIn = (name: string): boolean | undefined =>
  /^(yes|true|no|false)$/i.test(name) ? /^[yt]/i.test(name) : undefined

/** The named values that a term can have, by their numbers. */
function* valuesOfName(term: Term): Generator<number> {
  if (isFixed(term)) yield term
  else if (term.kind === 'variable')
    for (const [low, high] of term.domain) for (let value = low; value <= high; value++) yield value
  else if (term.kind === 'element') for (const item of term.items) yield* valuesOfName(item)
  else if (term.kind === 'min' || term.kind === 'max')
    for (const part of term.terms) yield* valuesOfName(part)
}

/** A name that can only be yes or no becomes a condition. */
function asCondition(item: Item, { valueNames }: Scope): Item {
  if (item.type !== 'name') return item
  const yeses = new Set<number>()
  for (const value of valuesOfName(item.term)) {
    const answer = answerIn(valueNames[value])
    if (answer === undefined) return item
    if (answer) yeses.add(value)
  }
  const isYes = joined(
    'or',
    [...yeses].map((yes) => compared(item.term, '=', yes)),
  )
  return { ...conditionItem(isYes), guard: item.guard }
}

export const asConditions = (items: readonly Item[], scope: Scope): Item[] =>
  items.map((item) => asCondition(item, scope))

export function asNumbers(items: readonly Item[], where: Stretch, scope: Scope): Item[] {
  return items.map((item): Item => {
    if (item.type !== 'name') return item
    if (scope.countsNames) {
      scope.hasCountedNames = true
      return { ...item, type: 'number' }
    }
    const read = asCondition(item, scope)
    if (read.type !== 'name') return read
    const names = [...valuesOfName(item.term)].map((value) => scope.valueNames[value])
    const name = names.find((one) => answerIn(one) === undefined)
    throw new Mistake(
      `"${name}" is a name, and of names only yes and no count as numbers; compare it with a name, look its number up in a table of data, or use position(…)`,
      where,
    )
  })
}

const areNames = (items: readonly Item[]): boolean => items.every(({ type }) => type === 'name')

/** Items whose terms are equal exactly if they are. */
export const comparable = (items: readonly Item[], where: Stretch, scope: Scope): readonly Item[] =>
  areNames(items) ? items : aligned(asNumbers(items, where, scope))

/** Items whose terms are also in their order. No is less than yes, whichever is declared first. */
export function ordered(items: readonly Item[], where: Stretch, scope: Scope): readonly Item[] {
  const keepOrder = areNames(items) && asConditions(items, scope).some(({ type }) => type === 'name')
  return keepOrder ? items : aligned(asNumbers(items, where, scope))
}

export const sidesOf = (
  a: Item,
  relation: Relation,
  b: Item,
  where: Stretch,
  scope: Scope,
): readonly Item[] => (relation === '=' || relation === '!=' ? comparable : ordered)([a, b], where, scope)

/** The item for a term that is one of these, which are comparable. */
export const oneOf = (items: readonly Item[], term: Term): Item => ({
  term,
  type: items.every(({ type }) => type === items[0].type) ? items[0].type : 'number',
  places: items[0].places,
})
