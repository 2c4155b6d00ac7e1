import type { Drawing, Remark } from '../../circuit/drawing/drawing'
import { drawNetlist } from '../../circuit/drawing/from-netlist'
import type { Netlist } from '../../circuit/netlist'
import { withoutExtras } from '../../circuit/outputs'
import { callBad, setSignal } from '../../documents/circuit/check'
import { showCircuit } from '../../documents/circuit/circuits'
import type { Fault, Warn } from '../../fault'
import { baseName } from '../../formats/file'
import { isOf } from '../../formats/file-type'
import { typeOf } from '../type-of'
import { logicAsCircuit } from '../logic/logic-problem'
import type { Source } from '../source'
import { chooseCircuit } from './drawn-circuit'
import { loadCircuit, loadDrawing, remarksOn } from './load-circuit'

/** A circuit or a `.logic` text as a netlist, for a format that has only plain outputs. */
export async function asNetlist(source: Source, warn: Warn): Promise<Netlist> {
  if (isOf(typeOf(source), 'logic')) return logicAsCircuit(source.file, warn)
  const loaded = await loadCircuit(source, { warn })
  return withoutExtras(loaded.netlist, loaded.warn)
}

/** Any circuit file as a document. The remarks of its reader are told, and stay in the document. */
export async function asDrawing(source: Source, warn: Warn): Promise<Drawing> {
  const type = typeOf(source)
  const found = isOf(type, 'drawing') ? await loadDrawing(source, type) : undefined
  const read = found ?? (await drawn(source))
  const drawing =
    found && source.circuit !== undefined ? showCircuit(read, 0, chooseCircuit(read, source.circuit)) : read
  drawing.circuits.flatMap(({ remarks = [] }) => remarks).forEach(remarksOn(source, warn))
  return drawing
}

async function drawn(source: Source): Promise<Drawing> {
  const remarks: Remark[] = []
  const keep = ({ message, line }: Fault): void =>
    void remarks.push({ message, file: baseName(source.file.name), line })
  const netlist = await asNetlist(source, keep)
  const sheet = { ...drawNetlist(netlist), remarks: remarks.length > 0 ? remarks : undefined }
  const plain: Drawing = { circuits: [sheet], main: sheet.id, check: {} }
  const drawing = netlist.bad.reduce((marked, { name }) => callBad(marked, name, true), plain)
  return netlist.bad.length === 1 ? setSignal(drawing, netlist.bad[0].name) : drawing
}
