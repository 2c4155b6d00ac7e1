import {
  sheetOf,
  sheetsUsedBy,
  withoutGeometry,
  type Drawing,
  type PinRef,
  type Point,
  type Sheet,
} from '../../circuit/drawing/drawing'
import { GRID } from '../../circuit/drawing/geometry'
import { findLooseWires } from '../../circuit/drawing/nets'
import { insertCircuits, withCircuitFrom } from './circuits'
import { withSheetEdited, type Added } from './edit'
import { insertParts, shifted } from './parts'
import { wiresWithout } from './wires'

/** Parts, the wires among them, and the circuits that they use as subcircuits. */
export interface Fragment extends Pick<Sheet, 'parts' | 'wires'> {
  circuits: Sheet[]
}

export function copy(drawing: Drawing, circuit: string, ids: readonly string[]): Fragment {
  const [sheet, chosen] = [sheetOf(drawing, circuit), new Set(ids)]
  const parts = sheet?.parts.filter(({ id }) => chosen.has(id)) ?? []
  return {
    parts,
    wires: sheet ? wiresWithout(sheet, drawing, ({ part }) => !chosen.has(part)) : [],
    circuits: sheetsUsedBy(
      drawing,
      parts.map((part) => part.circuit),
    ),
  }
}

/**
 * Pastes clear of the parts that are there. In the document that it came from, `isAtHome`, a subcircuit
 * stands for its circuit as that is now. Elsewhere the circuit comes along, unless its like is there already.
 */
export function paste(drawing: Drawing, circuit: string, fragment: Fragment, isAtHome: boolean): Added {
  let ids: string[] = []
  const pasted = withSheetEdited(drawing, circuit, (sheet, draft) => {
    if (fragment.parts.length === 0) return
    const circuits = insertCircuits(draft, fragment.circuits, (inner) =>
      isAtHome ? sheetOf(drawing, inner.id)?.id : findTwin(drawing, inner, circuit),
    )
    const shift = freeShift(sheetOf(drawing, circuit) ?? sheet, fragment)
    const parts = fragment.parts.map((part) => {
      const [x, y] = shifted([part.x, part.y], shift)
      return { ...withCircuitFrom(circuits, part), x, y }
    })
    ids = insertParts(draft, sheet, parts)
    const renamed = new Map(parts.map(({ id }, i) => [id, ids[i]]))
    const moved = ({ part, pin }: PinRef): PinRef => ({ part: renamed.get(part) ?? part, pin })
    // A subcircuit may have lost a port since it was copied.
    const loose = new Set(findLooseWires({ parts, wires: fragment.wires }, draft))
    for (const { from, to, via } of fragment.wires.filter((wire) => !loose.has(wire)))
      sheet.wires.push({ from: moved(from), to: moved(to), via: via?.map((point) => shifted(point, shift)) })
  })
  return { drawing: pasted, ids }
}

function freeShift({ parts }: Sheet, fragment: Fragment): Point {
  const taken = new Set(parts.map(({ x, y }) => `${x},${y}`))
  let step = 0
  while (fragment.parts.some(({ x, y }) => taken.has(`${x + step},${y + step}`))) step += 3 * GRID
  return [step, step]
}

/** A circuit that is the same but for its layout, and has the same name or, from an earlier paste, that with a number. */
function findTwin(drawing: Drawing, sheet: Sheet, target: string): string | undefined {
  const logicOf = (own: Sheet): string => {
    const { parts, wires } = withoutGeometry(own)
    return JSON.stringify([
      parts.map((part) =>
        Object.entries(part)
          .filter(([, value]) => value !== undefined)
          .sort(),
      ),
      wires,
    ])
  }
  const isNamedAlike = ({ name }: Sheet): boolean => [name, name.replace(/ \d+$/, '')].includes(sheet.name)
  const holdsTarget = ({ id }: Sheet): boolean =>
    sheetsUsedBy(drawing, [id]).some((inner) => inner.id === target)
  return drawing.circuits.find(
    (other) => isNamedAlike(other) && logicOf(other) === logicOf(sheet) && !holdsTarget(other),
  )?.id
}
