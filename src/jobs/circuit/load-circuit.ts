import type { Drawing } from '../../circuit/drawing/drawing'
import type { Netlist } from '../../circuit/netlist'
import type { CheckSettings } from '../../circuit/settings'
import { inFileLater, InputError } from '../../fault'
import { drawingReaders, netlistReaders } from '../../formats/circuit-files'
import { circuitFormats } from '../../formats/circuit-formats'
import { listed } from '../../words'
import type { JobContext } from '../job'
import { formatOf } from '../format-of'
import type { Source } from '../source'

export interface LoadedCircuit {
  netlist: Netlist
  settings: CheckSettings
  drawing?: Drawing
}

/** The drawing in a file; undefined if it is a type that has none. */
export async function loadDrawing(source: Source, { warn }: JobContext): Promise<Drawing | undefined> {
  const format = formatOf(source)
  if (!Object.hasOwn(drawingReaders, format)) return undefined
  return inFileLater(source.file.name, () => drawingReaders[format](source.file, { ...source, warn }))
}

/** With `mayLackName`, a file that has no circuit of the name asked for gives its only one. */
export function loadCircuit(
  source: Source,
  context: JobContext,
  mayLackName: boolean = false,
): Promise<LoadedCircuit> {
  const format = formatOf(source)
  return inFileLater(source.file.name, async () => {
    const drawing = await loadDrawing(source, context)
    if (drawing) return (await import('./drawn-circuit')).circuitIn(drawing, source, mayLackName)
    if (!Object.hasOwn(netlistReaders, format)) {
      throw new InputError(
        `this is not a type of file that holds a circuit; those are ${listed(circuitFormats)}`,
      )
    }
    const read = (circuit?: string): Promise<Netlist> =>
      netlistReaders[format](source.file, { circuit, warn: context.warn })
    const netlist = await read(source.circuit).catch((error: unknown) => {
      if (
        mayLackName &&
        error instanceof InputError &&
        /^there is no (circuit|model) called/.test(error.message)
      )
        return read()
      throw error
    })
    return { netlist, settings: {} }
  })
}
