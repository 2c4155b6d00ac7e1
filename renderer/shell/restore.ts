// Brings back the tabs of the last session. What cannot be read is set aside, and costs nothing else.
import { counted, describeFault, toFault } from '@engine/window/words'
import { exportFile } from './files'
import { followFile } from './follow-files'
import { host } from './host'
import { kindFor, kinds } from './kinds'
import { readSession, type StoredTab } from './session-format'
import { Tab } from './tab'
import { useWorkspace } from './workspace'

/** Whether all that was stored is safe, so that this session may take its place. */
export async function restoreSessions(): Promise<boolean> {
  try {
    const texts = await host.readSessions()
    if ('fault' in texts) throw new Error(describeFault(texts.fault))
    for (const text of texts) await restoreSession(text)
    return true
  } catch (error) {
    const cause = describeFault(toFault(error))
    useWorkspace().notify({
      message: `The last session was left untouched, and this one will not be kept: ${cause}`,
    })
    return false
  }
}

async function restoreSession(text: string): Promise<void> {
  const workspace = useWorkspace()
  const session = readSession(text)
  const tabs: (Tab | undefined)[] = []
  for (const entry of session.tabs) tabs.push(entry && (await restoreTab(entry)))
  tabs.forEach((tab, index) => tab && (tab.dataTab = tabs[session.tabs[index]?.dataTab ?? -1]))
  const restored = tabs.filter((tab) => tab !== undefined)
  workspace.tabs = [...workspace.tabs, ...restored]
  // A tab that was in view, and idle, at a second crash is itself too much to show unasked.
  if (session.tabs[session.active]?.risk !== 'held')
    workspace.active = tabs[session.active] ?? workspace.active
  if (!session.isDamaged) return
  const saved = restored.length > 0 ? `, but ${counted(restored.length, 'tab')} came back` : ''
  await setAside('session.json', text, `The record of your last session was damaged${saved}.`)
}

async function restoreTab(entry: StoredTab): Promise<Tab | undefined> {
  const { name, isUnsaved, place, parameters, risk } = entry
  const kind = entry.isBatch ? 'batch' : (kindFor(name) ?? 'logic')
  const file = entry.isLeftOut ? place && (await host.desktop?.reread(place.path)) : entry
  if (!file) {
    const lost = isUnsaved ? ', and its unsaved changes are lost' : ''
    useWorkspace().notify({ message: `${name} was too large to keep${lost}; open it again from its file.` })
    return undefined
  }
  try {
    const tab = Object.assign(
      new Tab(kind, name, kinds[kind].read(file)),
      { place: file.place, neighbours: file.neighbours, parameters, isHeld: risk !== undefined },
      isUnsaved && { saved: undefined },
    )
    await followFile(tab)
    return tab
  } catch (error) {
    const problem = `${name} could not be reopened: ${toFault(error).message}.`
    await (entry.isLeftOut
      ? useWorkspace().notify({ message: problem })
      : setAside(name, entry.content, problem))
    return undefined
  }
}

/** Throws if no copy could be made. */
async function setAside(name: string, content: string, problem: string): Promise<void> {
  const workspace = useWorkspace()
  if (content.trim() === '') return workspace.notify({ message: problem })
  const copy = await host.setAside(name, content)
  workspace.notify(
    { message: 'fault' in copy ? problem : `${problem} What could not be read is kept ${copy.where}.` },
    { label: 'Save a copy', run: () => exportFile(name, content) },
  )
  if ('fault' in copy) throw new Error(describeFault(copy.fault))
}
