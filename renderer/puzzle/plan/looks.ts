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

// Most cells look like one of these, and are not drawn again for as long as they get the same object.
const PLAIN: Look = { isLocked: false, isOpen: false, isChanged: false, isLit: false, notes: [] }
const LOCKED: Look = { ...PLAIN, isLocked: true, notes: ['Locked'] }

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
    const isOpen = places.some((place) => values.value[place] === null)
    const isLit = variables.some((name) => pointedAt.value.has(name))
    if (own.length + changed.length === 0 && !isOpen && !isLit) return isHeld ? LOCKED : PLAIN
    return {
      severity: severityOf(own),
      isLocked: isHeld,
      isOpen,
      isChanged: changed.length > 0,
      isLit,
      notes: [
        ...changed.map((place) => `Was ${readable(before[place] ?? 'open')}`),
        ...(isHeld ? LOCKED.notes : []),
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
