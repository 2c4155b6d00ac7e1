// MiniZinc's own flags for several solutions, and its lines between them.
import { Option } from 'commander'
import type { Source } from '@engine/problems/source'
import { ask } from './ask'
import { wholeNumber, type Options } from './options'
import { print, printLine } from './output'
import { exitCodes } from './subcommand'

export interface SeriesOptions {
  allSolutions?: boolean
  numSolutions?: number
  intermediate?: boolean
}

const AFTER_SOLUTION = '----------'
const COMPLETE = '=========='
const UNSATISFIABLE = '=====UNSATISFIABLE====='
const UNKNOWN = '=====UNKNOWN====='

export const seriesOptions = (): Option[] =>
  [
    new Option('-a, --all-solutions', 'as MiniZinc: every solution, or with an objective each better one'),
    new Option('-n, --num-solutions <n>', 'as MiniZinc: at most n solutions').argParser(wholeNumber(0)),
    new Option('-i, --intermediate', 'as MiniZinc: each better solution on the way to the best'),
  ].map((option) => option.conflicts(['all', 'limit', 'json', 'random', 'proof', 'output']))

export const asksForSeries = ({ allSolutions, numSolutions, intermediate }: SeriesOptions): boolean =>
  allSolutions === true || intermediate === true || numSolutions !== undefined

/** Gives the exit code. */
export async function printSeries(source: Source, options: Options & SeriesOptions): Promise<number> {
  const { allSolutions = false, numSolutions = allSolutions ? 0 : 1, intermediate = false } = options
  // To MiniZinc, 0 solutions are all of them.
  const input = { source, limit: numSolutions || undefined, showsSteps: allSolutions || intermediate }
  let hasSolution = false
  const result = await ask('series', input, options, (texts) => {
    hasSolution = true
    return print(texts.map((text) => `${text}${text && '\n'}${AFTER_SOLUTION}\n`).join(''))
  })
  const { ending = 'stopped' } = result ?? {}
  if (ending === 'complete') await printLine(hasSolution ? COMPLETE : UNSATISFIABLE)
  else if (!hasSolution) await printLine(UNKNOWN)
  return ending === 'stopped' ? exitCodes.undecided : exitCodes.answered
}
