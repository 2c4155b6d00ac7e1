// Compares one submission with its standard.
import { compare, type Verdict } from '../../circuit/compare'
import { runVectors } from '../../circuit/marking/run-vectors'
import { fitInTable, restingValue, vectorsAsTable, type Vectors } from '../../circuit/marking/vectors'
import type { Miter } from '../../circuit/miter'
import type { Netlist, Port } from '../../circuit/netlist'
import { PortMismatch } from '../../circuit/pairing'
import { NEEDS_A_BOUND } from '../../circuit/repeated-calls'
import type { CheckSettings } from '../../circuit/settings'
import { findMatchingStart } from '../../circuit/timing/matching-start'
import { describeModel, OSCILLATION } from '../../circuit/timing/together'
import type { Oracle } from '../../cnf/oracle'
import { toFault } from '../../fault'
import { listedBriefly } from '../../words'
import type { LoadedCircuit } from '../circuit/loaded-circuit'
import { plainTrace } from '../circuit/traces'
import { compareFairly, verdictOn, type CircuitVerdict } from '../circuit/verdict'
import type { Mark } from './mark'
import { MatchUp } from './match-up'
import type { Standard } from './standard'

/** Up to this many signals in both circuits, each output's verdict and a repair take no time to speak of. */
const MAX_SMALL_SIGNALS = 2000

const SEARCHED = {
  settled: '',
  none: '; no pairing of the ports that are left makes the circuits equal',
  'given up': '; the search for a pairing that makes the circuits equal was given up',
}

export interface Judging {
  /** Without it, ports are paired by name, and by search where that does not settle it. */
  match?: CheckSettings['match']
  bound?: number
  /** When to go on after a difference, to each output's verdict and a repair. */
  detail?: 'if small' | 'always'
  withCheck?: boolean
  oracle?: Oracle
  shouldStop(): boolean
}

type Judgement = Omit<Mark, 'circuits'>

/** Throws a `PortMismatch` if a port of a table or of test vectors does not fit. */
export async function judge(standard: Standard, submission: LoadedCircuit, how: Judging): Promise<Judgement> {
  if (!('vectors' in standard)) return judgeBy(new MatchUp(standard, submission), submission, how)
  const { vectors } = standard
  const { netlist } = submission
  const rows = vectors.runs.flat().length
  if (netlist.latches.length > 0 || !fitInTable(vectors)) return judgeRun(vectors, submission, rows, how)
  const table = vectorsAsTable(vectors, netlist)
  const held = table.inputs.filter((name) => !vectors.columns.includes(name))
  const isZero = (port: Port): boolean => !held.includes(port.name) || restingValue(port, vectors) === '0'
  const taken = netlist.inputs.every(isZero) ? '0' : 'the default value'
  if (held.length > 0)
    submission.warn({
      message: `the test vectors have no column for ${listedBriefly(held)}, so ${taken} is taken`,
    })
  const matchUp = new MatchUp({ table }, submission)
  return { ...(await judgeBy(matchUp, submission, how)), tests: { rows } }
}

function judgeRun(
  vectors: Vectors,
  submission: LoadedCircuit,
  rows: number,
  { shouldStop }: Judging,
): Judgement {
  const { netlist } = submission
  const run = runVectors(vectors, netlist, shouldStop)
  if (!run) return { verdict: 'unknown' }
  const { outputs, unchecked, failure, raceLine } = run
  if (raceLine !== undefined)
    submission.warn({
      message: `the test on line ${raceLine} changes a clock together with other inputs, so the delays of gates may decide it; a C changes the clock last`,
    })
  return {
    verdict: failure ? 'different' : 'equivalent',
    outputs: [...outputs].map(([name, isRight]) => ({ name, status: isRight ? 'equivalent' : 'different' })),
    unchecked,
    tests: { rows, failure: failure && { ...failure, trace: plainTrace(netlist, failure.trace) } },
  }
}

