import { formatNumber } from '../words'

/** A wish that a solution breaks. */
export interface GivenUp {
  label: string
  /** How many of its cases are broken. */
  times: number
  /** For a wish by degree: the misses of its cases added up, and the word that goes with that number. */
  by?: number
  unit?: string
}

/** "3 times, out by 4 people in all". Empty for one broken case that has no degree. */
export function extentOf({ times, by, unit }: GivenUp): string {
  const often = times > 1 ? [`${times} times`] : []
  const far = by === undefined ? [] : [`out by ${formatNumber(by)} ${unit}${times > 1 ? ' in all' : ''}`]
  return [...often, ...far].join(', ')
}
