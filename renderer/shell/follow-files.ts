// An answer must be about the files as they are, so tabs follow what other programs do to them.
import { useEventListener } from '@vueuse/core'
import { watch } from 'vue'
import { baseName, readText, resolveReference, type SourceFile } from '@engine/window/files'
import type { OpenedFile } from '../../preload/host'
import { host } from './host'
import { kinds } from './kinds'
import type { Tab } from './tab'
import { useWorkspace } from './workspace'

/** For each tab, the digest of the change that the user has been told of. */
const told = new WeakMap<Tab, string | undefined>()

/** Looks whenever the user comes back from another program or another tab. */
export function followFiles(): void {
  const workspace = useWorkspace()
  const followAll = (): unknown => Promise.all(workspace.tabs.map(followFile))
  useEventListener('focus', followAll)
  watch(() => workspace.active, followAll)
}

export async function followFile(tab: Tab): Promise<void> {
  const { place } = tab
  const file = place && (await host.desktop?.reread(place.path))
  // The tab may have been saved in the meantime.
  if (!file || tab.place !== place) return
  const isNews = file.place?.digest === place.digest || told.get(tab) !== file.place?.digest
  told.set(tab, file.place?.digest)
  if (isNews) await useWorkspace().attempt(() => catchUp(tab, file))
}

/** Brings a tab up to date with its file. Unsaved work gives way only if the user says so. */
export function catchUp(tab: Tab, file: OpenedFile): void {
  if (textOf(tab.neighbours) !== textOf(file.neighbours)) tab.neighbours = file.neighbours
  if (file.place && file.place.digest === tab.place?.digest) return
  if (!tab.isUnsaved) return reload(tab, file)
  useWorkspace().notify(
    { message: `${tab.name} has been changed by something else. You see your own unsaved version.` },
    { label: 'Load the file', run: () => reload(tab, file) },
  )
}

const textOf = (files: readonly SourceFile[]): string =>
  JSON.stringify(files.map((file) => [file.name, readText(file)]))

/** As an edit, so that Undo brings back what was there. */
function reload(tab: Tab, file: OpenedFile): void {
  tab.replace(kinds[tab.kind].read(file))
  Object.assign(tab, { saved: tab.content, place: file.place })
}

/** The files that a tab refers to. One that is open is taken as it stands in its own tab. */
export function neighboursOf(tab: Tab): SourceFile[] {
  const pathOf = ({ place, name }: Tab): string => place?.path.replaceAll('\\', '/') ?? name
  return tab.neighbours.map((file) => {
    const path = tab.place ? resolveReference(pathOf(tab), file.name) : baseName(file.name)
    const open = useWorkspace().tabs.findLast((other) => other !== tab && pathOf(other) === path)
    return open ? { name: file.name, content: kinds[open.kind].write(open.content) } : file
  })
}
