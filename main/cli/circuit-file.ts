// `-o`: a circuit as a file, of the type that its extension names.
import { resolve } from 'node:path'
import { drawNetlist } from '@engine/circuit/drawing/from-netlist'
import type { Netlist } from '@engine/circuit/netlist'
import { InputError } from '@engine/fault'
import { extensionOf } from '@engine/formats/file'
import { extensionsOf, typesOf } from '@engine/formats/file-types'
import { listed } from '@engine/words'
import { explained } from '../files/errors'
import { targetOf } from '../files/target'
import { saveFile } from '../files/write'
import { printRemark } from './output'

/** Refuses, before any search, a file that could not be written after it. */
export async function circuitSaver(
  file: string,
  inputPath: string,
): Promise<(netlist: Netlist) => Promise<void>> {
  const writable = typesOf('drawing', 'netlist').filter(({ writer }) => writer)
  const type = writable.find(({ extension }) => extension === extensionOf(file))
  if (!type?.writer || /\.[gx]z$/i.test(file)) {
    const types = listed(extensionsOf(writable), 'or')
    throw new InputError(`this type of file cannot be written; choose ${types}`, { file })
  }
  const target = await explained(file, 'written', () => targetOf(file))
  const input = await targetOf(inputPath).catch(() => undefined)
  if (target && input && resolve(target.path) === resolve(input.path))
    throw new InputError('this is the file that is read; write the result to another', { file })

  if (type.family === 'netlist') {
    const write = await type.writer()
    return (netlist) => saveFile(file, write(netlist, printRemark))
  }
  const write = await type.writer()
  return (netlist) => {
    const sheet = drawNetlist(netlist)
    return saveFile(file, write({ circuits: [sheet], main: sheet.id, check: {} }, printRemark))
  }
}
