import ELK from 'elkjs/lib/elk-api'
import ElkWorker from 'elkjs/lib/elk-worker.min.js?worker'
import { arrange, sheetOf, type Drawing } from '@engine/window/circuits'
import { useWorkspace } from '../shell/workspace'
import { graphOf, withLayout } from './elk-graph'

const MAX_PARTS = 1500
const MAX_MS = 12_000

/**
 * Lays a circuit out from left to right, in a worker so that the window stays alive.
 * Undefined if it is too large or too tangled to be done in good time.
 */
export async function tidied(drawing: Drawing, circuit: string): Promise<Drawing | undefined> {
  const sheet = sheetOf(drawing, circuit)
  if (!sheet || sheet.parts.length > MAX_PARTS) return undefined
  const elk = new ELK({ workerFactory: () => new ElkWorker() })
  const tooLate = new Promise<undefined>((giveUp) => setTimeout(giveUp, MAX_MS))
  try {
    const layout = await useWorkspace().busyWith(
      `Laying out ${sheet.name}`,
      Promise.race([elk.layout(graphOf(sheet, drawing)), tooLate]),
    )
    return layout && arrange(drawing, circuit, withLayout(sheet, drawing, layout))
  } finally {
    elk.terminateWorker()
  }
}
