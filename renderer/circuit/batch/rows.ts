// A submission's line in the table, and in the file that is exported.
import {
  countedVerdict,
  describeDifference,
  describeStart,
  describeTests,
  describeUnchecked,
  notesOn,
  underLikeliestPairing,
  type Mark,
} from '@engine/window/circuits'
import { csvLine } from '@engine/window/files'
import type { JobOutcome } from '@engine/window/jobs'
import { counted, describeFault, listed, type Fault } from '@engine/window/words'
import type { Opening } from '../../../preload/host'

export const SECONDS_EACH = 30

export interface Row {
  file: Opening
  name: string
  /** The circuit that was picked for this file alone. */
  chosen?: string
  verdict: Exclude<Mark['verdict'], 'unknown'> | 'waiting' | 'equivalent in part' | 'not proved' | 'undecided'
  detail: string
  mark?: Mark
  remarks: Fault[]
}

/** How far the circuits are known to agree, if that is short of a proof: a limit was set, or the search was stopped. */
function stepsChecked({ comparison }: Mark): number | undefined {
  const { upToFrame, safeFrames = 0 } = comparison ?? {}
  return upToFrame ?? (safeFrames > 1 ? safeFrames - 1 : undefined)
}

function detailOf(mark: Mark): string {
  const { fault, tests, comparison, unchecked = [] } = mark
  if (fault) return describeFault(fault.line ? fault : { message: fault.message })
  if (tests?.failure) return describeTests(tests)
  const fromZero = mark.start === 'zero' && 'from 0'
  if (comparison?.trace) return [fromZero, describeDifference(mark)].filter(Boolean).join(', ')
  const { isSequential, isAssuming, partlyChecked = [] } = comparison ?? {}
  const steps = stepsChecked(mark)
  const limits = [
    steps !== undefined
      ? `no difference in ${counted(steps, 'step')}, not proved`
      : !tests && (isSequential ? 'proved for ever' : 'proved'),
    fromZero || (mark.start && 'after a reset'),
    isAssuming && 'where the assumption holds',
    tests ? describeTests(tests) : partlyChecked.length > 0 && 'where the table gives a value',
    describeUnchecked(unchecked),
  ]
  return limits.filter(Boolean).join('; ')
}

function verdictOf(mark: Mark): Row['verdict'] {
  const { verdict, unchecked = [] } = mark
  if (verdict !== 'equivalent' && verdict !== 'unknown') return verdict
  if (stepsChecked(mark) !== undefined) return 'not proved'
  return verdict === 'unknown' ? 'undecided' : unchecked.length > 0 ? 'equivalent in part' : verdict
}

export function judged(outcome: JobOutcome<'mark'>): Pick<Row, 'verdict' | 'detail' | 'mark'> {
  const mark = outcome.state === 'done' ? underLikeliestPairing(outcome.result) : undefined
  const verdict = mark ? verdictOf(mark) : 'undecided'
  if (mark && verdict !== 'undecided') return { verdict, detail: detailOf(mark), mark }
  const detail = 'fault' in outcome ? outcome.fault.message : `stopped, or not done in ${SECONDS_EACH} s`
  return { verdict, detail, mark }
}

/** An output that agrees only up to a limit is not called equivalent. */
export const outputsOf = (mark: Mark | undefined): NonNullable<Mark['outputs']> =>
  (mark?.outputs ?? []).map(({ name, status, upToFrame }) => ({
    name,
    status: upToFrame === undefined ? status : 'unknown',
  }))

export function summaryOf(rows: readonly Row[]): string {
  const verdicts = [...new Set(rows.map(({ verdict }) => verdict))].map((verdict) =>
    countedVerdict(rows.filter((row) => row.verdict === verdict).length, verdict),
  )
  const remarked = rows.filter(({ remarks }) => remarks.length > 0).length
  return remarked > 0 ? `${listed(verdicts)}; ${remarked} with remarks` : listed(verdicts)
}

/** The remarks that several rows have word for word. They are told once, above the table. */
export function sharedRemarks(rows: readonly Row[]): string[] {
  const messages = rows.flatMap(({ remarks }) => [
    ...new Set(remarks.flatMap(({ line, message }) => (line ? [] : message))),
  ])
  return [...new Set(messages.filter((message, place) => messages.indexOf(message) < place))]
}

export function asCsv(rows: readonly Row[], referenceRemarks: readonly Fault[]): string {
  const lines = rows.map(({ name, verdict, detail, remarks, mark }) => [
    name,
    verdict,
    detail,
    [...new Set([...remarks, ...referenceRemarks].map(describeFault))].join('\n'),
    mark?.circuits.length ? (mark.circuit ?? '') : '',
    outputsOf(mark)
      .map((output) => `${output.name}: ${output.status === 'unknown' ? 'not proved' : output.status}`)
      .join('\n'),
    mark ? [describeStart(mark) ?? [], notesOn(mark)].flat().join('\n') : '',
  ])
  return [['File', 'Verdict', 'Detail', 'Remarks', 'Circuit', 'Outputs', 'Notes'], ...lines]
    .map(csvLine)
    .join('')
}
