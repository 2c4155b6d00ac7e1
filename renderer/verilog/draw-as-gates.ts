import {
  besideReference,
  setAssumption,
  setBound,
  withCheck,
  type Drawing,
  type Mark,
} from '@engine/window/circuits'
import { holdsCircuit } from '@engine/window/files'
import type { InputOf } from '@engine/window/jobs'
import { importDrawing } from '../shell/files'
import { ask } from '../shell/jobs'
import type { Compared } from './use-compared'

/** What the text's tab asks, and its answer so far. */
export interface Asked {
  input: InputOf<'mark'>
  mark?: Mark
}

/** The gates of a text, with the comparison that its tab makes. */
export async function withComparison(
  own: Drawing,
  compared: Compared,
  { input, mark }: Asked,
): Promise<Drawing> {
  if ('file' in compared && (compared.usesTests || !holdsCircuit(compared.file.name)))
    return withCheck(own, (await ask('mark', { ...input, withCheck: true })).check)
  const model =
    'file' in compared
      ? await importDrawing(compared.file, compared.circuit, true)
      : { ...compared.tab.content, main: compared.sheet.id }
  const both = besideReference(model, own, input.match, mark?.pairs)
  return setBound(setAssumption(both, input.assumption ?? ''), input.bound)
}
