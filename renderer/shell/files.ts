import type { Drawing } from '@engine/window/circuits'
import {
  baseName,
  extensionOf,
  formatOfFile,
  holdsCircuit,
  isOf,
  isTable,
  isXz,
  stemOf,
  typeNamed,
  typeOfFile,
  unpackedName,
} from '@engine/window/files'
import type { Source } from '@engine/window/jobs'
import { InputError } from '@engine/window/words'
import type { OpenedFile, Opening } from '../../preload/host'
import { previewTable } from '../puzzle/import/waiting-tables'
import { catchUp } from './follow-files'
import { host } from './host'
import { ask } from './jobs'
import { kindFor, kinds } from './kinds'
import { Tab } from './tab'
import { commitTyping, hasRefusedText } from './typing'
import { useWorkspace } from './workspace'

/** A file that cannot be read is reported, and touches nothing else. */
export async function openFiles(files: Opening[]): Promise<void> {
  const workspace = useWorkspace()
  for (const file of files) {
    if ('fault' in file) workspace.notify(file.fault)
    else await workspace.attempt(async () => show(await withoutXz(file)))
  }
}

async function show(file: OpenedFile): Promise<void> {
  if (isTable(file.name) && goesByName(file)) previewTable(file)
  else useWorkspace().active = await openTab(file)
}

/** Only a file that a browser has read is still packed. */
async function withoutXz(file: OpenedFile): Promise<OpenedFile> {
  const { name, content } = file
  return isXz(content) ? { ...file, ...(await ask('unpack', { name, content })) } : file
}

const goesByName = (file: OpenedFile): boolean => formatOfFile(file) === extensionOf(file.name)

/** The file's tab, new or brought up to date. */
export async function openTab(file: OpenedFile): Promise<Tab> {
  const workspace = useWorkspace()
  const open = workspace.tabs.find((tab) => shows(tab, file))
  if (!open) return workspace.add(await tabFor(file))
  catchUp(open, file)
  return open
}

/** A browser tells no paths. There, data goes by its name, so that its model does not keep the old copy. */
function shows(tab: Tab, { name, place }: OpenedFile): boolean {
  return place ? tab.place?.path === place.path : tab.kind === 'data' && !tab.isUnsaved && tab.name === name
}

async function tabFor(file: OpenedFile): Promise<Tab> {
  const extension = formatOfFile(file)
  const kind = goesByName(file) && kindFor(file.name)
  if (kind) {
    const name = unpackedName(baseName(file.name))
    // A packed file is saved as plain text, and so under another name.
    const place = name === baseName(file.name) ? file.place : undefined
    return Object.assign(new Tab(kind, name, kinds[kind].read(file)), { place, neighbours: file.neighbours })
  }
  if (goesByName(file) && holdsCircuit(file.name))
    return new Tab('circuit', `${stemOf(file.name)}.cwc`, await importDrawing(file))
  if (extension && !isOf(typeNamed(extension), 'puzzle'))
    throw new InputError('this is not a type of file that Clausework opens', { file: file.name })
  // The OR-Library's job shops are the one type that has no extension.
  const content = await converted({ ...sourceOf(file), format: extension || 'jobshop' }, 'cwp')
  return new Tab('puzzle', `${stemOf(file.name)}.cwp`, kinds.puzzle.read({ name: file.name, content }))
}

export const sourceOf = ({ name, content, neighbours }: OpenedFile): Source => ({
  file: { name, content },
  neighbours,
})

export async function importDrawing(
  file: OpenedFile,
  circuit?: string,
  drawsFromZero?: boolean,
): Promise<Drawing> {
  // Its remarks are kept in the document, and stand beside the verdict.
  const { content } = await ask('convert', {
    source: { ...sourceOf(file), circuit },
    to: 'cwc',
    drawsFromZero,
  })
  const drawing = kinds.circuit.read({ name: file.name, content }) as Drawing
  if (!isOf(typeOfFile(file.name), 'netlist')) return drawing
  // A netlist comes laid out in columns, which only ELK improves on.
  const { suitsElk, tidied } = await import('../circuit/tidy')
  return suitsElk(drawing.circuits[0]) ? tidied(drawing, drawing.main) : drawing
}

export async function converted(source: Source, to: string): Promise<string | Uint8Array> {
  return (
    await ask('convert', { source, to }, ({ warnings }) =>
      warnings.forEach((remark) => useWorkspace().notify(remark)),
    )
  ).content
}

/** Whether the tab is now saved. */
export async function saveTab(tab: Tab, askWhere: boolean = false): Promise<boolean> {
  commitTyping()
  const { content, name, place, kind } = tab
  if (!kinds[kind].saves) return true
  if (await hasRefusedText(tab))
    useWorkspace().notify({
      message: `The text of the marked field was not accepted, so it is not saved in ${name}.`,
    })
  const saved = await host.save({
    name,
    content: kinds[kind].write(content),
    place: askWhere ? undefined : place,
    isDocument: true,
  })
  if (saved && 'fault' in saved) useWorkspace().notify(saved.fault)
  if (!saved || 'fault' in saved) return false
  Object.assign(tab, {
    saved: content,
    place: saved.place,
    name: extensionOf(saved.name) === extensionOf(name) ? saved.name : name,
  })
  return true
}

/** Asks first if anything would be lost. */
export async function closeTab(tab: Tab): Promise<void> {
  const workspace = useWorkspace()
  commitTyping()
  if ((await hasRefusedText(tab)) || tab.isUnsaved || tab.hasResults) workspace.closing = tab
  else if (workspace.tabs.includes(tab)) workspace.discard(tab)
}

export const safeName = (name: string): string => name.replace(/[\\/:*?"<>|]/g, '-')

export async function exportFile(name: string, content: string | Uint8Array): Promise<void> {
  const saved = await host.save({ name: safeName(name), content })
  if (saved && 'fault' in saved) useWorkspace().notify(saved.fault)
}

/** Without a byte-order mark, Excel misreads any name that is not plain ASCII. */
export const exportSpreadsheet = (name: string, csv: string): Promise<void> =>
  exportFile(name, `\uFEFF${csv}`)

export function exportConverted(source: Source, to: string): Promise<void> {
  return useWorkspace().attempt(async () =>
    exportFile(`${source.circuit ?? stemOf(source.file.name)}.${to}`, await converted(source, to)),
  )
}
