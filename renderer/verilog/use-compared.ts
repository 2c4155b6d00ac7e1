import { computed, type ComputedRef } from 'vue'
import { sheetOf, type Drawing, type Sheet } from '@engine/window/circuits'
import type { Tab } from '../shell/tab'

/** The drawing lies in a tab of its own, where it is edited and saved. */
export interface Compared {
  tab: Tab<Drawing>
  sheet: Sheet
}

export function compareWith(verilog: Tab<string>, drawing: Tab<Drawing>, sheet: string): void {
  verilog.useData(drawing as Tab)
  verilog.setParameter('sheet', sheet)
}

export function useCompared(verilog: Tab<string>): ComputedRef<Compared | undefined> {
  return computed(() => {
    const tab = verilog.dataTab?.kind === 'circuit' ? (verilog.dataTab as Tab<Drawing>) : undefined
    const sheet = tab && sheetOf(tab.content, verilog.parameters?.sheet)
    return tab && sheet && { tab, sheet }
  })
}
