import { ask } from '../ask'
import { readSource } from '../input'
import { READING, SEARCHING } from '../options'
import { report, type Subcommand } from '../subcommand'

export const count: Subcommand = {
  usage: 'count <file> [data...]',
  summary: 'count the solutions exactly',
  options: [...READING, ...SEARCHING],

  async run([path, ...dataPaths], options) {
    const result = await ask('count', { source: await readSource(path, options, dataPaths) }, options)
    const { count = '0', isExact } = result ?? {}
    if (isExact) return report(options, { status: count === '0' ? 'unsat' : 'sat', count }, count)
    return report(options, { status: 'unknown', atLeast: count }, `Undecided: stopped at ${count} or more.`)
  },
}
