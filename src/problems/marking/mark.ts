// What is said of one submission.
import type { Verdict } from '../../circuit/compare'
import type { CheckSettings } from '../../circuit/settings'
import type { Fault } from '../../fault'
import { counted, formatNumber, listed, listedBriefly } from '../../words'
import type { CircuitVerdict } from '../circuit/verdict'
import type { PlainNumber, PlainTrace } from '../circuit/traces'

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
  /** Against test vectors: how many there are. With flip-flops, also the first that fails. */
  tests?: { rows: number; failure?: { line: number; outputs: string[]; trace: PlainTrace } }
  /** The outputs that are wrong at the end of the comparison's trace. */
  wrong?: { name: string; given: PlainNumber; expected: PlainNumber }[]
  /** The outputs that are compared with nothing. */
  unchecked?: string[]
  outputs?: { name: string; status: Verdict }[]
  /** The ports that were paired by search, since their names did not settle it. */
  pairs?: FoundPair[]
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

/** The sentences that follow the verdict. */
export function notesOn({ pairs, broken = [], repair }: Mark): string[] {
  const found = pairs?.map(({ reference, submission }) => `${submission} as ${reference}`)
  return [
    ...(found ? [`Ports were paired by search, not by name: ${listed(found)}.`] : []),
    ...broken.map(({ rule, offence }) => `Breaks "${rule}": ${offence}.`),
    ...(repair ? [`Repair: ${repair}.`] : []),
  ]
}

/** "3 different", "2 that break a rule". */
export function countedVerdict(count: number, verdict: string): string {
  if (verdict === 'breaks a rule') return counted(count, 'that breaks a rule', 'that break a rule')
  return `${formatNumber(count)} ${verdict === 'ports do not match' ? `whose ${verdict}` : verdict}`
}
