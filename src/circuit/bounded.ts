// Can a signal of a circuit with flip-flops be 1, up to some frame or ever? The methods are in `sequential`.
import type { Oracle } from '../cnf/oracle'
import type { Bit, Netlist, Signal } from './netlist'
import { searchFramesByCalls } from './repeated-calls'
import { satisfyEach } from './satisfy'
import { induct } from './sequential/induction'
import { Inquiry, type Finding } from './sequential/inquiry'
import { machineOf, type Machine, type Run } from './sequential/machine'
import { proveByInvariant } from './sequential/prove'
import { searchFrames } from './sequential/unrolling'
import { nextState, readBus, simulate, type Values } from './simulate'
import { INDUCTION_SHARE, UNROLLING_SHARE, WORK_BEYOND_BOUND } from './tuning'

/** The latches in frame 0, and for each frame a number for each input port. */
export interface Trace {
  start: Bit[]
  inputs: bigint[][]
}

export type Bounded =
  | { status: 'unsafe'; trace: Trace }
  /** `forever` if it is proved safe past the bound as well. */
  | { status: 'safe'; forever: boolean }
  | { status: 'unknown'; safeFrames: number }

/** Without a bound it goes on until it has a proof or a trace, and has no use for an `oracle`. A trace is always a shortest one. */
export function checkBounded(
  netlist: Netlist,
  bad: Signal,
  bound: number | undefined,
  shouldStop: () => boolean,
  onFrame: (frame: number) => void = () => {},
  oracle?: Oracle,
): Bounded {
  const machine = machineOf(netlist, bad)
  const inquiry = new Inquiry(shouldStop, onFrame)
  const isByCalls = oracle !== undefined && bound !== undefined
  const finding = isByCalls
    ? searchFramesByCalls(machine, inquiry, bound, oracle)
    : machine.registers.length > 0
      ? search(machine, inquiry, bound)
      : askOneFrame(machine, shouldStop)
  if (finding === 'never') return { status: 'safe', forever: true }
  if (finding) return { status: 'unsafe', trace: confirmed(netlist, bad, traceOf(netlist, finding)) }
  if (bound === undefined || inquiry.safeFrames <= bound)
    return { status: 'unknown', safeFrames: inquiry.safeFrames }
  return { status: 'safe', forever: !isByCalls && isSafeBeyond(machine, inquiry.safeFrames, shouldStop) }
}

/** The values of every signal in each frame of a trace. */
export function replay(netlist: Netlist, { start, inputs }: Trace): Values[] {
  let state = start
  return inputs.map((frame) => {
    const values = simulate(netlist, frame, state)
    state = nextState(netlist, values)
    return values
  })
}

/** Without registers all frames are alike. */
function askOneFrame({ aig, inputs, bad, allowed }: Machine, shouldStop: () => boolean): Finding | undefined {
  const [witness] = satisfyEach(aig, [aig.and(allowed, bad)], shouldStop, true)
  if (Array.isArray(witness)) return [inputs.filter((node) => witness[node - 1])]
  return witness === 'none' ? 'never' : undefined
}

function search(machine: Machine, inquiry: Inquiry, bound: number | undefined): Finding | undefined {
  if (bound !== undefined)
    return inquiry.takeTurns([{ steps: searchFrames(machine, inquiry, bound), share: 1 }])
  return inquiry.takeTurns([
    { steps: searchFrames(machine, inquiry), share: UNROLLING_SHARE },
    { steps: induct(machine, inquiry), share: INDUCTION_SHARE },
    { steps: proveByInvariant(machine, inquiry), share: 1 },
  ])
}

/** A bonus to a bounded answer, which must not hold it up. */
function isSafeBeyond(machine: Machine, safeFrames: number, shouldStop: () => boolean): boolean {
  const inquiry = new Inquiry(shouldStop, () => {})
  inquiry.noteSafe(safeFrames)
  if (inquiry.takeTurns([{ steps: induct(machine, inquiry, safeFrames), share: 1 }])) return true
  inquiry.maxWork = inquiry.work + WORK_BEYOND_BOUND
  return inquiry.takeTurns([{ steps: proveByInvariant(machine, inquiry), share: 1 }]) === 'never'
}

function traceOf({ inputs: ports, latches }: Netlist, run: Run): Trace {
  let leaves = 1
  const buses = ports.map(({ bits }) => bits.map(() => leaves++))
  const frames = run.map((ones) => {
    const values = new Uint8Array(leaves + latches.length)
    for (const node of ones) values[node] = 1
    return values
  })
  return {
    start: latches.map(({ reset }, i) => reset ?? (frames[0][leaves + i] as Bit)),
    inputs: frames.map((values) => buses.map((bus) => readBus(values, bus))),
  }
}

function confirmed(netlist: Netlist, bad: Signal, trace: Trace): Trace {
  const frames = replay(netlist, trace)
  const isAllowed = frames.every((values) => netlist.constraints.every(({ signal }) => values[signal]))
  if (isAllowed && frames[frames.length - 1][bad]) return trace
  throw new Error('the simulator does not confirm a trace, which is a bug')
}
