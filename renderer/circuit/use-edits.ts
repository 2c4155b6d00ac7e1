import type { Drawing } from '@engine/window/circuits'
import type { Tab } from '../shell/tab'

/** One of the functions of `documents/circuit`, with all but its drawing filled in. */
export type Change = (drawing: Drawing) => Drawing

export interface Edits {
  edit(change: Change, gesture?: string): void
  /**
   * For a field that takes effect as it is typed in. Each keystroke starts again from the drawing as it was
   * before the first, so that the "2" on the way to "20" inputs costs no wires.
   */
  retype(field: string, change: Change): void
}

export function useEdits(tab: Tab<Drawing>): Edits {
  let typing: { field: string; before: Drawing; after: Drawing } | undefined
  return {
    edit: (change, gesture) => tab.replace(change(tab.content), gesture),
    retype(field, change) {
      const before = typing?.field === field && typing.after === tab.content ? typing.before : tab.content
      tab.replace(change(before), field)
      typing = { field, before, after: tab.content }
    },
  }
}
