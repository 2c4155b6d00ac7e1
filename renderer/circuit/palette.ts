import { partGroups, partTypes, type Drawing } from '@engine/window/circuits'

/** The type under which a part is dragged from the palette. */
export const PART_DATA = 'application/x-clausework-part'

export interface PaletteEntry {
  title: string
  kind: string
  group: string
  circuit?: string
}

export function paletteOf({ circuits }: Drawing): PaletteEntry[] {
  return [
    ...partGroups.flatMap((group) =>
      Object.entries(partTypes).flatMap(([kind, type]) =>
        type.group === group ? { kind, title: type.title, group } : [],
      ),
    ),
    ...circuits.map(({ id, name }) => ({
      kind: 'subcircuit',
      title: name,
      group: 'Subcircuits',
      circuit: id,
    })),
  ]
}
