// Edits of a document's list of circuits. Side 0 is the main one, and side 1 the other.
import {
  sheetNamed,
  sheetOf,
  sheetsUsedBy,
  unusedName,
  type Drawing,
  type Sheet,
} from '../../circuit/drawing/drawing'
import { sidesOf } from '../../circuit/drawing/mentions'
import { InputError } from '../../fault'
import { edited, withSheetEdited } from './edit'
import { issueId, noteIds } from './ids'
import { dropPairsOf } from './pairs'

export function emptyDrawing(): Drawing {
  const circuits = ['A', 'B'].map((name, i) => ({ id: `c${i + 1}`, name, parts: [], wires: [] }))
  return { circuits, main: 'c1', other: 'c2', check: {} }
}

/** Puts a circuit in a draft, under a new id and a name that is free. Gives the id. */
export function insertCircuit(draft: Drawing, sheet: Partial<Sheet> & { name: string }): string {
  noteIds(draft, draft.circuits)
  const id = issueId(draft, 'c')
  const name = unusedName(sheet.name, (taken) => sheetNamed(draft, taken) !== undefined)
  draft.circuits.push({ parts: [], wires: [], ...sheet, id, name })
  return id
}

/**
 * Puts circuits of another document in a draft, innermost first, and gives the new id for each old one.
 * `findTwin` may name a circuit that is there already, to be used instead.
 */
export function insertCircuits(
  draft: Drawing,
  sheets: readonly Sheet[],
  findTwin?: (sheet: Sheet) => string | undefined,
): Map<string, string> {
  const ids = new Map<string, string>()
  const started = new Set<string>()
  function insert(id: string): void {
    const sheet = sheets.find((other) => other.id === id)
    if (!sheet || started.has(id)) return
    started.add(id)
    for (const { circuit } of sheet.parts) if (circuit !== undefined) insert(circuit)
    const parts = sheet.parts.map((part) => withCircuitFrom(ids, part))
    ids.set(id, findTwin?.({ ...sheet, parts }) ?? insertCircuit(draft, { ...sheet, parts }))
  }
  for (const { id } of sheets) insert(id)
  return ids
}

/** A subcircuit whose circuit did not come along must not take up one that happens to have its id. */
export function withCircuitFrom<Part extends { circuit?: string }>(
  ids: ReadonlyMap<string, string>,
  part: Part,
): Part {
  return part.circuit === undefined
    ? part
    : { ...part, circuit: ids.get(part.circuit) ?? `${part.circuit} (missing)` }
}

/** The formulas and the table go over to a new main circuit by the names of its ports. */
function putOnSide(draft: Drawing, side: number, id: string): void {
  if (side === 1) return void (draft.other = id)
  if (draft.main === id) return
  draft.main = id
  const { formulas = [], table, assumption, signal, property } = draft.check
  const mentions = [
    ...formulas.flatMap(({ output, inputs = [], outputs = [] }) => [output, ...inputs, ...outputs]),
    ...[table?.inputs, table?.outputs, assumption?.inputs, signal, property?.inputs].flatMap(
      (some) => some ?? [],
    ),
  ]
  for (const mention of mentions) {
    delete mention.port
    delete mention.bit
  }
}

export function showCircuit(drawing: Drawing, side: number, id: string): Drawing {
  return sheetOf(drawing, id) ? edited(drawing, (draft) => putOnSide(draft, side, id)) : drawing
}

export function addCircuit(drawing: Drawing, side: number): Drawing {
  return edited(drawing, (draft) => putOnSide(draft, side, insertCircuit(draft, { name: 'Circuit' })))
}

/** Adds the circuits of another document, and puts its main one on a side. */
export function adopt(drawing: Drawing, side: number, other: Drawing): Drawing {
  return edited(drawing, (draft) => {
    const ids = insertCircuits(draft, other.circuits)
    putOnSide(draft, side, ids.get(other.main) ?? [...ids.values()][0])
  })
}

/** A name that is blank or taken changes nothing. */
export function renameCircuit(drawing: Drawing, id: string, name: string): Drawing {
  if (name.trim() === '' || sheetNamed(drawing, name.trim())) return drawing
  return withSheetEdited(drawing, id, (sheet) => (sheet.name = name.trim()))
}

/** Throws an `InputError` if the circuit is still used. Its side gets a circuit that is not on view, or a new one. */
export function removeCircuit(drawing: Drawing, id: string): Drawing {
  return withSheetEdited(drawing, id, ({ name }, draft) => {
    const user = drawing.circuits.find(
      (sheet) => sheet.id !== id && sheet.parts.some(({ circuit }) => circuit === id),
    )
    if (user) throw new InputError(`${name} is used as a subcircuit in ${user.name}; remove it there first`)
    noteIds(draft, draft.circuits)
    draft.circuits = draft.circuits.filter((sheet) => sheet.id !== id)
    dropPairsOf(draft, ({ circuit }) => circuit === id)
    if (draft.other === id) delete draft.other
    if (draft.main !== id) return
    const spare = draft.circuits.find((sheet) => sheet.id !== draft.other)
    putOnSide(draft, 0, spare?.id ?? insertCircuit(draft, { name: 'Circuit' }))
  })
}

/** The circuits in the document's question that still have remarks from when they were imported. */
export function remarkedSheets(drawing: Drawing): Sheet[] {
  return sheetsUsedBy(drawing, sidesOf(drawing)).filter(({ remarks }) => remarks?.length)
}

export function dismissRemarks(drawing: Drawing): Drawing {
  const ids = remarkedSheets(drawing).map(({ id }) => id)
  return edited(drawing, ({ circuits }) =>
    circuits.forEach((sheet) => ids.includes(sheet.id) && delete sheet.remarks),
  )
}
