import { Option } from 'commander'
import { describeUnchecked } from '@engine/circuit/coverage'
import { describeFault, InputError, toFault, type Fault } from '@engine/fault'
import type { ResultOf } from '@engine/jobs/jobs'
import type { JobOutcome } from '@engine/jobs/protocol/messages'
import type { Source } from '@engine/problems/source'
import { counted, listed } from '@engine/words'
import { ask, submit } from '../ask'
import { readSource } from '../input'
import { boundOption, SEARCHING, type Options } from '../options'
import { printFault, printJson, printLine } from '../output'
import { describeTrace } from '../traces'
import { exitCodes, report, reportUndecided, type Subcommand } from '../subcommand'

type EquivOptions = Options & { match?: 'name' | 'position'; bound?: number }

export const equiv: Subcommand<EquivOptions> = {
  usage: 'equiv <reference> [files...]',
  summary: 'compare each circuit with the first, or the two circuits of one document',
  options: ['circuit', 'format', ...SEARCHING],
  ownOptions: [
    new Option('--match <how>', 'how ports are paired (default: name)').choices(['name', 'position']),
    boundOption(),
  ],

  async run([referencePath, ...paths], options) {
    const source = await readSource(referencePath, options)
    if (paths.length > 1) return compareMany(source, paths, options)
    const other = paths.length > 0 ? await readSource(paths[0], options) : undefined
    const result = await ask(
      'compare',
      { source, other, match: options.match, bound: options.bound },
      options,
    )
    return result ? report(options, summaryOf(result), describe(result)) : reportUndecided(options)
  },
}

/** All are started at once, and printed in the order given. A bad file spoils only its own line. */
async function compareMany(source: Source, paths: string[], options: EquivOptions): Promise<number> {
  const { match, bound } = options
  const outcomes: Promise<JobOutcome<'compare'>>[] = []
  const remarks = paths.map(() => new Set<string>())
  for (const [index, path] of paths.entries()) {
    const refused = (error: unknown): JobOutcome<'compare'> => ({ state: 'refused', fault: toFault(error) })
    const read = readSource(path, options)
    const compare = (other: Source): Promise<JobOutcome<'compare'>> =>
      submit('compare', { source, other, match, bound }, options, undefined, (remark) => {
        // Those on the reference are in the summary at the end.
        if (remark.file === other.file.name) remarks[index].add(describeFault(remark))
      })
    outcomes.push(read.then(compare, refused))
    await read.catch(() => {})
  }
  const tally = { equivalent: 0, different: 0, unknown: 0, unreadable: 0 }
  for (const [index, file] of paths.entries()) {
    const outcome = await outcomes[index]
    const fault: Fault | undefined = 'fault' in outcome ? outcome.fault : undefined
    if (fault?.file === source.file.name && file !== fault.file) throw new InputError(fault.message, fault)
    if (fault) printFault(fault)
    const result = outcome.state === 'done' ? outcome.result : undefined
    const summary = result
      ? summaryOf(result)
      : { status: outcome.state === 'refused' ? ('unreadable' as const) : ('unknown' as const), error: fault }
    const words = result
      ? describe(result).replace(/\n/g, '; ')
      : fault
        ? `Unreadable: ${describeFault({ ...fault, file: undefined })}`
        : 'Undecided.'
    tally[summary.status]++
    const warnings = remarks[index].size > 0 ? [...remarks[index]] : undefined
    await (options.json ? printJson({ file, ...summary, warnings }) : printLine(`${file}: ${words}`))
  }
  const status =
    tally.different > 0 ? 'different' : tally.equivalent === paths.length ? 'equivalent' : 'unknown'
  const counts = Object.entries(tally).flatMap(([kind, count]) => (count > 0 ? `${count} ${kind}` : []))
  const code = await report(
    options,
    { status, ...tally },
    `${counted(paths.length, 'file')}: ${listed(counts)}.`,
  )
  return tally.unreadable > 0 ? exitCodes.badInput : code
}

function summaryOf({
  status,
  trace,
  differing,
  isSequential,
  upToFrame,
  unchecked,
  partlyChecked,
}: ResultOf<'compare'>): Pick<ResultOf<'compare'>, 'status'> {
  const run = trace &&
    isSequential && { frame: trace.frames.length - 1, start: trace.start, trace: trace.frames }
  return {
    status,
    ...(trace && { solution: trace.frames.at(-1), outputs: differing }),
    ...run,
    ...(isSequential && !trace && { bound: upToFrame }),
    ...(unchecked.length > 0 && { unchecked }),
    ...(partlyChecked.length > 0 && { partlyChecked }),
  }
}

function describe(result: ResultOf<'compare'>): string {
  const { status, trace, differing, isSequential, upToFrame } = result
  if (status === 'unknown') return 'Undecided: the search was stopped.'
  if (!trace) {
    const time = !isSequential ? '' : upToFrame === undefined ? ', for ever' : ` in frames 0 to ${upToFrame}`
    const limits = [
      result.isAssuming && 'the assumption holds',
      result.partlyChecked.length > 0 && 'the table gives a value',
    ]
    const where = listed(limits.filter((limit) => limit !== false))
    const unchecked = describeUnchecked(result.unchecked)
    return `Equivalent${time}${where && ` where ${where}`}${unchecked ? `, but ${unchecked}` : ''}.`
  }
  const where = listed(
    differing.length > 8 ? [...differing.slice(0, 7), `${differing.length - 7} more`] : differing,
  )
  return `Different at ${where}${isSequential ? ` in frame ${trace.frames.length - 1}` : ''}.\n${describeTrace(trace, isSequential)}`
}
