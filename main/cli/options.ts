import { existsSync, statSync } from 'node:fs'
import { InvalidArgumentError, Option } from 'commander'
import { encodingNames, type EncodingName } from '@engine/csp/encodings/names'

export interface Options {
  encoding?: EncodingName
  colours?: number
  circuit?: string
  signal?: string
  format?: string
  root?: string
  ignoreHeader?: boolean
  data?: string[]
  cmdlineData?: string[]
  timeout?: number
  threads?: number
  race?: boolean
  solver?: string
  json?: boolean
}

export type OptionName = keyof Options

/** The options that say how a file is read as a problem. */
export const READING: OptionName[] = [
  'encoding',
  'colours',
  'circuit',
  'signal',
  'format',
  'root',
  'ignoreHeader',
  'data',
  'cmdlineData',
]

/** The options of every subcommand that searches for an answer. */
export const SEARCHING: OptionName[] = ['timeout', 'threads', 'json']

export const sharedOptions: Record<OptionName, () => Option[]> = {
  encoding: () => [
    new Option('--encoding <name>', 'how a puzzle becomes clauses (default: auto)').choices(encodingNames),
  ],
  colours: () => [
    new Option('--colours <k>', 'colour a graph with k colours, not the fewest').argParser(wholeNumber(1)),
    new Option('--colors <k>').argParser(wholeNumber(1)).hideHelp(),
  ],
  circuit: () => [new Option('--circuit <name>', 'which circuit, in a file that holds several')],
  signal: () => [new Option('--signal <name>', "which of a circuit's outputs to ask about")],
  format: () => [new Option('--format <type>', "the file's type, if its extension does not say")],
  root: () => [
    new Option('--root <dir>', 'let a file refer to others anywhere under this folder').argParser(folder),
  ],
  ignoreHeader: () => [new Option('--ignore-header', 'read DIMACS whose header disagrees with its clauses')],
  data: () => [new Option('-d, --data <file>', "a MiniZinc model's data file").argParser(collect)],
  cmdlineData: () => [
    new Option('-D, --cmdline-data <data>', 'data for a MiniZinc model, as in -D "n=8;"').argParser(collect),
  ],
  timeout: () => [new Option('--timeout <seconds>', 'give up after this long').argParser(seconds)],
  threads: () => [
    new Option('--threads <n>', 'how many cores to use (default: all)').argParser(wholeNumber(1, 256)),
  ],
  race: () => [new Option('--race', 'take models as any core finds them; they may differ between runs')],
  solver: () => [new Option('--solver <command>', 'hand the clauses to another SAT solver')],
  json: () => [new Option('--json', 'print one JSON object per line')],
}

const collect = (text: string, earlier: string[] = []): string[] => [...earlier, text]

/** Makes a parser for an option's argument. */
export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const range = most < Number.MAX_SAFE_INTEGER ? `from ${least} to ${most}` : `of at least ${least}`
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text)
    throw new InvalidArgumentError(`Give a whole number ${range}.`)
  }
}

function folder(path: string): string {
  if (existsSync(path) && statSync(path).isDirectory()) return path
  throw new InvalidArgumentError('Give a folder that exists.')
}

function seconds(text: string): number {
  if (Number.isFinite(Number(text)) && Number(text) > 0) return Number(text)
  throw new InvalidArgumentError('Give a number of seconds above 0.')
}

export const boundOption = (): Option =>
  new Option('--bound <k>', 'the last frame to check, for circuits with flip-flops').argParser(wholeNumber(0))
