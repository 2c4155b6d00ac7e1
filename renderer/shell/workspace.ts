import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { describeFault, toFault, type Fault } from '@engine/fault'
import type { Tab } from './tab'

const MAX_NOTICES = 4

export const useWorkspace = defineStore('workspace', () => {
  const tabs = shallowRef<Tab[]>([])
  /** Undefined shows the start page. */
  const active = shallowRef<Tab>()
  /** The tab whose unsaved work the user is being asked about. */
  const closing = shallowRef<Tab>()
  const dialog = ref<'palette' | 'shortcuts' | 'settings'>()
  const showsClauses = ref(false)
  const notices = ref<string[]>([])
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
    if (active.value === tab) active.value = tabs.value[Math.min(place, tabs.value.length - 1)]
    closing.value = undefined
  }

  function close(tab: Tab): void {
    if (tab.isUnsaved) closing.value = tab
    else discard(tab)
  }

  function notify(fault: Fault): void {
    notices.value = [...new Set([...notices.value, describeFault(fault)])].slice(-MAX_NOTICES)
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
    notices,
    chores,
    add,
    discard,
    close,
    notify,
    attempt,
    busyWith,
  }
})
