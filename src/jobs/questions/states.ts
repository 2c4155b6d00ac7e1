import { withBadAsOutputs, withoutExtras } from '../../circuit/outputs'
import { reachableStates } from '../../circuit/states/reachable'
import { inFile } from '../../fault'
import { loadCircuit } from '../../problems/circuit/load-circuit'
import { listedBriefly } from '../../words'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'

/** The states that a small circuit with flip-flops can reach, and what each input does in each. */
export const job = defineJob(async ({ source }: Inputs['states'], context) => {
  const { netlist, settings, warn } = await loadCircuit(source, context)
  const shown = withBadAsOutputs(withoutExtras(netlist, warn))
  const table = inFile(source.file.name, () => reachableStates(shown, settings, context.shouldStop))
  const open = netlist.latches.flatMap(({ name, reset }) => (reset === undefined ? name : []))
  if (open.length > 0)
    warn({ message: `no start value is given for ${listedBriefly(open)}, so every value counts as a start` })
  if (settings.assumption?.trim()) warn({ message: 'the inputs that the assumption rules out are left out' })
  if (netlist.constraints.length > 0) warn({ message: 'the inputs that break a constraint are left out' })
  return table
})
