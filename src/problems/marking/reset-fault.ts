// A reset of the wrong kind is a common slip, and a failing run alone does not name it.
import type { Gate, Netlist } from '../../circuit/netlist'
import { findReset } from '../../circuit/reset'
import type { LoadedCircuit } from '../circuit/loaded-circuit'
import { judge, type Judging } from './judge'
import type { ModelCircuit } from './standard'

const LEVELS = ['active low', 'active high']
/** With a bound only a quick proof for ever is tried, so this remark cannot hold up a verdict that is already known. */
const BOUND = 20

/** For a submission that differs: how its reset is unlike the reference's, as a sentence. */
export async function findResetFault(
  model: ModelCircuit,
  submission: LoadedCircuit,
  how: Judging,
): Promise<string | undefined> {
  const { reset } = model
  const { netlist } = submission
  const own = reset && netlist.finerBecause === undefined ? findReset(netlist, how.shouldStop) : undefined
  if (!reset || !own) return undefined
  if (own.level !== reset.level) {
    const mended = { ...submission, netlist: withInverted(netlist, own.input), warn: () => {} }
    const { verdict, comparison } = await judge(model, mended, { ...how, bound: BOUND })
    const contrast = `${own.input} is ${LEVELS[own.level]}, and the reference's ${reset.input} is ${LEVELS[reset.level]}`
    return verdict === 'equivalent' && comparison?.upToFrame === undefined
      ? `It is right but for its reset: ${contrast}.`
      : `Its reset ${contrast}.`
  }
  const [expected, given] = [model.circuit.netlist, netlist].map(({ latches }) =>
    latches.some(({ trigger }) => trigger?.forcedBy?.length) ? 'asynchronous' : 'synchronous',
  )
  return given === expected ? undefined : `Its reset is ${given}, and the reference's is ${expected}.`
}

/** With a NOT behind an input of one bit. */
function withInverted(netlist: Netlist, input: string): Netlist {
  const outer = netlist.gates.length
  const gates: Gate[] = [...netlist.gates, { kind: 'input', inputs: [] }]
  const inputs = netlist.inputs.map((port) => {
    if (port.name !== input) return port
    gates[port.bits[0]] = { kind: 'not', inputs: [outer] }
    return { ...port, bits: [outer] }
  })
  return { ...netlist, gates, inputs, order: Int32Array.from([outer, ...netlist.order]) }
}
