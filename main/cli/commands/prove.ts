import { InputError } from '@engine/fault'
import { typeOf } from '@engine/problems/type-of'
import { ask } from '../ask'
import { readSource } from '../input'
import { SEARCHING } from '../options'
import { report, reportUndecided, type Subcommand } from '../subcommand'

export const prove: Subcommand = {
  usage: 'prove <file>',
  summary: 'does the goal follow from the lines, or is the formula valid?',
  options: ['format', ...SEARCHING, 'solver', 'race'],

  async run([path], options) {
    const source = await readSource(path, path === '-' ? { format: 'logic', ...options } : options)
    if (typeOf(source)?.family !== 'logic') throw new InputError('prove takes a .logic file', { file: path })
    const result = await ask('solve', { source: { ...source, question: 'refute' }, text: true }, options)
    if (result?.status === 'unsat') return report(options, { status: 'valid' }, 'Valid.')
    if (!result?.solution) return reportUndecided(options)
    const { values, text } = result.solution
    const solution = Object.fromEntries(result.names.map((name, place) => [name, values[place]]))
    return report(options, { status: 'invalid', solution }, `Invalid. A counter-model:\n${text}`)
  },
}
