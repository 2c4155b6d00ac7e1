import { Option } from 'commander'
import { describeUnchecked } from '@engine/circuit/coverage'
import { describeFault, InputError, toFault } from '@engine/fault'
import type { InputOf, ResultOf } from '@engine/jobs/jobs'
import type { JobOutcome } from '@engine/jobs/protocol/messages'
import { describeExample, type Mark } from '@engine/problems/marking/mark'
import type { Source } from '@engine/problems/source'
import { listed } from '@engine/words'
import { ask, submit } from '../ask'
import {
  describeMark,
  fieldsOf,
  markingOptions,
  readChosen,
  statusOf,
  tallyOf,
  type MarkingOptions,
} from '../marking'
import { boundOption, SEARCHING, type Options } from '../options'
import { printFault, printJson, printLine } from '../output'
import { describeStop, describeTrace } from '../traces'
import { exitCodes, report, reportUndecided, type Subcommand } from '../subcommand'

type EquivOptions = Options & MarkingOptions & { match?: 'name' | 'position'; bound?: number }

export const equiv: Subcommand<EquivOptions> = {
  usage: 'equiv <reference> [files...]',
  summary: 'compare each circuit with the first, or the two circuits of one document',
  options: ['circuit', 'format', 'root', ...SEARCHING, 'solver'],
  ownOptions: [
    new Option('--match <how>', 'how ports are paired (default: by name, then by search)').choices([
      'name',
      'position',
    ]),
    boundOption(),
    ...markingOptions(),
  ],

  async run([referencePath, ...paths], options) {
    const { match, bound, tests, rule, assume, detail, start, reset } = options
    if (reset !== undefined && start !== 'reset')
      throw new InputError(`--reset does not go with --start ${start}`)
    const source = await readChosen(referencePath, options)
    if (paths.length > 1) return markMany(source, paths, options)
    if (paths.length > 0 || tests)
      return markOne(source, paths.length > 0 ? await readChosen(paths[0], options) : source, options)
    if (rule || assume || detail)
      throw new InputError('--rule, --assume and --detail need a file to compare with the reference')
    if (start) throw new InputError('--start and --reset need a file to compare with the reference')
    const result = await ask('compare', { source, match, bound }, options)
    return result ? report(options, summaryOf(result), describe(result)) : reportUndecided(options)
  },
}

function requestFor(reference: Source, submission: Source, options: EquivOptions): InputOf<'mark'> {
  const { match, bound, tests, rule, assume, detail, start, reset } = options
  return {
    reference,
    submission,
    match,
    bound,
    usesTests: tests,
    rules: rule,
    assumption: assume,
    start,
    reset,
    detail: detail ? 'always' : undefined,
  }
}

const summaryOfMark = (mark: Mark): { status: ReturnType<typeof statusOf> } => ({
  ...(mark.comparison && summaryOf(mark.comparison)),
  status: statusOf(mark),
  ...fieldsOf(mark),
})

const wordsFor = (mark: Mark): string => describeMark(mark, mark.comparison && describe(mark.comparison))

async function markOne(reference: Source, submission: Source, options: EquivOptions): Promise<number> {
  const mark = await ask('mark', requestFor(reference, submission, options), options)
  if (!mark) return reportUndecided(options)
  if (!mark.fault) return report(options, summaryOfMark(mark), wordsFor(mark))
  const kind = mark.verdict === 'ports do not match' ? 'ports do not match: ' : ''
  const example = mark.example ? `. ${describeExample(mark.example)}` : ''
  throw new InputError(kind + mark.fault.message + example, mark.fault)
}

/** All are started at once, and printed in the order given. A bad file spoils only its own line. */
async function markMany(reference: Source, paths: string[], options: EquivOptions): Promise<number> {
  const outcomes: Promise<JobOutcome<'mark'>>[] = []
  const remarks = paths.map(() => new Set<string>())
  for (const [index, path] of paths.entries()) {
    const unread = (error: unknown): JobOutcome<'mark'> => ({
      state: 'done',
      result: { verdict: 'unreadable', circuits: [], fault: toFault(error) },
    })
    const read = readChosen(path, options)
    function mark(submission: Source): Promise<JobOutcome<'mark'>> {
      const request = requestFor(reference, submission, options)
      return submit(
        'mark',
        { ...request, detail: request.detail ?? 'if small' },
        options,
        undefined,
        (remark) => {
          // Those on the reference are in the summary at the end.
          if (remark.file === submission.file.name) remarks[index].add(describeFault(remark))
        },
      )
    }
    outcomes.push(read.then(mark, unread))
    await read.catch(() => {})
  }
  const marks: Mark[] = []
  for (const [index, file] of paths.entries()) {
    const outcome = await outcomes[index]
    if (outcome.state === 'refused') throw new InputError(outcome.fault.message, outcome.fault)
    const mark: Mark =
      outcome.state === 'done'
        ? outcome.result
        : { verdict: 'unknown', circuits: [], fault: 'fault' in outcome ? outcome.fault : undefined }
    marks.push(mark)
    if (mark.fault) printFault(mark.fault)
    const warnings = remarks[index].size > 0 ? [...remarks[index]] : undefined
    await (options.json
      ? printJson({ file, ...summaryOfMark(mark), warnings })
      : printLine(`${file}: ${wordsFor(mark).replace(/\n/g, '; ')}`))
  }
  const { summary, words } = tallyOf(marks)
  const code = await report(options, summary, words)
  return summary.unreadable > 0 ? exitCodes.badInput : code
}

function summaryOf({
  status,
  trace,
  differing,
  isSequential,
  upToFrame,
  safeFrames,
  unchecked,
  partlyChecked,
  model,
}: ResultOf<'compare'>): Pick<ResultOf<'compare'>, 'status'> {
  const run = trace &&
    isSequential && { frame: trace.frames.length - 1, start: trace.start, trace: trace.frames }
  return {
    status,
    ...(trace && { solution: trace.frames.at(-1), outputs: differing }),
    ...run,
    ...(model && { model }),
    ...(isSequential && status === 'equivalent' && { forever: upToFrame === undefined, bound: upToFrame }),
    ...(safeFrames && { safeFrames }),
    ...(unchecked.length > 0 && { unchecked }),
    ...(partlyChecked.length > 0 && { partlyChecked }),
  }
}

function describe(result: ResultOf<'compare'>): string {
  const { status, trace, differing, isSequential, upToFrame } = result
  if (status === 'unknown') return describeStop(result.safeFrames, 'They agree')
  const model = result.model ? ' (finer model)' : ''
  if (!trace) {
    const time = !isSequential ? '' : upToFrame === undefined ? ', for ever' : ` in frames 0 to ${upToFrame}`
    const limits = [
      result.isAssuming && 'the assumption holds',
      result.partlyChecked.length > 0 && 'the table gives a value',
    ]
    const where = listed(limits.filter((limit) => limit !== false))
    const unchecked = describeUnchecked(result.unchecked)
    return `Equivalent${time}${model}${where && ` where ${where}`}${unchecked ? `, but ${unchecked}` : ''}.`
  }
  const where = listed(
    differing.length > 8 ? [...differing.slice(0, 7), `${differing.length - 7} more`] : differing,
  )
  return `Different at ${where}${isSequential ? ` in frame ${trace.frames.length - 1}` : ''}${model}.\n${describeTrace(trace, isSequential)}`
}
