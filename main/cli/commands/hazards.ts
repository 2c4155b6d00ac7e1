import { ask } from '../ask'
import { readSource } from '../input'
import { boundOption, SEARCHING } from '../options'
import { report, reportUndecided, type Subcommand } from '../subcommand'

const HEADLINES = { safe: 'Safe', unsafe: 'Unsafe', unknown: 'Undecided' }

export const hazards: Subcommand<{ bound?: number }> = {
  usage: 'hazards <file>',
  summary: 'can a wire be shorted or float, or a loop oscillate?',
  options: ['circuit', 'format', 'root', ...SEARCHING],
  ownOptions: [boundOption()],

  async run([path], options) {
    const source = await readSource(path, options)
    const result = await ask('hazards', { source, bound: options.bound }, options)
    if (!result) return reportUndecided(options)
    const lines = result.hazards.map(({ words }) => `\n  ${words}`).join('')
    const where = result.assumption ? ' where the assumption holds' : ''
    const rest = lines || ' every wire in use has one driver, and there is no loop.'
    return report(options, result, `${HEADLINES[result.status]}${where}:${rest}`)
  },
}
