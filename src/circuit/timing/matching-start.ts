// A loop of gates powers up anyhow, and so does a register without a start value. This looks for a start from which two
// circuits agree: each counterexample rules out the starts that it tells apart, until one is proved or none is left.
import { Aig, FALSE, invert, TRUE, type Edge } from '../aig'
import { replay, type Trace } from '../bounded'
import { compare, type CompareOptions, type Comparison } from '../compare'
import type { Miter } from '../miter'
import type { Bit, Netlist, Signal } from '../netlist'
import { satisfyEach } from '../satisfy'
import { lowerGate } from '../to-aig'
import { isDelay } from './delays'

const MAX_STARTS = 32

/** A comparison, and the miter with the start from which it was made. */
export interface Attempt {
  miter: Miter
  comparison: Comparison
}

export interface StartSearch extends Attempt {
  /** Left out if nothing was searched for. `any`: the counterexample shows a difference whatever the start is. */
  start?: 'found' | 'any' | 'none' | 'given up'
}

type Run = Trace['inputs']

/** `first` is from the start that the circuits come with. */
export function findMatchingStart(first: Attempt, options: CompareOptions): StartSearch {
  const { miter } = first
  const open = miter.circuits.flatMap((circuit, side) =>
    openLatches(circuit).map((signal) => miter.copies[side][signal]),
  )
  if (!first.comparison.trace || open.length === 0) return first
  const startFor = (attempts: Attempt[]): Map<Signal, Bit> | 'none' | 'unknown' =>
    startThatPasses(
      miter,
      open,
      attempts.map(({ comparison }) => comparison.trace?.inputs ?? []),
      options.shouldStop,
    )

  const failed = [first]
  let start = startFor(failed)
  for (; typeof start !== 'string' && failed.length < MAX_STARTS; start = startFor(failed)) {
    const started = withStart(miter, start)
    const attempt = { miter: started, comparison: compare(started, options) }
    if (attempt.comparison.status === 'equivalent') return { ...attempt, start: 'found' }
    if (attempt.comparison.status === 'unknown') return { ...first, start: 'given up' }
    failed.push(attempt)
  }
  if (start !== 'none') return { ...first, start: 'given up' }
  // The counterexample should show the fault, and not an unlucky start.
  const sure = failed.length === 1 ? first : failed.find((attempt) => startFor([attempt]) === 'none')
  return sure ? { ...sure, start: 'any' } : { ...(failed.find(beginsAlike) ?? first), start: 'none' }
}

/** Step 0 with every input 0, from the start of a comparison. */
export function atRest({ miter: { netlist }, comparison }: Attempt): Trace {
  const start = comparison.trace?.start ?? netlist.latches.map(({ reset = 0 }) => reset)
  return { start, inputs: [netlist.inputs.map(() => 0n)] }
}

const beginsAlike = (attempt: Attempt): boolean =>
  !replay(attempt.miter.netlist, atRest(attempt))[0][attempt.miter.differs]

function openLatches({ latches, unsettled }: Netlist): Signal[] {
  const delays = new Set(
    unsettled?.latches.flatMap((latch) => (isDelay(unsettled, latch) ? latch.current : [])),
  )
  return latches.flatMap(({ current, next, reset }) =>
    reset === undefined || delays.has(next) ? current : [],
  )
}

function withStart(miter: Miter, start: ReadonlyMap<Signal, Bit>): Miter {
  const latches = miter.netlist.latches.map((latch) => ({
    ...latch,
    reset: start.get(latch.current) ?? latch.reset,
  }))
  return { ...miter, netlist: { ...miter.netlist, latches } }
}

/** Values for the open latches with which no run shows a difference. In the finer model both circuits must be at rest. */
function startThatPasses(
  { netlist, differs, isFiner, circuits, copies }: Miter,
  open: readonly Signal[],
  runs: readonly Run[],
  shouldStop: () => boolean,
): Map<Signal, Bit> | 'none' | 'unknown' {
  const aig = new Aig()
  const chosen = new Map(open.map((signal) => [signal, aig.input()]))
  const start = netlist.latches.map(({ current, reset }) => chosen.get(current) ?? (reset ? TRUE : FALSE))
  function frame(state: readonly Edge[], values: readonly bigint[]): Int32Array {
    const edges = new Int32Array(netlist.gates.length)
    netlist.inputs.forEach(({ bits }, port) =>
      bits.forEach((bit, i) => (edges[bit] = (values[port] >> BigInt(i)) & 1n ? TRUE : FALSE)),
    )
    netlist.latches.forEach(({ current }, i) => (edges[current] = state[i]))
    for (const signal of netlist.order) {
      const gate = netlist.gates[signal]
      if (gate.kind !== 'input' && gate.kind !== 'latch') edges[signal] = lowerGate(aig, gate, edges)
    }
    return edges
  }

  const faults: Edge[] = []
  if (isFiner) {
    const edges = frame(
      start,
      netlist.inputs.map(() => 0n),
    )
    for (const { current, next } of netlist.latches)
      if (chosen.has(current)) faults.push(aig.xor(edges[current], edges[next]))
    circuits.forEach(({ hazards = [] }, side) => {
      for (const { kind, signal } of hazards)
        if (kind === 'oscillation') faults.push(edges[copies[side][signal]])
    })
  }
  for (const run of runs) {
    let state = start
    for (const values of run) {
      const edges = frame(state, values)
      // A start that breaks a constraint would pass for want of any run.
      faults.push(edges[differs], ...netlist.constraints.map(({ signal }) => invert(edges[signal])))
      state = netlist.latches.map(({ next }) => edges[next])
    }
  }
  const [witness] = satisfyEach(aig, [invert(aig.any(faults))], shouldStop, true)
  return Array.isArray(witness) ? new Map(open.map((signal, i) => [signal, witness[i] ? 1 : 0])) : witness
}
