import { computed, type ComputedRef } from 'vue'
import * as z from 'zod'
import { sheetOf, type Drawing, type Sheet } from '@engine/window/circuits'
import { readJsonDocument, writeJsonDocument, type JsonFormat } from '@engine/window/files'
import type { InputOf } from '@engine/window/jobs'
import type { OpenedFile } from '../../preload/host'
import { fileSchema, packFile, unpackFile } from '../circuit/batch/packed-files'
import type { Tab } from '../shell/tab'

/** The drawing lies in a tab of its own, where it is edited and saved. */
export interface ComparedSheet {
  tab: Tab<Drawing>
  sheet: Sheet
}

/** A reference that is not drawn, such as other Verilog or a table. The Verilog's tab keeps a copy. */
export interface ComparedFile {
  file: OpenedFile
  circuit?: string
  usesTests?: boolean
}

export type Compared = ComparedSheet | ComparedFile

const schema = z.object({
  file: fileSchema,
  circuit: z.string().optional(),
  usesTests: z.boolean().optional(),
})
const format: JsonFormat<z.infer<typeof schema>> = { name: 'clausework-reference', version: 1, schema }

export function compareWithNothing(verilog: Tab<string>): void {
  verilog.useData(undefined)
  // These were set for another reference.
  for (const name of ['reference', 'bound', 'assumption', 'rules', 'start', 'reset'])
    verilog.setParameter(name, '')
}

export function compareWith(verilog: Tab<string>, drawing: Tab<Drawing>, sheet: string): void {
  compareWithNothing(verilog)
  verilog.useData(drawing as Tab)
  verilog.setParameter('sheet', sheet)
}

export function compareWithFile(verilog: Tab<string>, reference: ComparedFile): void {
  compareWithNothing(verilog)
  verilog.setParameter(
    'reference',
    writeJsonDocument(format, { ...reference, file: packFile(reference.file) }),
  )
}

type Question = Pick<InputOf<'mark'>, 'match' | 'bound' | 'assumption' | 'rules' | 'start' | 'reset'>

/** Makes the tab ask what a row of "Check many" asked. */
export function askAsMarked(
  verilog: Tab<string>,
  { match, bound, assumption, rules, start, reset }: Question,
): void {
  verilog.setParameter('match', match ?? 'search')
  verilog.setParameter('bound', String(bound ?? ''))
  verilog.setParameter('assumption', assumption ?? '')
  verilog.setParameter('rules', rules?.join(';') ?? '')
  verilog.setParameter('start', start ?? '')
  verilog.setParameter('reset', reset ?? '')
}

export function questionOf({ parameters = {} }: Tab<string>): Question {
  const { match, bound, assumption, rules, start, reset } = parameters
  return {
    match: match === 'search' ? undefined : match === 'position' ? match : 'name',
    bound: bound ? Number(bound) : undefined,
    assumption,
    rules: rules ? rules.split(';') : undefined,
    start: start === 'reset' || start === 'zero' || start === 'any' ? start : 'auto',
    reset: reset || undefined,
  }
}

export function useCompared(verilog: Tab<string>): ComputedRef<Compared | undefined> {
  const content = computed(() => verilog.parameters?.reference)
  return computed(() => {
    if (content.value) {
      const kept = readJsonDocument(format, { name: verilog.name, content: content.value })
      return { ...kept, file: unpackFile(kept.file) }
    }
    const tab = verilog.dataTab?.kind === 'circuit' ? (verilog.dataTab as Tab<Drawing>) : undefined
    const sheet = tab && sheetOf(tab.content, verilog.parameters?.sheet)
    return tab && sheet && { tab, sheet }
  })
}
