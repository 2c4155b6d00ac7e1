// Every page of the browser keeps its session under a key of its own, and holds a lock of that name for as
// long as it lives. A session whose lock is free was left by a closed page, and the next page takes it over.
import type { Host } from '../../preload/host'

const SESSION_PREFIX = 'clausework-session'
const DAMAGED_PREFIX = 'clausework-damaged'
/** After a reload, the page that was there may take a moment to let go. */
const HANDOVER_MS = 1000
const FULL = { fault: { message: "the browser's storage is full" } }

export function browserSessions(): Pick<Host, 'readSessions' | 'writeSession' | 'setAside' | 'onClosing'> {
  const ownKey = `${SESSION_PREFIX} ${Date.now()} ${crypto.randomUUID()}`
  let takenOver: string[] = []
  let hasUnsavedWork = false

  return {
    async readSessions() {
      const keyBeforeReload = sessionStorage.getItem(SESSION_PREFIX)
      sessionStorage.setItem(SESSION_PREFIX, ownKey)
      await claim(ownKey, { ifAvailable: true })
      for (const key of Object.keys(localStorage)
        .filter((name) => name.startsWith(SESSION_PREFIX))
        .sort()) {
        const patience =
          key === keyBeforeReload ? { signal: AbortSignal.timeout(HANDOVER_MS) } : { ifAvailable: true }
        if (await claim(key, patience)) takenOver.push(key)
      }
      return takenOver.flatMap((key) => localStorage.getItem(key) ?? [])
    },

    async writeSession(text, isUnsaved) {
      hasUnsavedWork = isUnsaved
      if (text === undefined) return undefined
      // There may be no room for both, so the old sessions go first, and come back if this one does not fit.
      const old = takenOver.map((key) => [key, localStorage.getItem(key) ?? ''])
      for (const key of takenOver) localStorage.removeItem(key)
      if (!store(ownKey, text)) {
        for (const [key, content] of old) store(key, content)
        return FULL
      }
      takenOver = []
      return undefined
    },

    async setAside(name, content) {
      return store(`${DAMAGED_PREFIX} ${Date.now()} ${name}`, content)
        ? { where: "in the browser's storage" }
        : FULL
    },

    onClosing(listener) {
      window.addEventListener('beforeunload', (event) => {
        listener(false)
        if (hasUnsavedWork) event.preventDefault()
      })
      window.addEventListener('pagehide', () => listener(true))
    },
  }
}

/** Whether the lock was had. It is never given back. */
function claim(name: string, options: LockOptions): Promise<boolean> {
  return new Promise((tell) => {
    navigator.locks
      .request(name, options, (lock) => {
        tell(lock !== null)
        return lock && new Promise(() => {})
      })
      .catch(() => tell(false))
  })
}

function store(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text)
    return true
  } catch {
    return false
  }
}
