import { withoutGeometry, type Drawing } from './drawing'
import { withoutLooks } from './parts/looks'

/** All that an answer can depend on. Two drawings that agree in this ask the same question. */
export function logicOf(drawing: Drawing): Drawing {
  return {
    ...drawing,
    circuits: drawing.circuits.map((sheet) =>
      withoutGeometry({ ...sheet, parts: sheet.parts.map(withoutLooks) }),
    ),
    check: { ...drawing.check, bad: undefined },
  }
}
