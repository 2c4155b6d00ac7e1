// Every edit of a drawing is a pure function that gives a new drawing, or the same one if nothing changes.
import { produce } from 'immer'
import { sheetOf, type Drawing, type Sheet } from '../../circuit/drawing/drawing'
import { updatedCheck } from '../../circuit/drawing/mentions'

/** Applies `change` to a draft. The formulas and the table follow their ports through it. */
export function edited(drawing: Drawing, change: (draft: Drawing) => unknown): Drawing {
  const before = withCheckUpdated(drawing)
  const after = produce(before, (draft) => void change(draft))
  return after === before ? drawing : withCheckUpdated(after)
}

const withCheckUpdated = (drawing: Drawing): Drawing => ({ ...drawing, check: updatedCheck(drawing) })

export function withSheetEdited(
  drawing: Drawing,
  circuit: string,
  change: (sheet: Sheet, draft: Drawing) => unknown,
): Drawing {
  return edited(drawing, (draft) => {
    const sheet = sheetOf(draft, circuit)
    if (sheet) change(sheet, draft)
  })
}

/** A drawing with more in it, and the ids of what is new. */
export interface Added {
  drawing: Drawing
  ids: string[]
}
