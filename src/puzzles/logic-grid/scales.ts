// What "more than" is measured in: the places, or one of the categories.
import { NameList } from '../rules/name-list'

export interface Category {
  id: string
  name: string
  items: string[]
}

export const PLACES = { scale: 'places' }

/** The number in each item, as in "21 min" or "$4.50", if every item holds exactly one. */
export function numbersIn({ items }: Category): number[] | undefined {
  const numbers = items.flatMap((item) => {
    const match = /^([-−]?)\D*?(\d*\.?\d+)\D*$/.exec(item)
    return match ? Number(match[2]) * (match[1] ? -1 : 1) : []
  })
  return numbers.length === items.length ? numbers : undefined
}

/** Rounded, so that 4.1 is exactly 3 more than 1.1. */
export const gapBetween = (a: number, b: number): number => Number((a - b).toFixed(9))

/** The categories in their order, and then the places. A label says when steps are counted, and not numbers. */
export const scaleList = (categories: readonly Category[]): NameList =>
  new NameList('category', [
    ...categories.map((category) => ({
      ref: category.id,
      name: category.name,
      label: numbersIn(category) ? category.name : `the order of ${category.name}`,
    })),
    { ref: PLACES, name: 'the order of places', label: 'the order of places' },
  ])
