// What is said of one submission.
import type { Verdict } from '../../circuit/compare'
import { explainLapses } from '../../circuit/lapses'
import type { Reset } from '../../circuit/reset'
import type { CheckSettings } from '../../circuit/settings'
import { OSCILLATION } from '../../circuit/timing/together'
import type { Fault } from '../../fault'
import { counted, formatNumber, listed, listedBriefly } from '../../words'
import type { CircuitVerdict } from '../circuit/verdict'
import type { PlainNumber, PlainTrace } from '../circuit/traces'
import { describeRun } from './run-words'

export interface FoundPair {
  direction: 'input' | 'output'
  reference: string
  submission: string
}

export interface Mark {
  verdict: Verdict | 'breaks a rule' | 'ports do not match' | 'unreadable'
  /** The circuit that was marked, and those of its file that could be. */
  circuit?: string
  circuits: string[]
  /** Why it was not compared. */
  fault?: Fault
  comparison?: CircuitVerdict
  /** In the comparison, as it is against a table or formulas. */
  isSubmissionFirst?: boolean
  /** Where its runs began, if not simply at the circuits' own start values. */
  start?: 'zero' | Reset
  /** Against test vectors: how many there are. With flip-flops, also the first that fails. */
  tests?: { rows: number; failure?: { line: number; outputs: string[]; trace: PlainTrace } }
  /** The outputs that are wrong at the end of the comparison's trace. */
  wrong?: { name: string; given: PlainNumber; expected: PlainNumber }[]
  /** Of a difference on one clock, with registers that have no start value: whether giving them one would mend it. */
  someStartAgrees?: boolean
  /** Where ports do not match: one way to pair those that are left, and how the circuits then differ. */
  example?: {
    pairs: FoundPair[]
    isEveryPairingWrong: boolean
    comparison: CircuitVerdict
    wrong: Mark['wrong']
  }
  /** The outputs that are compared with nothing. */
  unchecked?: string[]
  /** With `upToFrame`, an output is equivalent only so far. */
  outputs?: { name: string; status: Verdict; upToFrame?: number }[]
  /** The ports that were paired by search, since their names did not settle it. */
  pairs?: FoundPair[]
  /** Of a difference: how the submission's reset is unlike the reference's, as a sentence. */
  resetFault?: string
  broken?: { rule: string; offence: string }[]
  /** One change that is proved to make it equivalent. */
  repair?: string
  /** A table or formulas that it was compared with, in the names of its own ports. */
  check?: Pick<CheckSettings, 'table' | 'formulas'>
}

export function describeTests({ rows, failure }: NonNullable<Mark['tests']>): string {
  return failure
    ? `at ${listedBriefly(failure.outputs)}, in the test on line ${failure.line}`
    : `on ${counted(rows, 'test vector')}`
}

/** What a counterexample takes for the registers that have no start value. Empty if there are none. */
export function describeOpenStart({
  comparison,
  someStartAgrees,
}: Pick<Mark, 'comparison' | 'someStartAgrees'>): string {
  const unreset = comparison?.afterReset && new Set(comparison.afterReset.unreset.flat())
  const starts = Object.entries(comparison?.trace?.start ?? {}).filter(([name]) => unreset?.has(name) ?? true)
  if (starts.length === 0) return ''
  const begins = `run begins with ${listedBriefly(starts.map((start) => start.join('=')))}`
  if (unreset) return `This ${begins}, which the reset does not always set`
  if (someStartAgrees)
    return `For want of a start value, this ${begins}. With suitable start values the circuits would agree`
  return `This ${begins}${someStartAgrees === false ? ', but no start value would make the circuits agree' : ''}`
}

/** As a sentence. Undefined if the circuits simply began at their own start values. */
export function describeStart({ start }: Pick<Mark, 'start'>): string | undefined {
  if (start === 'zero') return 'Flip-flops without a start value begin at 0.'
  return (
    start && `Compared after a reset: each run begins with ${start.input}=${start.level} for one clock cycle.`
  )
}

/** A counterexample in words, with the inputs of each step. Empty if there is none. */
export function describeDifference({
  comparison,
  wrong = [],
  someStartAgrees,
}: Pick<Mark, 'comparison' | 'wrong' | 'someStartAgrees'>): string {
  if (!comparison?.trace) return ''
  const { trace, differing } = comparison
  const outputs = differing.map((name) => {
    const values = wrong.find((output) => output.name === name)
    if (values) return `${name} is ${values.given}, not ${values.expected}`
    return name === OSCILLATION ? 'only one of the circuits oscillates' : `${name} differs`
  })
  return [
    [describeRun(trace, comparison), outputs.join('; ')].filter(Boolean).join(': '),
    describeOpenStart({ comparison, someStartAgrees }),
    explainLapses(wrong.flatMap(({ given, expected }) => [given, expected])),
  ]
    .filter(Boolean)
    .join('. ')
}

const describePairs = (pairs: readonly FoundPair[]): string =>
  listed(pairs.map(({ reference, submission }) => `${submission} as ${reference}`))

export const describeExample = (example: NonNullable<Mark['example']>): string =>
  `With ${describePairs(example.pairs)}, they differ ${describeDifference(example).replace(/\.?$/, '.')}`

/**
 * Ports that fit in their widths, and differ however they are paired, show a fault in the logic and not in the names.
 * The window says so. The command line keeps the status that it has always given.
 */
export function underLikeliestPairing(mark: Mark): Mark {
  if (!mark.example?.isEveryPairingWrong) return mark
  const { pairs, comparison, wrong } = mark.example
  return { ...mark, verdict: 'different', pairs, comparison, wrong, fault: undefined, example: undefined }
}

/** The sentences that follow the verdict. */
export function notesOn({ verdict, pairs, example, resetFault, broken = [], repair }: Mark): string[] {
  const onPairs = (told: string): string =>
    verdict === 'different'
      ? `Names do not settle the ports. This run takes ${told}; no pairing makes the circuits equal.`
      : `Ports were paired by search, not by name: ${told}.`
  return [
    ...(resetFault ? [resetFault] : []),
    ...(pairs ? [onPairs(describePairs(pairs))] : []),
    ...(example ? [describeExample(example)] : []),
    ...broken.map(({ rule, offence }) => `Breaks "${rule}": ${offence}.`),
    ...(repair ? [`Repair: ${repair}.`] : []),
  ]
}

/** "3 different", "2 that break a rule". */
export function countedVerdict(count: number, verdict: string): string {
  if (verdict === 'breaks a rule') return counted(count, 'that breaks a rule', 'that break a rule')
  return `${formatNumber(count)} ${verdict === 'ports do not match' ? `whose ${verdict}` : verdict}`
}
