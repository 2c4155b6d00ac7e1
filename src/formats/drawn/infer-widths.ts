import { pinKey, type Part, type Sheet } from '../../circuit/drawing/drawing'
import { findNets } from '../../circuit/drawing/nets'

/** Gives parts of these kinds, whose width the file does not settle, that of whatever they are joined to. */
export function inferWidths(sheet: Sheet, circuits: Sheet[], kinds: string[]): void {
  const open = sheet.parts.filter(({ kind }) => kinds.includes(kind))
  if (open.length === 0) return
  const { pins } = findNets(sheet, { circuits })
  const groupOf = (part: Part): Part | string | undefined => (part.kind === 'tunnel' ? part.label : part)
  const widths = new Map<Part | string | undefined, number>()
  const ends = sheet.wires
    .flatMap(({ from, to }) => [
      [from, to],
      [to, from],
    ])
    .map((pair) => pair.map((end) => pins.get(pinKey(end))))
  for (let known = -1; known < widths.size;) {
    known = widths.size
    for (const [own, other] of ends) {
      if (!own || !other || !kinds.includes(own.owner.kind)) continue
      const width = kinds.includes(other.owner.kind) ? widths.get(groupOf(other.owner)) : other.width
      if (width) widths.set(groupOf(own.owner), width)
    }
  }
  for (const part of open) part.width = widths.get(groupOf(part)) ?? part.width
}
