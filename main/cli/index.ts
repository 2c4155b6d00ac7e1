import { Command, CommanderError } from 'commander'
import { InputError, toFault } from '@engine/fault'
import { HEADER } from '@engine/formats/dimacs-header'
import { description, version } from '../../package.json'
import { pool } from './ask'
import { sharedOptions, type Options } from './options'
import { printFault, printSummary } from './output'
import { exitCodes, type Subcommand } from './subcommand'
import { subcommands } from './subcommands'

function register(program: Command, subcommand: Subcommand): void {
  const command = program
    .command(subcommand.usage, { isDefault: subcommand === subcommands[0] })
    .description(subcommand.summary)
  if (subcommand.alias) command.alias(subcommand.alias)
  const shared = subcommand.options.flatMap((name) => sharedOptions[name]())
  for (const option of [...(subcommand.ownOptions ?? []), ...shared]) command.addOption(option)
  command.action(async () => {
    const { colors, ...options } = command.opts<Options & { colors?: number }>()
    process.exitCode = await run(subcommand, command.args, { colours: colors, ...options })
  })
}

async function run(subcommand: Subcommand, operands: string[], options: Options): Promise<number> {
  if (!subcommand.staysOpen) {
    pool.size = options.threads ?? pool.size
    pool.solverCommand = options.solver
    // The first Ctrl-C ends the search, so that what it has found is printed; the second ends us.
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => pool.stopAll())
  }
  try {
    return await subcommand.run(operands, options)
  } catch (error) {
    const fault = toFault(error)
    if (fault.element === HEADER && subcommand.options.includes('ignoreHeader'))
      fault.message += '; --ignore-header reads the clauses as they stand'
    printFault(fault)
    if (options.json) await printSummary({ status: 'unknown', error: fault })
    return error instanceof InputError ? exitCodes.badInput : exitCodes.undecided
  }
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has had enough, which is no fault.
  if (error.code === 'EPIPE') process.exit(exitCodes.answered)
  printFault({ message: `the output cannot be written (${error.code})` })
  process.exit(exitCodes.badInput)
})

const program = new Command('clausework').description(description).version(version).exitOverride()
for (const subcommand of subcommands) register(program, subcommand)
program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof CommanderError)) throw error
  process.exitCode = error.exitCode === 0 ? exitCodes.answered : exitCodes.badInput
})
