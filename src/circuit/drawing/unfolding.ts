import { InputError } from '../../fault'
import { MAX_GATES } from '../builder'
import { elementOf, sheetOf, type Drawing, type Sheet } from './drawing'

const MAX_DEPTH = 200

/** Counts the parts that a circuit unfolds to, so that recursion and blow-ups are refused before any work. */
export function checkUnfolding(drawing: Pick<Drawing, 'circuits'>, top: Sheet): void {
  const sizes = new Map<Sheet, number>()
  function measure(sheet: Sheet, path: Sheet[]): number {
    let size = sheet.parts.length
    for (const part of sheet.parts) {
      const inner = part.kind === 'subcircuit' && sheetOf(drawing, part.circuit)
      if (!inner) continue
      const place = { element: elementOf(sheet.id, part.id) }
      if ([...path, sheet].includes(inner))
        throw new InputError(`${inner.name} contains itself; remove this use of it`, place)
      if (path.length >= MAX_DEPTH)
        throw new InputError(`subcircuits are nested more than ${MAX_DEPTH} deep`, place)
      size += sizes.get(inner) ?? measure(inner, [...path, sheet])
      if (size > MAX_GATES / 4)
        throw new InputError('its subcircuits unfold to more than the limit of 500,000 parts', place)
    }
    sizes.set(sheet, size)
    return size
  }
  measure(top, [])
}
