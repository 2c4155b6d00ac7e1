import type { Drawing } from '../../circuit/drawing/drawing'
import { inFileLater, InputError, type Warn } from '../../fault'
import { baseName } from '../../formats/file'
import { isOf, type FileType } from '../../formats/file-type'
import { extensionsOf, typesOf } from '../../formats/file-types'
import { NoSuchCircuit } from '../../formats/netlists/named-nets'
import { listed } from '../../words'
import type { LoadContext } from '../load-context'
import type { Source } from '../source'
import { typeOf } from '../type-of'
import type { LoadedCircuit } from './loaded-circuit'

interface Choices {
  type?: FileType
  /** A file that has no circuit of the name asked for gives its only one. */
  mayLackName?: boolean
}

/** Every remark stands under the file that was asked about. One that is from another file says so itself. */
export function remarksOn({ file: { name } }: Source, warn: Warn): Warn {
  return ({ file = name, line, ...remark }) => {
    if (baseName(file) === baseName(name)) return warn({ ...remark, file: name, line })
    warn({ ...remark, file: name, message: `${remark.message} (${file}${line ? `, line ${line}` : ''})` })
  }
}

/** The drawing in a file, with its remarks in it. */
export function loadDrawing(
  { file, neighbours = [], circuit }: Source,
  type: FileType<'drawing'>,
): Promise<Drawing> {
  return inFileLater(file.name, async () => (await type.reader())(file, neighbours, circuit))
}

export function loadCircuit(
  source: Source,
  context: LoadContext,
  { type = typeOf(source), mayLackName = false }: Choices = {},
): Promise<LoadedCircuit> {
  const warn = remarksOn(source, context.warn)
  return inFileLater(source.file.name, async () => {
    if (isOf(type, 'drawing')) {
      const drawing = await loadDrawing(source, type)
      const mayBeAny = mayLackName && (type.isOneCircuit || drawing.circuits.length === 1)
      return (await import('./drawn-circuit')).circuitIn(drawing, source.circuit, mayBeAny, warn)
    }
    if (!isOf(type, 'netlist')) {
      const known = listed(extensionsOf(typesOf('drawing', 'netlist')))
      throw new InputError(`this is not a type of file that holds a circuit; those are ${known}`)
    }
    const read = await type.reader()
    const surroundings = {
      neighbours: source.neighbours ?? [],
      shouldStop: () => context.shouldStop(),
      yosys: () => context.services.yosys(),
    }
    try {
      return { netlist: await read(source.file, warn, source.circuit, surroundings), settings: {}, warn }
    } catch (error) {
      if (!mayLackName || !(error instanceof NoSuchCircuit)) throw error
      return { netlist: await read(source.file, warn, undefined, surroundings), settings: {}, warn }
    }
  })
}
