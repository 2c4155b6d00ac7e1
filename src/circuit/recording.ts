// The frames of a run that grows at its end and is forgotten at its start, as under a running clock.
import type { Bit, Netlist } from './netlist'
import { nextState, resetState, simulate, type Values } from './simulate'

export interface Recording<Inputs> {
  netlist: Netlist
  /** How many steps before `run` are forgotten. */
  firstStep: number
  run: readonly Inputs[]
  frames: Values[]
}

/**
 * Simulates only the frames that `before` does not have. Where steps are forgotten, `before` must be of
 * the same netlist and still hold `firstStep`, for nothing else knows the state at that step.
 */
export function record<Inputs>(
  wanted: Omit<Recording<Inputs>, 'frames'>,
  valuesOf: (inputs: Inputs) => bigint[],
  before?: Recording<Inputs>,
): Recording<Inputs> {
  const { netlist, firstStep, run } = wanted
  const known = before?.netlist === netlist && before.firstStep <= firstStep ? before : undefined
  const offset = firstStep - (known?.firstStep ?? 0)
  const first = known?.frames[offset]
  const start = first ? netlist.latches.map(({ current }) => first[current] as Bit) : resetState(netlist)
  const changed = run.findIndex((inputs, step) => inputs !== known?.run[offset + step])
  const frames = known?.frames.slice(offset, offset + (changed < 0 ? run.length : changed)) ?? []
  for (const inputs of run.slice(frames.length)) {
    const last = frames.at(-1)
    frames.push(simulate(netlist, valuesOf(inputs), last ? nextState(netlist, last) : start))
  }
  return { ...wanted, frames }
}
