import { computed, type ComputedRef } from 'vue'
import { sheetOf, type Drawing, type Sheet } from '@engine/window/circuits'
import type { InputOf } from '@engine/window/jobs'
import type { Tab } from '../shell/tab'

/** The drawing lies in a tab of its own, where it is edited and saved. */
export interface Compared {
  tab: Tab<Drawing>
  sheet: Sheet
}

export function compareWith(verilog: Tab<string>, drawing: Tab<Drawing>, sheet: string): void {
  verilog.useData(drawing as Tab)
  verilog.setParameter('sheet', sheet)
  // These were set for another drawing.
  for (const name of ['bound', 'assumption', 'rules']) verilog.setParameter(name, '')
}

type Question = Pick<InputOf<'mark'>, 'match' | 'bound' | 'assumption' | 'rules'>

/** Makes the tab ask what a row of "Check many" asked. */
export function askAsMarked(verilog: Tab<string>, { match, bound, assumption, rules }: Question): void {
  verilog.setParameter('match', match ?? 'search')
  verilog.setParameter('bound', String(bound ?? ''))
  verilog.setParameter('assumption', assumption ?? '')
  verilog.setParameter('rules', rules?.join(';') ?? '')
}

export function questionOf({ parameters: { match, bound, assumption, rules } = {} }: Tab<string>): Question {
  return {
    match: match === 'search' ? undefined : match === 'position' ? match : 'name',
    bound: bound ? Number(bound) : undefined,
    assumption,
    rules: rules ? rules.split(';') : undefined,
  }
}

export function useCompared(verilog: Tab<string>): ComputedRef<Compared | undefined> {
  return computed(() => {
    const tab = verilog.dataTab?.kind === 'circuit' ? (verilog.dataTab as Tab<Drawing>) : undefined
    const sheet = tab && sheetOf(tab.content, verilog.parameters?.sheet)
    return tab && sheet && { tab, sheet }
  })
}
