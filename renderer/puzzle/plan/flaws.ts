// What a plan breaks, rules and wishes alike, and where on the plan that is shown.
import { extentOf } from '@engine/window/jobs'
import type { Breach, Findings, Key } from '@engine/window/plans'

export interface Flaw extends Breach {
  /** Only a wish has one. */
  cost?: number
}

export type Severity = 'broken' | 'wish'

export function flawsOf({ broken = [], givenUp = [] }: Partial<Findings> = {}): Flaw[] {
  const wishes = givenUp
    .flatMap(({ cases = [] }) => cases)
    .map((one) => ({ ...one, finding: one.finding ?? (extentOf(one) || undefined) }))
  return [...broken, ...wishes.sort((a, b) => b.cost - a.cost)]
}

/** Too few are on duty. Everyone who is not could mend it, and none of them is to blame. */
export const isGap = ({ isShort, key = {} }: Flaw): boolean =>
  isShort === true && 'day' in key && !('person' in key)

export const isAbout = ({ key = {} }: Flaw, about: Key): boolean =>
  !('person' in key) && Object.entries(about).every(([noun, id]) => key[noun] === id)

export function flawsByCell(flaws: readonly Flaw[]): Map<string, Flaw[]> {
  const byCell = new Map<string, Flaw[]>()
  for (const flaw of flaws)
    for (const cell of isGap(flaw) ? [] : flaw.cells)
      if (!byCell.get(cell)?.push(flaw)) byCell.set(cell, [flaw])
  return byCell
}

export const severityOf = (flaws: readonly Flaw[]): Severity | undefined =>
  flaws.length === 0 ? undefined : flaws.some(({ cost }) => cost === undefined) ? 'broken' : 'wish'
