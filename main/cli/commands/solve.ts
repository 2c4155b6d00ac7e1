import { Option } from 'commander'
import { InputError } from '@engine/fault'
import type { Family } from '@engine/formats/file-type'
import { typeOf } from '@engine/problems/type-of'
import type { Source } from '@engine/problems/source'
import { ask } from '../ask'
import { readSource } from '../input'
import { asksForSeries, printSeries, seriesOptions, type SeriesOptions } from '../minizinc-series'
import { READING, SEARCHING, wholeNumber, type Options } from '../options'
import { print, showProgress } from '../output'
import { checkResultFile, resultOptions, saveResult, type ResultOptions } from '../result-file'
import {
  competitionStyle,
  jsonStyle,
  maxSatStyle,
  plainStyle,
  progressLine,
  type Listing,
  type Style,
  type Verdict,
} from '../solve-styles'
import { streamTo, type Write } from '../stream-file'
import type { Subcommand } from '../subcommand'
import { compileThriftily } from '../thrifty-compiler'

interface SolveOptions extends ResultOptions, SeriesOptions {
  all?: boolean
  limit?: number
  proof?: string
  random?: boolean
  seed?: number
  uniform?: boolean
}

const MAX_SEED = 2 ** 32 - 1
const STYLES: Partial<Record<Family, Style>> = { clauses: competitionStyle, maxsat: maxSatStyle }

export const solve: Subcommand<SolveOptions> = {
  usage: 'solve <file> [data...]',
  summary: 'find one solution, the best one, or all',
  options: [...READING, ...SEARCHING, 'solver', 'race'],
  ownOptions: [
    new Option('--all', 'list every solution'),
    new Option('--limit <n>', 'list at most n solutions').argParser(wholeNumber(1)),
    new Option('--random', 'draw a solution at random'),
    new Option('--seed <n>', 'repeat a random draw')
      .argParser(wholeNumber(0, MAX_SEED))
      .implies({ random: true }),
    new Option('--uniform', 'draw only once all are counted, however long that takes').implies({
      random: true,
    }),
    new Option('--proof <file>', 'write a DRAT proof, for when there is no solution'),
    ...seriesOptions(),
    ...resultOptions(),
  ],

  async run([path, ...dataPaths], options) {
    const listsMany = options.all || options.limit !== undefined
    if (listsMany && options.proof) throw new InputError('--proof cannot go with --all or --limit')
    if (listsMany && options.solver) throw new InputError('--solver cannot go with --all or --limit')
    if (listsMany && options.output) throw new InputError('--output cannot go with --all or --limit')
    if (options.random && (listsMany || options.proof || options.solver))
      throw new InputError('--random cannot go with --all, --limit, --proof or --solver')
    const source = await readSource(path, options, dataPaths)
    await checkResultFile(source, options)
    const family = typeOf(source)?.family
    if (asksForSeries(options)) {
      if (family === 'minizinc' || family === 'flatzinc') return printSeries(source, options)
      throw new InputError('-a, -n and -i are for MiniZinc models; use --all or --limit', {
        file: source.file.name,
      })
    }
    const style = options.json ? jsonStyle : ((family && STYLES[family]) ?? plainStyle)
    if (listsMany) {
      const listing = await listAll(source, style, options)
      await print(style.listingEnd(listing))
      return style.exitCode(listing.status)
    }
    if (family === 'clauses' && !options.random) compileThriftily()
    const verdict = await (options.random ? drawOne : findOne)(source, style, options)
    await print(style.verdict(verdict))
    const { status, solution, bound } = verdict
    if (solution)
      await saveResult(source, solution.values, { status, objective: solution.objective, bound }, options)
    return style.exitCode(status)
  },
}

async function findOne(source: Source, style: Style, options: Options & SolveOptions): Promise<Verdict> {
  const soFar: Verdict = { status: 'unknown' }
  let verdict: Verdict | undefined
  const search = async (writeProof?: Write): Promise<boolean> => {
    const input = {
      source,
      print: style.print,
      keepsValues: options.output !== undefined,
      proof: writeProof !== undefined,
    }
    verdict = await ask('solve', input, options, async (events) => {
      for (const event of events)
        if (!('proof' in event))
          Object.assign(soFar, { solution: event.better ?? soFar.solution, bound: event.bound })
      if (soFar.solution) showProgress(progressLine(soFar))
      await writeProof?.(events.flatMap((event) => ('proof' in event ? [event.proof] : [])))
    })
    return verdict !== undefined && verdict.status !== 'unknown'
  }
  await (options.proof ? streamTo(options.proof, search) : search())
  return verdict ?? soFar
}

async function drawOne(source: Source, style: Style, options: Options & SolveOptions): Promise<Verdict> {
  const { seed = Math.floor(Math.random() * MAX_SEED), uniform: insists, output } = options
  let drawn: Verdict | undefined
  const input = { source, seed, insists, print: style.print, keepsValues: output !== undefined }
  const result = await ask('draw', input, options, ([solution]) => {
    drawn = { status: 'sat', solution, draw: { seed, among: solution.among } }
  })
  return drawn ?? { status: result?.complete ? 'unsat' : 'unknown' }
}

async function listAll(source: Source, style: Style, options: Options & SolveOptions): Promise<Listing> {
  const { limit } = options
  let listed = 0
  const result = await ask('enumerate', { source, limit, print: style.print }, options, (solutions) =>
    print(solutions.map((solution) => style.listed(solution, ++listed)).join('')),
  )
  const complete = result?.complete === true
  // Reaching the limit answers what was asked; a stop does not.
  const status = !complete && listed !== limit ? 'unknown' : listed > 0 ? 'sat' : 'unsat'
  return { status, listed, complete }
}
