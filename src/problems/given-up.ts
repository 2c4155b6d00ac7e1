import { formatNumber } from '../words'

/** How badly a wish is broken, or one case of it. */
export interface Miss {
  /** How many of its constraints are broken. */
  times: number
  /** For a wish by degree: their misses added up, and the word that goes with that number. */
  by?: number
  unit?: string
  cost: number
}

export interface BrokenCase extends Miss {
  label: string
  /** The names of the variables that break it. */
  cells: string[]
}

/** A wish that a solution breaks. */
export interface GivenUp extends Miss {
  label: string
  /** The costliest first. Long lists of solutions go without. */
  cases?: BrokenCase[]
}

/** "3 times, out by 4 people in all". Empty for one broken case that has no degree. */
export function extentOf({ times, by, unit }: Miss): string {
  const often = times > 1 ? [`${formatNumber(times)} times`] : []
  const far = by === undefined ? [] : [`out by ${formatNumber(by)} ${unit}${times > 1 ? ' in all' : ''}`]
  return [...often, ...far].join(', ')
}

/** None where the wish has only the one case, which reads as the wish does. */
export const namedCasesOf = ({ label, cases = [] }: GivenUp): BrokenCase[] =>
  cases.filter((one) => one.label !== label)
