// The open tabs are written down as they change, so that they come back after a quit or a crash.
import { watchThrottled } from '@vueuse/core'
import { readText } from '@engine/window/files'
import { listed } from '@engine/window/words'
import { host } from './host'
import { kinds } from './kinds'
import { restoreSessions } from './restore'
import { writeSession, type StoredTab } from './session-format'
import type { Tab } from './tab'
import { commitTyping } from './typing'
import { useWorkspace } from './workspace'

const WRITE_INTERVAL_MS = 400
/** A longer text that is safe in its own file is not copied at every keystroke elsewhere. */
const MAX_COPIED_LENGTH = 2_000_000
/** A browser has room for about five million characters in all, so this is what goes when they do not fit. */
const LARGE_LENGTH = 200_000

export async function resumeSession(): Promise<void> {
  const workspace = useWorkspace()
  const mayOverwrite = await restoreSessions()
  let complaint: string | undefined
  let lastWrite = 0

  /** Hands the text to the host before it returns, since a closing page gets no further turn. */
  async function write(isAtRisk: (tab: Tab) => boolean): Promise<void> {
    const turn = ++lastWrite
    const { tabs } = workspace
    const active = tabs.findIndex((tab) => tab === workspace.active)
    const hasUnsavedWork = tabs.some(({ isUnsaved }) => isUnsaved)
    const whole = tabs.map((tab) => stored(tab, tabs, isAtRisk(tab)))
    const send = (entries: StoredTab[]): ReturnType<typeof host.writeSession> =>
      host.writeSession(mayOverwrite ? writeSession({ tabs: entries, active }) : undefined, hasUnsavedWork)

    const failure = await send(whole.map((tab) => (isSafeInItsFile(tab) ? leftOut(tab) : tab)))
    if (!failure || turn !== lastWrite) return
    // One large tab must not cost the others their recovery. A desktop's disk is full for all alike.
    const isTooLarge = ({ content }: StoredTab): boolean => !host.desktop && content.length > LARGE_LENGTH
    const isPartlyKept =
      whole.some(isTooLarge) && !(await send(whole.map((tab) => (isTooLarge(tab) ? leftOut(tab) : tab))))
    const lost = whole.filter((tab) => tab.isUnsaved && (!isPartlyKept || isTooLarge(tab)))
    const message = `Save ${listed(lost.map(({ name }) => name))}: changes cannot be kept for recovery, as ${failure.fault.message}`
    if (lost.length > 0 && message !== complaint) workspace.notify({ message: (complaint = message) })
  }

  // Merely showing a document may be what crashes, so that is written down before it is tried.
  await write((tab) => tab === workspace.active)
  let hasEnded = false
  // A job that is cut short by an orderly end is no risk.
  const writeNow = (): Promise<void> => write((tab) => tab.hasFailed || (tab.isBusy && !hasEnded))
  watchThrottled(
    () => [
      workspace.active,
      workspace.tabs.map((tab) => [
        tab.content,
        tab.saved,
        tab.name,
        tab.dataTab,
        tab.parameters,
        tab.isBusy,
      ]),
    ],
    writeNow,
    { throttle: WRITE_INTERVAL_MS },
  )
  host.onClosing((isFinal) => {
    commitTyping()
    hasEnded = isFinal
    void writeNow()
  })
}

const isSafeInItsFile = ({ place, isUnsaved, content }: StoredTab): boolean =>
  place !== undefined && !isUnsaved && content.length > MAX_COPIED_LENGTH

const leftOut = (tab: StoredTab): StoredTab => ({ ...tab, content: '', neighbours: [], isLeftOut: true })

function stored(tab: Tab, all: readonly Tab[], isAtRisk: boolean): StoredTab {
  const { kind, name, content, isUnsaved, place, neighbours, dataTab, parameters } = tab
  return {
    name,
    content: kinds[kind].write(content),
    isBatch: kind === 'batch' || undefined,
    isUnsaved,
    place,
    neighbours: neighbours.map((file) => ({ name: file.name, content: readText(file) })),
    dataTab: dataTab && all.includes(dataTab) ? all.indexOf(dataTab) : undefined,
    parameters,
    risk: tab.isHeld ? (isAtRisk ? 'held' : 'busy') : isAtRisk ? 'busy' : undefined,
  }
}
