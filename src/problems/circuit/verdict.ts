import { replay } from '../../circuit/bounded'
import { compare, portsThatMatter, type CompareOptions, type Comparison } from '../../circuit/compare'
import { coverageOf, type Coverage } from '../../circuit/coverage'
import type { Miter } from '../../circuit/miter'
import { outputsAlong, plainTrace, type OutputPair, type PlainTrace } from './traces'

const MAX_PORTS_TO_WEIGH = 64

/** A comparison as plain data, with what it covers. */
export interface CircuitVerdict extends Omit<Comparison, 'trace'>, Coverage {
  isAssuming: boolean
  isSequential: boolean
  /** Left out on one clock. */
  model?: 'finer'
  inputBits: number
  trace?: PlainTrace
  /** The outputs that differ at the end of the trace. */
  differing: string[]
  /** With `everyOutput`: the inputs of the trace that are enough for a difference. */
  matter?: string[]
  /** The outputs of both circuits in each frame of the trace. */
  seen?: OutputPair[][]
}

export function verdictOn(miter: Miter, options: CompareOptions): CircuitVerdict {
  const { shouldStop, everyOutput } = options
  const coverage = coverageOf(miter, shouldStop)
  const { netlist, differs } = miter
  const { trace, ...verdict } = compare(miter, options)
  const last = trace && replay(netlist, trace).at(-1)
  const canWeigh =
    trace && everyOutput && netlist.latches.length === 0 && netlist.inputs.length <= MAX_PORTS_TO_WEIGH
  return {
    ...verdict,
    status: verdict.status === 'equivalent' && !coverage ? 'unknown' : verdict.status,
    outputs: verdict.outputs.filter(({ name }) => coverage && !coverage.unchecked.includes(name)),
    unchecked: coverage?.unchecked ?? [],
    partlyChecked: coverage?.partlyChecked ?? [],
    isAssuming: netlist.constraints.some(({ name }) => name === 'assumption'),
    isSequential: netlist.latches.length > 0,
    model: miter.isFiner ? 'finer' : undefined,
    inputBits: netlist.inputs.reduce((total, { bits }) => total + bits.length, 0),
    trace: trace && plainTrace(netlist, trace),
    differing: netlist.outputs.filter(({ bits }) => last?.[bits[0]]).map(({ name }) => name),
    seen: trace && outputsAlong(miter, trace),
    matter: canWeigh ? portsThatMatter(netlist, differs, trace.inputs[0], shouldStop) : undefined,
  }
}
