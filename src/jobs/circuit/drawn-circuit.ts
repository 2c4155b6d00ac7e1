// The circuits of a drawn document. This is loaded on demand: netlists need none of it.
import { netlistOf } from '../../circuit/drawing/compile'
import { sheetNamed, type Drawing } from '../../circuit/drawing/drawing'
import { formulasAsCircuit, tableAsCircuit, type Reference } from '../../circuit/specification'
import { formatOf } from '../format-of'
import type { Source } from '../source'
import type { LoadedCircuit } from './load-circuit'

export function circuitIn(drawing: Drawing, source: Source, mayLackName: boolean): LoadedCircuit {
  const isOnlyOne =
    mayLackName &&
    !sheetNamed(drawing, source.circuit) &&
    (formatOf(source) === 'dig' || drawing.circuits.length === 1)
  return {
    netlist: netlistOf(drawing, isOnlyOne ? drawing.main : (source.circuit ?? drawing.main)),
    settings: drawing.check,
    drawing,
  }
}

/** What the document itself compares its circuit with, if anything. */
export function referenceOf({ netlist, drawing, settings }: LoadedCircuit): Reference | undefined {
  if (settings.against === 'formulas') return formulasAsCircuit(settings.formulas ?? [], netlist.inputs)
  if (settings.against === 'table' && settings.table)
    return tableAsCircuit(settings.table, [...netlist.inputs, ...netlist.outputs])
  return drawing?.other === undefined ? undefined : { netlist: netlistOf(drawing, drawing.other) }
}
