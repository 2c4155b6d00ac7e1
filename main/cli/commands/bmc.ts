import { Option } from 'commander'
import { ask } from '../ask'
import { readSource } from '../input'
import { boundOption, SEARCHING } from '../options'
import { report, reportUndecided, type Subcommand } from '../subcommand'
import { describeStop, describeTrace } from '../traces'

export const bmc: Subcommand<{ bound?: number; property?: string }> = {
  usage: 'bmc <file>',
  summary: 'can the bad signal be 1, or a property fail, up to the bound or ever?',
  options: ['circuit', 'signal', 'format', 'root', ...SEARCHING, 'solver'],
  ownOptions: [
    boundOption(),
    new Option(
      '--property <formula>',
      'a formula over the ports and flip-flops that should always hold',
    ).conflicts('signal'),
  ],

  async run([path], options) {
    const result = await ask(
      'bounded',
      { source: await readSource(path, options), bound: options.bound, property: options.property },
      options,
    )
    const model = result?.model ? ' (finer model)' : ''
    if (result?.status === 'unsafe') {
      const { start, frames } = result.trace
      const frame = frames.length - 1
      const summary = {
        status: 'unsafe',
        frame,
        solution: frames[frame],
        start,
        trace: frames,
        model: result.model,
      }
      const failure = result.property === undefined ? 'the signal is 1' : 'the property fails'
      return report(
        options,
        summary,
        `Unsafe: ${failure} in frame ${frame}${model}.\n${describeTrace(result.trace, true)}`,
      )
    }
    if (!result) return reportUndecided(options)
    if (result.status === 'unknown') {
      const { status, safeFrames } = result
      return report(
        options,
        { status, ...(safeFrames && { safeFrames }) },
        describeStop(safeFrames, 'It is safe'),
      )
    }
    const where = `${model}${result.assumption ? ' where the assumption holds' : ''}`
    return report(
      options,
      result,
      result.forever
        ? `Safe for ever${where}, by induction.`
        : `Safe in frames 0 to ${result.bound}${where}; later frames were not checked.`,
    )
  },
}
