import { Option } from 'commander'
import { ask } from '../ask'
import { readSource } from '../input'
import { READING } from '../options'
import { printFault, printSummary } from '../output'
import { streamTo } from '../stream-file'
import { exitCodes, type Subcommand } from '../subcommand'

export const encode: Subcommand<{ output?: string }> = {
  usage: 'encode <file> [data...]',
  summary: "write the clauses as DIMACS, with the variables' meanings as comments",
  options: [...READING, 'timeout', 'json'],
  ownOptions: [new Option('-o, --output <file>', 'write to this file, not to standard output')],

  async run([path, ...dataPaths], options) {
    const source = await readSource(path, options, dataPaths)
    const { output = '-', json } = options
    let size: { variables: number; clauses: number } | undefined
    // With --json, standard output holds the summary alone.
    const skipsClauses = json && output === '-'
    await streamTo(output, async (write) => {
      const result = await ask('encode', { source }, options, skipsClauses ? undefined : write)
      if (result?.complete) size = { variables: result.variables, clauses: result.clauses }
      return size !== undefined
    })
    if (json) await printSummary(size ? { status: 'encoded', ...size } : { status: 'unknown' })
    else if (!size) printFault({ file: path, message: 'stopped before all the clauses were written' })
    return size ? exitCodes.answered : exitCodes.undecided
  },
}
