// What can be placed, and the search for it.
import type { Drawing } from '../drawing'
import { partGroups, type Variant } from './part-type'
import { partTypes } from './parts'

export interface PaletteEntry
  extends Omit<Variant, 'group' | 'settings'>, Partial<Pick<Variant, 'settings'>> {
  kind: string
  group: string
  circuit?: string
}

export function paletteOf({ circuits }: Pick<Drawing, 'circuits'>): PaletteEntry[] {
  const entries = Object.entries(partTypes).flatMap(([kind, { title, group, aliases, variants = [] }]) =>
    [...(group ? [{ title, group, aliases }] : []), ...variants].map((entry) => ({ kind, ...entry })),
  )
  return [
    ...partGroups.flatMap((name) => entries.filter(({ group }) => group === name)),
    ...circuits.map(({ id, name }) => ({
      kind: 'subcircuit',
      title: name,
      group: 'Subcircuits',
      circuit: id,
    })),
  ]
}

const plain = (text: string): string => text.toLowerCase().replace(/[\s-]/g, '')

/** The best match first: a whole name, then the start of one, then any part of one. A title beats an alias. */
export function searchPalette(entries: readonly PaletteEntry[], query: string): PaletteEntry[] {
  const wanted = plain(query)
  if (wanted === '') return [...entries]
  const tests = [
    (name: string) => plain(name) === wanted,
    (name: string) => plain(name).startsWith(wanted),
    (name: string) => plain(name).includes(wanted),
  ]
  const matches = tests.flatMap((test) => [
    ...entries.filter(({ title }) => test(title)),
    ...entries.filter(({ aliases }) => aliases?.some(test)),
  ])
  return [...new Set(matches)]
}
