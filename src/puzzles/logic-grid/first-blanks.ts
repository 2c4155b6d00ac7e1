import { MAX_NUMBER, type Blank } from '../rules/fields'
import { gapBetween, numbersIn, PLACES, type Category } from './scales'

/** Two items of one category never go together, so a new clue is careful about which it names. */
export function firstBlanks(categories: readonly Category[], kind: string): Record<string, Blank> {
  const [own = [], other = own] = categories.map(({ items }) => items)
  if (own.length < 2 || other.length < 2) return {}
  switch (kind) {
    case 'clue':
      return { first: own[0], second: other[0] }
    case 'either':
      return { item: own[0], first: other[0], second: other[1] }
    case 'neither':
      return { item: own[0], first: other[1], second: other[2] ?? own[1] }
    case 'more':
    case 'higher': {
      const { scale, amount } = firstScale(categories.slice(1))
      return { first: own[1], second: own[0], scale, ...(kind === 'more' && { amount }) }
    }
    default:
      return {}
  }
}

/** A category of numbers with a gap that two of them have, or else the places. */
function firstScale(categories: readonly Category[]): { scale: Blank; amount: number } {
  for (const category of categories) {
    const [a, b] = numbersIn(category) ?? []
    const amount = Math.abs(gapBetween(a, b))
    if (Number.isInteger(amount) && amount >= 1 && amount <= MAX_NUMBER) return { scale: category.id, amount }
  }
  return { scale: PLACES, amount: 1 }
}
