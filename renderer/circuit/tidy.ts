import ELK from 'elkjs/lib/elk-api'
import ElkWorker from 'elkjs/lib/elk-worker.min.js?worker'
import type { Drawing, Sheet } from '@engine/circuit/drawing/drawing'
import { graphOf, withLayout } from './elk-graph'

export const MAX_TIDIED_PARTS = 1500

/** Lays a circuit out from left to right, in a worker so that the window stays alive. */
export async function tidied(sheet: Sheet, drawing: Drawing): Promise<Sheet> {
  const elk = new ELK({ workerFactory: () => new ElkWorker() })
  try {
    return withLayout(sheet, drawing, await elk.layout(graphOf(sheet, drawing)))
  } finally {
    elk.terminateWorker()
  }
}
