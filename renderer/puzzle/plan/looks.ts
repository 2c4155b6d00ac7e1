// How each thing on the plan stands: broken, locked, changed, and so on. The table and the chart draw it their own way.
import { computed } from 'vue'
import { readable, type Key } from '@engine/window/plans'
import { flawsByCell, isAbout, isGap, severityOf, type Flaw, type Severity } from './flaws'
import type { PlanState } from './use-plan'

export interface Look {
  severity?: Severity
  isLocked: boolean
  isOpen: boolean
  isChanged: boolean
  isLit: boolean
  /** All of that in words, for the pointer and for a screen reader. */
  notes: string[]
}

export interface Looks {
  lookOf(variables: readonly string[]): Look
  /** Those on how many are on duty, by the key that a total has. */
  flawsAbout(about: Key): Flaw[]
}

export function looksOf({ kept, values, flaws, lit }: PlanState): Looks {
  const byCell = computed(() => flawsByCell(flaws.value))
  const pointedAt = computed(() => new Set(lit.value))
  const ofDays = computed(() => flaws.value.filter(({ key = {} }) => 'day' in key && !('person' in key)))

  function lookOf(variables: readonly string[]): Look {
    const { sheet, isLocked, values: before } = kept.value
    const places = variables.map((name) => sheet.placeNamed(name))
    const own = [...new Set(variables.flatMap((name) => byCell.value.get(name) ?? []))]
    const changed = places.filter((place) => before[place] !== values.value[place])
    const isHeld = places.some((place) => isLocked[place])
    return {
      severity: severityOf(own),
      isLocked: isHeld,
      isOpen: places.some((place) => values.value[place] === null),
      isChanged: changed.length > 0,
      isLit: variables.some((name) => pointedAt.value.has(name)),
      notes: [
        ...changed.map((place) => `Was ${readable(before[place] ?? 'open')}`),
        ...(isHeld ? ['Locked'] : []),
        ...own.map(noteOn),
      ],
    }
  }

  /** A gap in a whole day is shown on each of its shifts. */
  const flawsAbout = (about: Key): Flaw[] =>
    ofDays.value.filter(
      (flaw) => isAbout(flaw, about) || (isGap(flaw) && !flaw.key?.shift && flaw.key?.day === about.day),
    )

  return { lookOf, flawsAbout }
}

export const noteOn = ({ label, cost }: Flaw): string =>
  `${cost === undefined ? 'Broken' : 'Given up'}: ${label}`