async function judgeBy(matchUp: MatchUp, submission: LoadedCircuit, how: Judging): Promise<Judgement> {
  const { match, bound, detail, withCheck, oracle, shouldStop } = how
  function attempt(settings: CheckSettings): { miter: Miter; comparison: CircuitVerdict } | PortMismatch {
    try {
      const miter = matchUp.miter(settings)
      return { miter, comparison: verdictOn(miter, { shouldStop, bound, oracle }) }
    } catch (error) {
      if (error instanceof PortMismatch) return error
      throw error
    }
  }

  const isSubmissionFirst = matchUp.side === 0
  let outcome = attempt({ match })
  const maySearch = !match && (outcome instanceof PortMismatch || outcome.comparison.status === 'different')
  const found = !maySearch
    ? 'settled'
    : matchUp.search((pairs) => {
        const tried = attempt(pairs)
        if (tried instanceof PortMismatch || tried.comparison.status === 'different') return false
        if (tried.comparison.status === 'unknown') return undefined
        outcome = tried
        return true
      }, shouldStop)
  if (found === 'given up' && shouldStop()) return { verdict: 'unknown' }
  const check = withCheck
    ? matchUp.check(outcome instanceof PortMismatch ? undefined : outcome.miter)
    : undefined
  if (outcome instanceof PortMismatch) {
    const searched = typeof found === 'string' ? SEARCHED[found] : ''
    const fault = { ...toFault(outcome), message: outcome.reason + (searched || outcome.hint) }
    const pairs = matchUp.likeliest(shouldStop)
    const tried = found === 'settled' ? outcome : attempt(pairs)
    const example =
      tried instanceof PortMismatch || !tried.comparison.trace
        ? undefined
        : {
            pairs: matchUp.describe(pairs),
            isEveryPairingWrong: found === 'none',
            comparison: tried.comparison,
            wrong: wrongValues(tried.comparison, tried.miter, matchUp.side),
          }
    return { verdict: 'ports do not match', fault, example, check, isSubmissionFirst }
  }

  const { miter, comparison } = outcome
  if (oracle && comparison.isSequential && bound === undefined) submission.warn({ message: NEEDS_A_BOUND })
  // The job says once which model is used, and for a whole class if the reference calls for it.
  const onModel = miter.circuits.flatMap(describeModel)
  for (const message of miter.remarks) if (!onModel.includes(message)) submission.warn({ message })
  if (comparison.assumed) submission.warn({ message: comparison.assumed })
  if (found === 'given up')
    submission.warn({ message: `ports without a name are paired in their order${SEARCHED[found]}` })
  const judgement = {
    verdict: comparison.status,
    comparison,
    isSubmissionFirst,
    wrong: wrongValues(comparison, miter, matchUp.side),
    unchecked: comparison.unchecked,
    pairs: typeof found === 'string' ? undefined : matchUp.describe(found),
    check,
  }
  const isDetailed = detail === 'always' || (detail && miter.netlist.gates.length <= MAX_SMALL_SIGNALS)
  if (!isDetailed || comparison.status === 'unknown') return judgement
  const outputs = verdictByOutput(miter, comparison, how)
  if (comparison.status === 'equivalent') return { ...judgement, outputs }
  if (comparison.isSequential)
    return { ...judgement, outputs, someStartAgrees: someStartAgrees(miter, comparison, how) }
  const { repairOf } = await import('./repair')
  const miterFor = (_: unknown, version: Netlist): Miter => matchUp.miter({ match }, version)
  return { ...judgement, outputs, repair: repairOf(submission, { side: matchUp.side, miterFor }, shouldStop) }
}

/** On one clock a register without a start value must agree from every start. Undefined if there is none, or it is open. */
function someStartAgrees(miter: Miter, { trace }: CircuitVerdict, how: Judging): boolean | undefined {
  if (miter.isFiner || miter.unreset || Object.keys(trace?.start ?? {}).length === 0) return undefined
  const { start } = findMatchingStart({ miter, comparison: compare(miter, how) }, how)
  return start === undefined || start === 'given up' ? undefined : start === 'found'
}

/** A bus that a table leaves open in part has no one value to expect. `side` is the submission's. */
function wrongValues(
  { seen, differing, partlyChecked }: CircuitVerdict,
  miter: Miter,
  side: 0 | 1,
): Mark['wrong'] {
  const isOpenInPart = (name: string): boolean =>
    partlyChecked.includes(name) && (miter.cares.get(name)?.length ?? 0) > 1
  return seen
    ?.at(-1)
    ?.filter(({ name }) => differing.includes(name) && !isOpenInPart(name))
    .map(({ name, a, b }) => ({ name, given: [a, b][side], expected: [b, a][side] }))
}

function verdictByOutput(
  miter: Miter,
  known: CircuitVerdict,
  { bound, oracle, shouldStop }: Judging,
): Mark['outputs'] {
  const { netlist } = miter
  const all =
    known.status === 'different' && !known.isSequential
      ? compare(miter, { shouldStop, oracle, everyOutput: true }).outputs
      : undefined
  function verdictAt(place: number): { status: Verdict; upToFrame?: number } {
    const port = netlist.outputs[place]
    if (known.status === 'equivalent' || known.differing.includes(port.name))
      return { status: known.status, upToFrame: known.upToFrame }
    const alone = { ...miter, netlist: { ...netlist, outputs: [port] }, differs: port.bits[0] }
    if (all) return { status: all[place].status }
    const { status, upToFrame } = compareFairly(alone, { shouldStop, bound, oracle }).comparison
    return { status, upToFrame }
  }
  // An oscillation is no output of the user's, and the counterexample tells of it.
  return netlist.outputs.flatMap(({ name }, place) =>
    known.unchecked.includes(name) || name === OSCILLATION ? [] : { name, ...verdictAt(place) },
  )
}
