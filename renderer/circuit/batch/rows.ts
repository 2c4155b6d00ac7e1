// A submission's line in the table, and in the file that is exported.
import {
  countedVerdict,
  describeDifference,
  describeStart,
  describeTests,
  describeUnchecked,
  notesOn,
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
  verdict: Exclude<Mark['verdict'], 'unknown'> | 'waiting' | 'equivalent in part' | 'undecided'
  detail: string
  mark?: Mark
  remarks: Fault[]
}

function detailOf(mark: Mark): string {
  const { fault, tests, comparison, unchecked = [] } = mark
  if (fault) return describeFault(fault.line ? fault : { message: fault.message })
  if (tests?.failure) return describeTests(tests)
  const start = mark.start && (mark.start === 'zero' ? 'from 0' : 'after a reset')
  if (comparison?.trace) return [start, describeDifference(mark)].filter(Boolean).join(', ')
  const { upToFrame, isAssuming, partlyChecked = [] } = comparison ?? {}
  const limits = [
    start,
    upToFrame !== undefined && `for ${counted(upToFrame, 'step')}`,
    isAssuming && 'where the assumption holds',
    tests ? describeTests(tests) : partlyChecked.length > 0 && 'where the table gives a value',
    describeUnchecked(unchecked),
  ]
  return limits.filter(Boolean).join('; ')
}

export function judged(outcome: JobOutcome<'mark'>): Pick<Row, 'verdict' | 'detail' | 'mark'> {
  const mark = outcome.state === 'done' ? outcome.result : undefined
  if (!mark || mark.verdict === 'unknown') {
    const detail = 'fault' in outcome ? outcome.fault.message : `stopped, or not done in ${SECONDS_EACH} s`
    return { verdict: 'undecided', detail, mark }
  }
  const isInPart = mark.verdict === 'equivalent' && Boolean(mark.unchecked?.length)
  return { verdict: isInPart ? 'equivalent in part' : mark.verdict, detail: detailOf(mark), mark }
}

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
    mark?.outputs?.map((output) => `${output.name}: ${output.status}`).join('\n') ?? '',
    mark ? [describeStart(mark) ?? [], notesOn(mark)].flat().join('\n') : '',
  ])
  return [['File', 'Verdict', 'Detail', 'Remarks', 'Circuit', 'Outputs', 'Notes'], ...lines]
    .map(csvLine)
    .join('')
}
