import type { Option } from 'commander'
import type { OptionName, Options } from './options'
import { printSummary, printLine } from './output'

export const exitCodes = { answered: 0, checkFailed: 1, badInput: 2, undecided: 3 } as const

const FAILED_CHECKS = ['invalid', 'different', 'unsafe', 'rejected', 'broken']

export function exitCodeOf(status: string): number {
  if (status === 'unknown') return exitCodes.undecided
  return FAILED_CHECKS.includes(status) ? exitCodes.checkFailed : exitCodes.answered
}

/** Prints an answer as its summary or in words, as the user asked, and gives its exit code. */
export async function report<Summary extends { status: string }>(
  options: Options,
  summary: Summary,
  words: string,
): Promise<number> {
  await (options.json ? printSummary(summary) : printLine(words))
  return exitCodeOf(summary.status)
}

export function reportUndecided(options: Options): Promise<number> {
  return report(options, { status: 'unknown' }, 'Undecided: the search was stopped.')
}

export interface Subcommand<OwnOptions extends object = object> {
  /** The name and operands, as in `solve <file> [data...]`. */
  usage: string
  alias?: string
  summary: string
  options: OptionName[]
  /** Options that no other subcommand has. */
  ownOptions?: Option[]
  /** It shows the window, so it goes on after `run` and has workers of its own. */
  staysOpen?: boolean
  /** Prints the answer and gives the exit code. Throws an `InputError` for bad input. */
  run(operands: string[], options: Options & OwnOptions): Promise<number>
}
