export type { PaletteEntry } from '@engine/window/circuits'

/** The type under which a part is dragged from the palette. */
export const PART_DATA = 'application/x-clausework-part'
