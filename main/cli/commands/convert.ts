import { InputError } from '@engine/fault'
import { extensionOf } from '@engine/formats/file'
import { ask } from '../ask'
import { readSource } from '../input'
import { READING } from '../options'
import { printSummary } from '../output'
import { exitCodes, reportUndecided, type Subcommand } from '../subcommand'

export const convert: Subcommand = {
  usage: 'convert <input> <output>',
  summary: 'convert between file types, by extension',
  options: [...READING, 'timeout', 'json'],

  async run([path, output], options) {
    if (/\.xz$/i.test(output))
      throw new InputError('xz is read but not written; end the name in .gz to pack it')
    const result = await ask(
      'convert',
      { source: await readSource(path, options), to: extensionOf(output) },
      options,
    )
    if (!result) return reportUndecided(options)
    const [{ gzipSync }, { saveFile }] = await Promise.all([import('node:zlib'), import('../../files/write')])
    await saveFile(output, /\.gz$/i.test(output) ? gzipSync(result.content) : result.content)
    if (options.json) await printSummary({ status: 'converted', file: output })
    return exitCodes.answered
  },
}
