import type { Netlist } from '../../circuit/netlist'
import { synthesise, type Synthesis } from '../../circuit/synthesis/synthesise'
import { inFile } from '../../fault'
import { isOf } from '../../formats/file-type'
import { loadFunction } from '../../problems/analysis/load-function'
import { loadCircuit } from '../../problems/circuit/load-circuit'
import type { LoadContext } from '../../problems/load-context'
import type { Source } from '../../problems/source'
import { typeOf } from '../../problems/type-of'
import { counted } from '../../words'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'

/** Each circuit is laid out and drawn, so those that are overtaken sooner than this are not sent. */
const PAUSE_MS = 250

/** The fewest gates of some kinds. Each better circuit or bound is streamed, and the result is the last. */
export const job = defineJob(
  async ({ source, kinds, turns = Infinity }: Inputs['synthesise'], context: JobContext<Synthesis>) => {
    const target = await loadFunction(source, context)
    const known = await circuitOf(source, context)
    return inFile(source.file.name, () => {
      const search = synthesise(target, kinds, { known, shouldStop: context.shouldStop })
      let best: Synthesis = search.next().value
      let sent: Synthesis | undefined
      let due = performance.now() + PAUSE_MS
      let turn = 0
      for (best of search) {
        const { circuit, atLeast } = best
        context.progress(() => `${counted(circuit.gates.length, 'gate')}, and at least ${atLeast}`)
        if (++turn >= turns) break
        if (best === sent || performance.now() < due) continue
        context.emit((sent = best))
        due = performance.now() + PAUSE_MS
      }
      const status = best.atLeast === best.circuit.gates.length ? ('optimal' as const) : ('unknown' as const)
      return { status, ...best }
    })
  },
)

/** Its remarks have been made already. */
async function circuitOf(source: Source, context: LoadContext): Promise<Netlist | undefined> {
  if (!isOf(typeOf(source), 'drawing', 'netlist')) return undefined
  return (await loadCircuit(source, { ...context, warn() {} })).netlist
}
