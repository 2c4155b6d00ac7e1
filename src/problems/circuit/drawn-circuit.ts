// The circuits of a drawn document. This is loaded on demand: netlists need none of it.
import { compile, locate, netlistOf } from '../../circuit/drawing/compile'
import { sheetNamed, sheetOf, sheetsUsedBy, type Drawing } from '../../circuit/drawing/drawing'
import { questionOf, settingsOf } from '../../circuit/drawing/mentions'
import { portsOf } from '../../circuit/drawing/ports'
import { formulasAsCircuit } from '../../circuit/formula-circuit'
import type { Netlist } from '../../circuit/netlist'
import { placesOf } from '../../circuit/pairing'
import type { CheckSettings } from '../../circuit/settings'
import { tableAsCircuit, type Reference } from '../../circuit/specification'
import { InputError, type Warn } from '../../fault'
import { listed, listedBriefly } from '../../words'
import type { LoadedCircuit } from './loaded-circuit'

/** The circuit of this name. With `mayBeAny`, the main one will do if there is none. */
export function circuitIn(
  drawing: Drawing,
  name: string | undefined,
  mayBeAny: boolean,
  warn: Warn,
): LoadedCircuit {
  const id = chooseCircuit(drawing, mayBeAny && !sheetNamed(drawing, name) ? undefined : name)
  const netlist = remarkedNetlist(drawing, id, warn)
  const others = drawing.circuits.filter((sheet) => sheet.id !== id && portsOf(sheet, 'output').length > 0)
  if (netlist.outputs.length === 0 && others.length > 0) {
    const names = listedBriefly(
      others.map(({ name }) => `"${name}"`),
      12,
    )
    throw new InputError(`${netlist.name} has no output; give --circuit as one of those that have: ${names}`)
  }
  return { netlist, settings: settingsOf(drawing), drawing, warn }
}

/** The id of the circuit of this name, or else of the main one. */
export function chooseCircuit(drawing: Drawing, name: string | undefined): string {
  const sheet = name === undefined ? sheetOf(drawing, drawing.main) : sheetNamed(drawing, name)
  if (sheet) return sheet.id
  const names = listed(drawing.circuits.slice(0, 12).map((other) => `"${other.name}"`))
  throw new InputError(`there is no circuit called "${name ?? drawing.main}"; there are ${names}`)
}

/** Tells the remarks on a circuit and on its subcircuits: those from its import, and those of the compiler. */
function remarkedNetlist(drawing: Drawing, id: string, warn: Warn): Netlist {
  for (const { remarks = [] } of sheetsUsedBy(drawing, [id])) for (const remark of remarks) warn(remark)
  const compiled = compile(drawing, id)
  const netlist = netlistOf(drawing, id, compiled)
  for (const { element, message } of compiled.remarks) {
    const { sheet } = locate(drawing, element)
    warn({ element, message: sheet ? `in ${sheet.name}, ${message}` : message })
  }
  return netlist
}

/** What the document itself compares its circuit with, if anything. `match` overrules its own choice. */
export function referenceOf(
  { netlist, drawing, settings, warn }: LoadedCircuit,
  match?: CheckSettings['match'],
): Reference | undefined {
  const question = drawing && questionOf(drawing)
  if (question === 'formulas') return formulasAsCircuit(settings.formulas ?? [], netlist)
  if (question === 'table') {
    const { table } = settings
    if (!table) throw new InputError('fill in the table, and check it')
    // How the ports of two circuits are matched has no bearing on a table that names the ports itself.
    const isByName = (['inputs', 'outputs'] as const).every((side) =>
      table[side].every((name) => placesOf(netlist[side], name).length > 0),
    )
    return { ...tableAsCircuit(table, netlist), isByName: isByName && match !== 'position' }
  }
  return question === 'circuit' && drawing?.other !== undefined
    ? { netlist: remarkedNetlist(drawing, drawing.other, warn) }
    : undefined
}
