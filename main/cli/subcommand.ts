import type { OptionName, Options } from './options'

export const exitCodes = { answered: 0, checkFailed: 1, badInput: 2, undecided: 3 } as const

export interface Subcommand {
  /** The name and operands, as in `solve <file> [data...]`. */
  usage: string
  summary: string
  options: OptionName[]
  /** Prints the answer and gives the exit code. Throws an `InputError` for bad input. */
  run(operands: string[], options: Options): Promise<number>
}
