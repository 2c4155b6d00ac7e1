// A circuit in the finer model, or with wires that can lack a value, is more than most formats can hold.
import { buildMiter } from '../../circuit/miter'
import type { Netlist } from '../../circuit/netlist'
import { withBadAsOutputs } from '../../circuit/outputs'
import { describeModel } from '../../circuit/timing/together'
import { InputError, Stopped } from '../../fault'
import { listedBriefly } from '../../words'
import type { LoadContext } from '../load-context'
import { loadCircuit } from './load-circuit'
import { verdictOn } from './verdict'

const STEPS = 20
/** The check gives up once it has asked this often whether to stop. */
const MAX_POLLS = 5000

/** Says how the file is less than the circuit. Verilog is read back, with an `InputError` if it is another circuit. */
export async function checkExport(
  netlist: Netlist,
  extension: string,
  content: string | Uint8Array,
  context: LoadContext,
): Promise<void> {
  if (extension !== 'v') {
    for (const message of describeModel(netlist))
      context.warn({ message: `${message}; it is written with a tick for each step` })
    if (netlist.lapses) context.warn({ message: 'an output is written as 0 while it has no value' })
    return
  }
  const reason = netlist.finerBecause ?? 'it has a wire that can float or be shorted'
  function refuse(detail: string): never {
    throw new InputError(`${netlist.name} cannot be written as Verilog, since ${reason}${detail}`)
  }

  let polls = 0
  const shouldStop = (): boolean => context.shouldStop() || ++polls > MAX_POLLS
  const file = { name: 'export.v', content }
  let verdict
  try {
    const read = await loadCircuit({ file }, { ...context, warn: () => {} })
    const miter = buildMiter(withBadAsOutputs(netlist), read, { match: 'position' })
    verdict = verdictOn(miter, { shouldStop, bound: STEPS })
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    refuse(`: the file would not be read back (${error.message})`)
  }
  if (context.shouldStop()) throw new Stopped()
  if (verdict.status === 'different') refuse(`: the file would differ at ${listedBriefly(verdict.differing)}`)
  if (verdict.status === 'unknown')
    context.warn({ message: 'the file is too large for a quick proof that it behaves as the circuit does' })
}
