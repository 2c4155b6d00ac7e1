import { ask } from '../ask'
import { readSource } from '../input'
import { boundOption, SEARCHING } from '../options'
import { report, reportUndecided, type Subcommand } from '../subcommand'
import { describeTrace } from '../traces'

export const bmc: Subcommand<{ bound?: number }> = {
  usage: 'bmc <file>',
  summary: 'can the bad signal be 1 in frames 0 to the bound?',
  options: ['circuit', 'signal', 'format', ...SEARCHING],
  ownOptions: [boundOption()],

  async run([path], options) {
    const result = await ask(
      'bounded',
      { source: await readSource(path, options), bound: options.bound },
      options,
    )
    if (result?.status === 'unsafe') {
      const { start, frames } = result.trace
      const frame = frames.length - 1
      const summary = { status: 'unsafe', frame, solution: frames[frame], start, trace: frames }
      return report(
        options,
        summary,
        `Unsafe: the signal is 1 in frame ${frame}.\n${describeTrace(result.trace, true)}`,
      )
    }
    if (result?.status !== 'safe') return reportUndecided(options)
    const where = result.assumption ? ' where the assumption holds' : ''
    return report(
      options,
      result,
      result.forever
        ? `Safe for ever${where}, by induction.`
        : `Safe in frames 0 to ${result.bound}${where}; later frames were not checked.`,
    )
  },
}
