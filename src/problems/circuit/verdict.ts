import { replay } from '../../circuit/bounded'
import { compare, portsThatMatter, type CompareOptions, type Comparison } from '../../circuit/compare'
import { coverageOf, type Coverage } from '../../circuit/coverage'
import type { Miter } from '../../circuit/miter'
import { firstStepAfterReset } from '../../circuit/reset'
import { atRest, findMatchingStart, type StartSearch } from '../../circuit/timing/matching-start'
import { listedBriefly } from '../../words'
import { registersAlong, type RegisterRun } from './registers'
import { outputsAlong, plainTrace, type OutputPair, type PlainTrace } from './traces'

const MAX_PORTS_TO_WEIGH = 64

/** A comparison as plain data, with what it covers. */
export interface CircuitVerdict extends Omit<Comparison, 'trace'>, Coverage {
  isAssuming: boolean
  isSequential: boolean
  /** Left out on one clock. */
  model?: 'finer'
  inputBits: number
  /** Of the first circuit's ports, by name. */
  widths: Record<string, number>
  trace?: PlainTrace
  /** The outputs that differ at the end of the trace. */
  differing: string[]
  /** With `everyOutput`: the inputs of the trace that are enough for a difference. */
  matter?: string[]
  /** The outputs of both circuits in each frame of the trace. */
  seen?: OutputPair[][]
  registers?: RegisterRun[]
  /** What was assumed of loops and of registers without a start value, as a remark. */
  assumed?: string
  /** After a reset: the first step that is compared, and the registers of each circuit that may still hold anything. */
  afterReset?: { firstStep: number; unreset: string[][] }
}

/** In the finer model, what has no start value may start in any way that makes the circuits agree, unless a reset is to set it. */
export function compareFairly(miter: Miter, options: CompareOptions): StartSearch {
  if (miter.unreset) {
    // A bound that ends within the reset would compare nothing.
    const bound =
      options.bound === undefined ? undefined : Math.max(options.bound, firstStepAfterReset(miter.isFiner))
    return { miter, comparison: compare(miter, { ...options, bound }) }
  }
  const first = { miter, comparison: compare(miter, options) }
  if (!miter.isFiner) return first
  const found = findMatchingStart(first, options)
  const isStopped = found.start === 'given up' && options.shouldStop()
  return isStopped ? { miter, comparison: { status: 'unknown', outputs: [] } } : found
}

function describeStart(search: StartSearch): string | undefined {
  if (search.start === undefined || search.start === 'any') return undefined
  if (search.start === 'given up') return 'the search for a start from which the circuits agree was given up'
  const [outputs] = outputsAlong(search.miter, atRest(search))
  const values = listedBriefly(outputs.map(({ name, a }) => `${name}=${a}`))
  return search.start === 'found'
    ? `what has no start value is taken to start so that the circuits agree, with ${values}`
    : `no start makes the circuits agree; before this run, ${search.miter.circuits[0].name} has ${values}`
}

export function verdictOn(given: Miter, options: CompareOptions): CircuitVerdict {
  const { shouldStop, everyOutput } = options
  const coverage = coverageOf(given, shouldStop)
  const search = compareFairly(given, options)
  const { miter } = search
  const { netlist, differs } = miter
  const { trace, ...verdict } = search.comparison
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
    widths: Object.fromEntries(
      [...netlist.inputs, ...miter.circuits[0].outputs].map(({ name, bits }) => [name, bits.length]),
    ),
    trace: trace && plainTrace(netlist, trace),
    differing: netlist.outputs.filter(({ bits }) => last?.[bits[0]]).map(({ name }) => name),
    seen: trace && outputsAlong(miter, trace),
    registers: trace && netlist.latches.length > 0 ? registersAlong(miter, trace) : undefined,
    assumed: describeStart(search),
    afterReset: miter.unreset && {
      firstStep: firstStepAfterReset(miter.isFiner),
      unreset: miter.unreset.map((latches) => latches.map(({ name }) => name)),
    },
    matter: canWeigh ? portsThatMatter(netlist, differs, trace.inputs[0], shouldStop) : undefined,
  }
}
