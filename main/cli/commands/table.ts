import { ask } from '../ask'
import { readSource } from '../input'
import { print } from '../output'
import { exitCodes, type Subcommand } from '../subcommand'

export const table: Subcommand = {
  usage: 'table <file>',
  summary: 'print the truth table as CSV',
  options: ['circuit', 'format', 'root', 'timeout', 'threads'],

  async run([path], options) {
    const result = await ask('table', { source: await readSource(path, options) }, options, (pieces) =>
      print(pieces.join('')),
    )
    return result?.complete ? exitCodes.answered : exitCodes.undecided
  },
}
