import { arrange, layOutInColumns, sheetOf, type Drawing, type Sheet } from '@engine/window/circuits'
import { useWorkspace } from '../shell/workspace'
import { startElk } from '../ui/elk'
import { graphOf, withLayout } from './elk-graph'

/** ELK gives straighter wires and fewer crossings than our own columns, but takes minutes on a few hundred parts. */
const MAX_WIRES_FOR_ELK = 150

export const suitsElk = ({ wires }: Sheet): boolean => wires.length <= MAX_WIRES_FOR_ELK

/** Lays a circuit out from left to right. With `keepsPortOrder`, no port moves past another to spare a crossing. */
export async function tidied(
  drawing: Drawing,
  circuit: string,
  keepsPortOrder: boolean = false,
): Promise<Drawing> {
  const sheet = sheetOf(drawing, circuit)
  if (!sheet) return drawing
  if (!suitsElk(sheet)) return arrange(drawing, circuit, layOutInColumns(sheet, drawing))
  const elk = await startElk()
  try {
    const layout = await useWorkspace().busyWith(
      'Laying out the circuit',
      elk.layout(graphOf(sheet, drawing, keepsPortOrder)),
    )
    return arrange(drawing, circuit, withLayout(sheet, drawing, layout))
  } finally {
    elk.terminateWorker()
  }
}
