import { truthTable } from '../../circuit/table'
import { inFile } from '../../fault'
import { csvLine } from '../../formats/csv-writer'
import type { Inputs } from '../inputs'
import { defineJob, type JobContext } from '../job'
import { formatOf } from '../format-of'
import { loadCircuit } from './load-circuit'

const PIECE_LENGTH = 8192

/** The truth table of a circuit or a `.logic` text as CSV, streamed in pieces. */
export const job = defineJob(async ({ source }: Inputs['table'], context: JobContext<string>) => {
  const netlist =
    formatOf(source) === 'logic'
      ? (await import('../logic/logic-problem')).logicAsCircuit(source.file, context.warn)
      : (await loadCircuit(source, context)).netlist
  let piece = csvLine([
    ...netlist.inputs.map(({ name }) => `in:${name}`),
    ...netlist.outputs.map(({ name }) => `out:${name}`),
  ])
  return inFile(source.file.name, () => {
    for (const row of truthTable(netlist)) {
      piece += csvLine(row)
      if (piece.length < PIECE_LENGTH) continue
      if (context.shouldStop()) return { complete: false }
      context.emit(piece)
      piece = ''
    }
    context.emit(piece)
    return { complete: true }
  })
})
