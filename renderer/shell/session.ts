// The open tabs are written down as they change, so that they come back after a quit or a crash.
import { useEventListener, watchThrottled } from '@vueuse/core'
import { describeFault, toFault } from '@engine/fault'
import { extensionOf } from '@engine/formats/file'
import { readJsonDocument, writeJsonDocument } from '@engine/formats/json-document'
import { readText } from '@engine/formats/text'
import { host } from './host'
import { kindFor, kinds } from './kinds'
import { sessionFormat, type Session } from './session-format'
import { Tab } from './tab'
import { useWorkspace } from './workspace'

const WRITE_INTERVAL_MS = 400
/** A larger text that is safe in its own file is not copied at every keystroke elsewhere. */
const MAX_SAVED_LENGTH = 2_000_000

export async function resumeSession(): Promise<void> {
  const workspace = useWorkspace()
  try {
    const content = await host.readSession()
    const session =
      content === undefined
        ? { tabs: [], active: -1 }
        : readJsonDocument(sessionFormat, { name: 'session', content })
    workspace.tabs = await Promise.all(session.tabs.map(restored))
    workspace.active = workspace.tabs[session.active]
  } catch (error) {
    const cause = describeFault(toFault(error))
    return workspace.notify({
      message: `The last session was left untouched, and this one will not be kept: ${cause}`,
    })
  }

  async function write(): Promise<void> {
    const kept = workspace.tabs.filter(
      (tab) =>
        tab.kind !== 'batch' &&
        (tab.isUnsaved || typeof tab.content !== 'string' || tab.content.length < MAX_SAVED_LENGTH),
    )
    const session = { tabs: kept.map(stored), active: kept.findIndex((tab) => tab === workspace.active) }
    const failure = await host.writeSession(
      writeJsonDocument(sessionFormat, session),
      kept.some(({ isUnsaved }) => isUnsaved),
    )
    if (failure)
      workspace.notify({ message: `Unsaved work cannot be kept for recovery: ${failure.fault.message}` })
  }
  watchThrottled(
    () => [workspace.active, workspace.tabs.map(({ content, saved, name }) => [content, saved, name])],
    write,
    { throttle: WRITE_INTERVAL_MS },
  )
  useEventListener('pagehide', write)
}

function stored({ kind, name, content, isUnsaved, place, neighbours }: Tab): Session['tabs'][number] {
  return {
    name,
    content: kinds[kind].write(content),
    isUnsaved,
    place,
    neighbours: neighbours.map((file) => ({ name: file.name, content: readText(file) })),
  }
}

async function restored({ isUnsaved, place, neighbours, ...file }: Session['tabs'][number]): Promise<Tab> {
  const kind = kindFor(extensionOf(file.name)) ?? 'logic'
  const tab = Object.assign(
    new Tab(kind, file.name, kinds[kind].read(file)),
    { place, neighbours },
    isUnsaved && { saved: undefined },
  )
  // With nothing to lose, a tab follows what has happened to its file since.
  const [fresh] = (place && !isUnsaved && (await host.desktop?.openRecent(place.path))) || []
  if (!fresh || 'fault' in fresh) return tab
  const content = await useWorkspace().attempt(() => kinds[kind].read(fresh))
  return content === undefined
    ? tab
    : Object.assign(tab, { content, saved: content, place: fresh.place, neighbours: fresh.neighbours })
}
