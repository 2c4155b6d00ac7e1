import { checkHazards } from '../../circuit/hazards'
import { describeModel } from '../../circuit/timing/together'
import { inFile } from '../../fault'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'
import { reportOn } from '../../problems/circuit/hazard-reports'
import { loadCircuit } from '../../problems/circuit/load-circuit'

/** Can any wire be shorted or float, or any loop oscillate, in frames 0 to `bound`? Without a bound, in any frame. */
export const job = defineJob(async ({ source, bound: asked }: Inputs['hazards'], context) => {
  const { netlist, settings, warn } = await loadCircuit(source, context)
  const bound = asked ?? settings.bound
  for (const message of describeModel(netlist)) warn({ message })
  const hazards = inFile(source.file.name, () =>
    [...checkHazards(netlist, netlist.hazards ?? [], { ...settings, bound }, context.shouldStop)].map(
      (answer) => reportOn(answer, bound),
    ),
  )
  const worst = (['unsafe', 'unknown'] as const).find((one) => hazards.some(({ status }) => status === one))
  return {
    status: worst ?? ('safe' as const),
    bound,
    hazards,
    assumption: settings.assumption?.trim() || undefined,
  }
})
