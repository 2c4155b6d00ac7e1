import { tableOf, type readFormulaFile, writeTableDocument } from '@engine/window/analysis'
import {
  drawNetlist,
  setFormula,
  setTable,
  type Drawing,
  type Netlist,
  type TruthTable,
} from '@engine/window/circuits'
import { stemOf } from '@engine/window/files'
import type { Source } from '@engine/window/jobs'
import { toFault } from '@engine/window/words'
import { ask } from '../shell/jobs'
import { newTable } from '../shell/new-documents'
import { useWorkspace } from '../shell/workspace'

export const sourceOfTable = (table: TruthTable, name: string = 'Table.truth'): Source => ({
  file: { name, content: writeTableDocument(table) },
  format: 'truth',
})

/** A document that asks whether the circuit is the same as what it was built from. */
export function drawnAgainst(
  netlist: Netlist,
  wanted: TruthTable | ReturnType<typeof readFormulaFile>,
): Drawing {
  const sheet = { ...drawNetlist(netlist), name: 'Built' }
  const plain = { circuits: [sheet], main: sheet.id }
  if ('rows' in wanted) return setTable({ ...plain, check: { question: 'table' } }, wanted)
  return wanted.reduce<Drawing>((drawing, { output, formula }) => setFormula(drawing, output, formula), {
    ...plain,
    check: { question: 'formulas' },
  })
}

/** Opens the truth table of a circuit or of formulas in a new tab, beside its minimal forms. */
export async function openAsTable(source: Source): Promise<void> {
  const workspace = useWorkspace()
  try {
    // The editor shows how each line was read, and a notice would look like an error.
    const found = await ask('tabulate', { source }, ({ warnings }) =>
      warnings
        .filter(({ message }) => !message.startsWith('read as'))
        .forEach((remark) => workspace.notify(remark)),
    )
    newTable(stemOf(source.file.name), tableOf(found))
  } catch (error) {
    workspace.refuse(toFault(error))
  }
}
