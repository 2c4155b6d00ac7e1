import type { Drawing, Remark } from '../../circuit/drawing/drawing'
import { drawNetlist } from '../../circuit/drawing/from-netlist'
import type { Netlist } from '../../circuit/netlist'
import { withoutExtras } from '../../circuit/outputs'
import { startedAtZero } from '../../circuit/reset'
import { callBad, setSignal } from '../../documents/circuit/check'
import { showCircuit } from '../../documents/circuit/circuits'
import type { Fault } from '../../fault'
import { baseName } from '../../formats/file'
import { isOf } from '../../formats/file-type'
import { listedBriefly } from '../../words'
import { typeOf } from '../type-of'
import type { LoadContext } from '../load-context'
import { logicAsCircuit } from '../logic/logic-problem'
import type { Source } from '../source'
import { chooseCircuit } from './drawn-circuit'
import { loadCircuit, loadDrawing, remarksOn } from './load-circuit'

/** A circuit or a `.logic` text as a netlist, for a format that has only plain outputs. */
export async function asNetlist(source: Source, context: LoadContext): Promise<Netlist> {
  if (isOf(typeOf(source), 'logic')) return logicAsCircuit(source.file, context.warn)
  const loaded = await loadCircuit(source, context)
  return withoutExtras(loaded.netlist, loaded.warn)
}

/** Any circuit file as a document. The remarks of its reader are told, and stay in the document. */
export async function asDrawing(
  source: Source,
  context: LoadContext,
  fromZero: boolean = false,
): Promise<Drawing> {
  const type = typeOf(source)
  const found = isOf(type, 'drawing') ? await loadDrawing(source, type) : undefined
  const read = found ?? (await drawn(source, context, fromZero))
  const drawing =
    found && source.circuit !== undefined ? showCircuit(read, 0, chooseCircuit(read, source.circuit)) : read
  drawing.circuits.flatMap(({ remarks = [] }) => remarks).forEach(remarksOn(source, context.warn))
  return drawing
}

async function drawn(source: Source, context: LoadContext, fromZero: boolean): Promise<Drawing> {
  const remarks: Remark[] = []
  const keep = ({ message, line }: Fault): void =>
    void remarks.push({ message, file: baseName(source.file.name), line })
  const read = await asNetlist(source, { ...context, warn: keep })
  const open = read.latches.flatMap(({ name, reset }) => (fromZero && reset === undefined ? name : []))
  if (open.length > 0)
    keep({
      message: `no start value is given for ${listedBriefly(open)}; the drawing starts from 0, and not from a reset`,
    })
  const netlist = open.length > 0 ? startedAtZero(read) : read
  const sheet = { ...drawNetlist(netlist), remarks: remarks.length > 0 ? remarks : undefined }
  const plain: Drawing = { circuits: [sheet], main: sheet.id, check: {} }
  const drawing = netlist.bad.reduce((marked, { name }) => callBad(marked, name, true), plain)
  return netlist.bad.length === 1 ? setSignal(drawing, netlist.bad[0].name) : drawing
}
