import type { Oracle } from '../cnf/oracle'
import { AigSolver } from './aig-solver'
import { edgeTo, invert } from './aig'
import { checkBounded, replay, type Trace } from './bounded'
import type { Miter } from './miter'
import { namedBits, type Netlist, type Signal } from './netlist'
import { satisfyByCalls } from './repeated-calls'
import { satisfyEach } from './satisfy'
import { readBus } from './simulate'
import { toAig } from './to-aig'
import { CONFLICTS_PER_PORT } from './tuning'

export type Verdict = 'equivalent' | 'different' | 'unknown'

export interface Comparison {
  status: Verdict
  /** For circuits without flip-flops: the verdict on each compared output. */
  outputs: { name: string; status: Verdict }[]
  /** Where they differ. It has one frame unless there are flip-flops. */
  trace?: Trace
  /** Set if they are known to be equivalent only up to this frame. */
  upToFrame?: number
  /** Of a search that was stopped: they do not differ before this frame. */
  safeFrames?: number
}

export interface CompareOptions {
  shouldStop(): boolean
  /** The last frame to check. Without one, circuits with flip-flops are compared for ever. */
  bound?: number
  /** Hears of each frame before which they are equivalent. */
  onFrame?(frame: number): void
  /** Goes on after the first difference, until every output has its verdict. */
  everyOutput?: boolean
  /** Decides in place of our solver, unless flip-flops are to be compared for ever. */
  oracle?: Oracle
}

export function compare(
  { netlist, differs }: Miter,
  { shouldStop, bound, onFrame, everyOutput, oracle }: CompareOptions,
): Comparison {
  if (netlist.latches.length > 0) {
    const result = checkBounded(netlist, differs, bound, shouldStop, onFrame, oracle)
    if (result.status === 'unsafe') return { status: 'different', outputs: [], trace: result.trace }
    if (result.status === 'unknown') return { ...result, outputs: [] }
    return { status: 'equivalent', outputs: [], upToFrame: result.forever ? undefined : bound }
  }

  const { aig, edges } = toAig(netlist)
  const allowed = aig.all(netlist.constraints.map(({ signal }) => edges[signal]))
  const roots = netlist.outputs.map(({ bits }) => aig.and(allowed, edges[bits[0]]))
  const witnesses = oracle
    ? satisfyByCalls(aig, roots, oracle, shouldStop, !everyOutput)
    : satisfyEach(aig, roots, shouldStop, !everyOutput)
  const outputs = witnesses.map((witness, i) => ({
    name: netlist.outputs[i].name,
    status: (Array.isArray(witness) ? 'different' : witness === 'none' ? 'equivalent' : 'unknown') as Verdict,
  }))
  const witness = witnesses.find(Array.isArray)
  if (!witness) return { status: witnesses.includes('unknown') ? 'unknown' : 'equivalent', outputs }
  const trace = { start: [], inputs: [portValues(netlist, witness)] }
  if (!replay(netlist, trace)[0][differs])
    throw new Error('the simulator does not confirm a difference, which is a bug')
  return { status: 'different', outputs, trace }
}

/** A number for each input port, from a value for each input bit. */
export function portValues({ inputs }: Netlist, bits: ArrayLike<boolean | number>): bigint[] {
  const values = Array.from(bits, Number)
  let place = 0
  return inputs.map((port) =>
    readBus(
      values,
      port.bits.map(() => place++),
    ),
  )
}

/** The input ports whose values are enough to make the signal 1, whatever the others are. */
export function portsThatMatter(
  netlist: Netlist,
  signal: Signal,
  inputs: readonly bigint[],
  shouldStop: () => boolean,
): string[] {
  const { aig, edges } = toAig(netlist)
  const solver = new AigSolver(aig, shouldStop)
  const [values] = replay(netlist, { start: [], inputs: [[...inputs]] })
  const heldBy = (ports: Netlist['inputs']): number[] =>
    namedBits(ports).map((bit) => edgeTo(edges[bit.signal] >> 1) ^ (values[bit.signal] ^ 1))
  let needed = netlist.inputs
  for (const port of netlist.inputs) {
    const others = needed.filter((other) => other !== port)
    if (solver.solve([...heldBy(others), invert(edges[signal])], CONFLICTS_PER_PORT) === 'unsat')
      needed = others
  }
  return needed.map(({ name }) => name)
}
