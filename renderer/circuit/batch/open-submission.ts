import { besideReference, setAssumption, setBound, withCheck, type Drawing } from '@engine/window/circuits'
import { holdsCircuit, stemOf } from '@engine/window/files'
import type { OpenedFile } from '../../../preload/host'
import { importDrawing } from '../../shell/files'
import { ask } from '../../shell/jobs'
import { Tab } from '../../shell/tab'
import type { Row } from './rows'
import { inputFor, type Scheme } from './use-marking'

/** A tab that asks the question by which the row was marked. */
export async function tabFor(
  file: OpenedFile,
  row: Row,
  reference: OpenedFile,
  scheme: Scheme,
): Promise<Tab> {
  // A netlist has no circuits to choose from, and goes by the name of its file.
  const own = await importDrawing(file, row.mark?.circuits.length ? row.mark.circuit : scheme.circuit)
  let drawing: Drawing
  if (holdsCircuit(reference.name) && !scheme.usesTests) {
    const model = await importDrawing(reference, scheme.reference.circuit)
    drawing = setAssumption(
      besideReference(model, own, scheme.match, row.mark?.pairs),
      scheme.assumption ?? '',
    )
  } else {
    const { check } = await ask('mark', { ...inputFor(scheme, file, row.chosen), withCheck: true })
    drawing = withCheck(own, check)
  }
  return new Tab(
    'circuit',
    `${stemOf(file.name)}.cwc`,
    scheme.bound === undefined ? drawing : setBound(drawing, scheme.bound),
  )
}
