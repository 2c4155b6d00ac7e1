import type { Drawing } from '../../circuit/drawing/drawing'
import type { Netlist } from '../../circuit/netlist'
import type { CheckSettings } from '../../circuit/settings'
import { inFileLater, InputError, type Warn } from '../../fault'
import { drawingReaders, netlistReaders } from '../../formats/circuit-files'
import { circuitFormats } from '../../formats/circuit-formats'
import { baseName } from '../../formats/file'
import { listed } from '../../words'
import type { JobContext } from '../../jobs/protocol/job'
import { formatOf } from '../type-of'
import type { Source } from '../source'

export interface LoadedCircuit {
  netlist: Netlist
  settings: CheckSettings
  drawing?: Drawing
  /** For remarks on this file. */
  warn: Warn
}

/** Every remark stands under the file that was asked about. One that is from another file says so itself. */
export function remarksOn({ file: { name } }: Source, warn: Warn): Warn {
  return ({ file = name, line, ...remark }) => {
    if (baseName(file) === baseName(name)) return warn({ ...remark, file: name, line })
    warn({ ...remark, file: name, message: `${remark.message} (${file}${line ? `, line ${line}` : ''})` })
  }
}

/** The drawing in a file, with its remarks in it; undefined if it is a type that has none. */
export function loadDrawing(source: Source): Promise<Drawing | undefined> {
  const format = formatOf(source)
  return inFileLater(source.file.name, async () => {
    if (format !== 'cwc')
      return Object.hasOwn(drawingReaders, format) ? drawingReaders[format](source.file, source) : undefined
    const { circuitFormat } = await import('../../formats/own/circuit-document')
    return (await import('../../formats/own/json-document')).readJsonDocument(circuitFormat, source.file)
  })
}

/** With `mayLackName`, a file that has no circuit of the name asked for gives its only one. */
export function loadCircuit(
  source: Source,
  context: Pick<JobContext, 'warn'>,
  mayLackName: boolean = false,
): Promise<LoadedCircuit> {
  const format = formatOf(source)
  const warn = remarksOn(source, context.warn)
  return inFileLater(source.file.name, async () => {
    const drawing = await loadDrawing(source)
    if (drawing) return (await import('./drawn-circuit')).circuitIn(drawing, source, mayLackName, warn)
    if (!Object.hasOwn(netlistReaders, format)) {
      throw new InputError(
        `this is not a type of file that holds a circuit; those are ${listed(circuitFormats)}`,
      )
    }
    const read = (circuit?: string): Promise<Netlist> =>
      netlistReaders[format](source.file, { circuit, warn })
    const netlist = await read(source.circuit).catch((error: unknown) => {
      if (
        mayLackName &&
        error instanceof InputError &&
        /^there is no (circuit|model) called/.test(error.message)
      )
        return read()
      throw error
    })
    return { netlist, settings: {}, warn }
  })
}
