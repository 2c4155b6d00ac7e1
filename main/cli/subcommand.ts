import type { Option } from 'commander'
import type { OptionName, Options } from './options'

export const exitCodes = { answered: 0, checkFailed: 1, badInput: 2, undecided: 3 } as const

export interface Subcommand<OwnOptions extends object = object> {
  /** The name and operands, as in `solve <file> [data...]`. */
  usage: string
  summary: string
  options: OptionName[]
  /** Options that no other subcommand has. */
  ownOptions?: Option[]
  /** Prints the answer and gives the exit code. Throws an `InputError` for bad input. */
  run(operands: string[], options: Options & OwnOptions): Promise<number>
}
