import { ask } from '../ask'
import { readSource } from '../input'
import { READING, SEARCHING } from '../options'
import { printJson, printLine } from '../output'
import { exitCodes, type Subcommand } from '../subcommand'

export const count: Subcommand = {
  usage: 'count <file> [data...]',
  summary: 'count the solutions exactly',
  options: [...READING, ...SEARCHING],

  async run([path, ...dataPaths], options) {
    const result = await ask('count', { source: await readSource(path, options, dataPaths) }, options)
    if (result?.count === undefined) {
      const atLeast = result?.atLeast
      if (options.json) await printJson({ status: 'unknown', atLeast })
      else await printLine(`Undecided: the count was stopped${atLeast ? `; there are at least ${atLeast}` : ''}.`)
      return exitCodes.undecided
    }
    await (options.json ? printJson({ status: result.status, count: result.count }) : printLine(result.count))
    return exitCodes.answered
  },
}
