import type { CaseKey } from '../csp/model'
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
  /** What the solution has, against what was wished for: "Ana has 9 shifts, and a fair share is 7". */
  finding?: string
  /** The id of its wish, and which case of that it is. */
  rule: string
  key?: CaseKey
  /** It has too few of something, so its variables are only those that could make up for that. */
  isShort?: boolean
  /** The names of the variables that break it. */
  cells: string[]
}

/** A wish that a solution breaks. */
export interface GivenUp extends Miss {
  label: string
  /** The costliest first. Long lists of solutions go without. */
  cases?: BrokenCase[]
}

/** "3 times, out by 4 people in all", or a case's finding. Empty for one broken case that has neither. */
export function extentOf({ times, by, unit, finding }: Miss & Pick<BrokenCase, 'finding'>): string {
  if (finding) return finding
  const often = times > 1 ? [`${formatNumber(times)} times`] : []
  const far = by === undefined ? [] : [`out by ${formatNumber(by)} ${unit}${times > 1 ? ' in all' : ''}`]
  return [...often, ...far].join(', ')
}

/** None where the wish has only the one case, which reads as the wish does and has no more to say. */
export const namedCasesOf = ({ label, cases = [] }: GivenUp): BrokenCase[] =>
  cases.filter((one) => one.label !== label || one.finding)
