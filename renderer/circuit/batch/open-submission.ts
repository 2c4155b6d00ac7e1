import { besideReference, setAssumption, setBound, withCheck, type Drawing } from '@engine/window/circuits'
import { baseName, holdsCircuit, stemOf } from '@engine/window/files'
import { InputError } from '@engine/window/words'
import type { OpenedFile } from '../../../preload/host'
import { importDrawing } from '../../shell/files'
import { ask } from '../../shell/jobs'
import { kindFor, kinds } from '../../shell/kinds'
import { Tab } from '../../shell/tab'
import { useWorkspace } from '../../shell/workspace'
import { askAsMarked, compareWith, compareWithFile } from '../../verilog/use-compared'
import type { Row } from './rows'
import { inputFor, type Scheme } from './use-marking'

interface Marked {
  file: OpenedFile
  row: Row
  reference: OpenedFile
  scheme: Scheme
}

const isByCircuit = ({ reference, scheme }: Marked): boolean =>
  holdsCircuit(reference.name) && !scheme.usesTests

/**
 * Opens a tab that asks the question by which the row was marked. False if no tab can: a drawing needs both circuits
 * drawn, and always begins at its start values.
 */
export async function openSubmission(marked: Marked): Promise<boolean> {
  const { file, row } = marked
  if (kindFor(file.name) !== 'verilog' && row.mark?.start) return false
  const workspace = useWorkspace()
  const known = opened.get(row)
  if (known && known.chosen === row.chosen && workspace.tabs.includes(known.tab)) {
    workspace.active = known.tab
    return true
  }
  const tab = kindFor(file.name) === 'verilog' ? await textTab(marked) : await orRefusal(drawnTab(marked))
  if (!(tab instanceof Tab)) return false
  const earlier = workspace.tabs.find((other) => isEarlierOpening(other, tab))
  if (earlier) workspace.discard(earlier)
  opened.set(row, { tab: workspace.add(tab), chosen: row.chosen })
  return true
}

const opened = new WeakMap<Row, { tab: Tab; chosen?: string }>()

/** Of the same submission, under other settings or before a restart. Nothing is lost with it. */
function isEarlierOpening(other: Tab, tab: Tab): boolean {
  const circuitsOf = ({ kind, content }: Tab): string =>
    JSON.stringify(kind === 'circuit' ? (content as Drawing).circuits : content)
  return other.name === tab.name && !other.place && !other.isUnsaved && circuitsOf(other) === circuitsOf(tab)
}

async function textTab(marked: Marked): Promise<Tab> {
  const { file, reference, scheme } = marked
  const text = new Tab('verilog', baseName(file.name), kinds.verilog.read(file) as string)
  text.neighbours = file.neighbours
  const module = marked.row.mark?.circuits.length ? marked.row.mark.circuit : scheme.circuit
  if (module) text.setParameter('module', module)
  const isDrawn = isByCircuit(marked) && kindFor(reference.name) !== 'verilog'
  const model = isDrawn ? await orRefusal(referenceTab(reference, scheme)) : undefined
  if (model instanceof Tab) compareWith(text, model, model.content.main)
  else
    compareWithFile(text, { file: reference, circuit: scheme.reference.circuit, usesTests: scheme.usesTests })
  askAsMarked(text, scheme)
  return text as Tab
}

const orRefusal = <Made>(making: Promise<Made>): Promise<Made | InputError> =>
  making.catch((error: unknown) => {
    if (error instanceof InputError) return error
    throw error
  })

const references = new WeakMap<Scheme, { tab: Tab<Drawing>; drawing: Drawing }>()

/** One tab serves a whole class, for as long as it is open and unchanged. */
async function referenceTab(reference: OpenedFile, scheme: Scheme): Promise<Tab<Drawing>> {
  const workspace = useWorkspace()
  const known = references.get(scheme)
  if (known && known.tab.content === known.drawing && workspace.tabs.includes(known.tab as Tab))
    return known.tab
  const drawing = setAssumption(await importDrawing(reference, scheme.reference.circuit), '')
  const tab = new Tab('circuit', `${stemOf(reference.name)}.cwc`, drawing)
  references.set(scheme, { tab, drawing })
  workspace.add(tab as Tab)
  return tab
}

async function drawnTab(marked: Marked): Promise<Tab> {
  const { file, row, reference, scheme } = marked
  // A netlist has no circuits to choose from, and goes by the name of its file.
  const own = await importDrawing(file, row.mark?.circuits.length ? row.mark.circuit : scheme.circuit)
  let drawing: Drawing
  if (isByCircuit(marked)) {
    const model = await importDrawing(reference, scheme.reference.circuit)
    drawing = setAssumption(
      besideReference(model, own, scheme.match, row.mark?.pairs),
      scheme.assumption ?? '',
    )
  } else {
    const { check } = await ask('mark', { ...inputFor(scheme, file, row.chosen), withCheck: true })
    drawing = withCheck(own, check)
  }
  return new Tab('circuit', `${stemOf(file.name)}.cwc`, setBound(drawing, scheme.bound))
}
