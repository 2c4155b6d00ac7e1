import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import { describeFault, toFault, type Fault } from '@engine/window/words'
import type { MenuItem } from '../ui/menu-item'
import type { Tab } from './tab'

export interface Notice {
  text: string
  action?: MenuItem
  /** It is about the document on view, and goes when another is shown. */
  isLocal?: boolean
}

export const useWorkspace = defineStore('workspace', () => {
  const tabs = shallowRef<Tab[]>([])
  /** Undefined shows the start page. */
  const active = shallowRef<Tab>()
  /** The tab whose unsaved work the user is being asked about. */
  const closing = shallowRef<Tab>()
  const dialog = ref<'palette' | 'shortcuts' | 'settings'>()
  const showsClauses = ref(false)
  const showsManual = ref(false)
  const notices = shallowRef<Notice[]>([])
  /** What the user is waiting for, where no answer panel says so. */
  const chores = ref<string[]>([])

  function add<Content>(tab: Tab<Content>): Tab<Content> {
    tabs.value = [...tabs.value, tab as Tab]
    active.value = tab as Tab
    return tab
  }

  function discard(tab: Tab): void {
    const place = tabs.value.indexOf(tab)
    tabs.value = tabs.value.filter((other) => other !== tab)
    for (const other of tabs.value) if (other.dataTab === tab) other.dataTab = undefined
    if (active.value === tab) active.value = tabs.value[Math.min(place, tabs.value.length - 1)]
    closing.value = undefined
  }

  function post(notice: Notice): void {
    notices.value = [...notices.value.filter(({ text }) => text !== notice.text), notice]
  }

  const notify = (fault: Fault, action?: MenuItem): void => post({ text: describeFault(fault), action })

  /** Says why something that was done to the document on view had no effect. */
  const refuse = (fault: Fault): void => post({ text: describeFault(fault), isLocal: true })

  watch(active, () => (notices.value = notices.value.filter(({ isLocal }) => !isLocal)), { flush: 'sync' })

  function dismiss(notice: Notice): void {
    notices.value = notices.value.filter((other) => other !== notice)
  }

  /** Runs something that the user asked for, and tells them if it fails. */
  async function attempt<T>(work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work()
    } catch (error) {
      notify(toFault(error))
      return undefined
    }
  }

  function busyWith<T>(chore: string, work: Promise<T>): Promise<T> {
    chores.value.push(chore)
    return work.finally(() => chores.value.splice(chores.value.indexOf(chore), 1))
  }

  return {
    tabs,
    active,
    closing,
    dialog,
    showsClauses,
    showsManual,
    notices,
    chores,
    add,
    discard,
    notify,
    refuse,
    dismiss,
    attempt,
    busyWith,
  }
})
