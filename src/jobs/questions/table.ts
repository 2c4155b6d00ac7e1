import type { Netlist } from '../../circuit/netlist'
import { withBadAsOutputs, withoutExtras } from '../../circuit/outputs'
import { truthTable } from '../../circuit/table'
import { inFile } from '../../fault'
import { csvLine } from '../../formats/csv-writer'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { typeOf } from '../../problems/type-of'
import { remarkOnHazards } from '../../problems/circuit/hazard-reports'
import { loadCircuit } from '../../problems/circuit/load-circuit'
import type { LoadedCircuit } from '../../problems/circuit/loaded-circuit'

const PIECE_LENGTH = 8192

function tabulated({ netlist, warn }: LoadedCircuit, shouldStop: () => boolean): Netlist {
  if (netlist.latches.length === 0) remarkOnHazards({ netlist, settings: {}, warn }, shouldStop)
  const { name, outputs, bad, constraints } = netlist
  if (outputs.length + bad.length === 0) warn({ message: `${name} has no output` })
  if (outputs.length > 0 && bad.length > 0)
    warn({ message: 'the bad-state properties are left out of the table' })
  if (constraints.length > 0)
    warn({ message: 'the constraints are left out: the table has a row for every input' })
  return outputs.length > 0 ? withoutExtras(netlist, warn) : withBadAsOutputs(netlist)
}

/** The truth table of a circuit or a `.logic` text as CSV, streamed in pieces. */
export const job = defineJob(async ({ source }: Inputs['table'], context: JobContext<string>) => {
  const netlist =
    typeOf(source)?.family === 'logic'
      ? (await import('../../problems/logic/logic-problem')).logicAsCircuit(source.file, context.warn)
      : tabulated(await loadCircuit(source, context), context.shouldStop)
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
