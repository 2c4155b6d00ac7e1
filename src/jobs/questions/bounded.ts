import { checkBounded } from '../../circuit/bounded'
import { isRuledOut } from '../../circuit/coverage'
import { readingsOf } from '../../circuit/formula-readings'
import { NEEDS_A_BOUND } from '../../circuit/repeated-calls'
import { describeModel } from '../../circuit/timing/together'
import { askingAbout, watchSignal } from '../../circuit/watched'
import { inFile } from '../../fault'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'
import { externalOracle } from '../team/external-oracle'
import { remarkOnHazards } from '../../problems/circuit/hazard-reports'
import { loadCircuit } from '../../problems/circuit/load-circuit'
import { plainTrace } from '../../problems/circuit/traces'

/** Can the bad signal be 1, or the property fail, in frames 0 to `bound`? Without a bound, in any frame. */
export const job = defineJob(async ({ source, ...asked }: Inputs['bounded'], context) => {
  const { netlist: circuit, settings: own, warn } = await loadCircuit(source, context)
  const settings = askingAbout(own, source.signal)
  const bound = asked.bound ?? settings.bound
  const property = asked.property ?? settings.property
  const { netlist, signal } = inFile(source.file.name, () => watchSignal(circuit, { ...settings, property }))
  for (const reading of readingsOf({ ...settings, property }, circuit)) warn(reading)
  if (inFile(source.file.name, () => isRuledOut(netlist, context.shouldStop)))
    warn({ message: 'the constraints rule out every input, so no run is checked' })
  for (const message of describeModel(circuit)) warn({ message })
  inFile(source.file.name, () => remarkOnHazards({ netlist: circuit, settings, warn }, context.shouldStop))
  const oracle = await externalOracle(context)
  if (oracle && bound === undefined) warn({ message: NEEDS_A_BOUND })
  const result = checkBounded(
    netlist,
    signal,
    bound,
    context.shouldStop,
    (frame) =>
      context.progress(() =>
        bound === undefined
          ? `Nothing found before step ${frame}`
          : `Step ${Math.min(frame, bound)} of ${bound}`,
      ),
    oracle,
  )
  const model = circuit.finerBecause === undefined ? undefined : ('finer' as const)
  return result.status === 'unsafe'
    ? { status: result.status, bound, property, model, trace: plainTrace(netlist, result.trace) }
    : { ...result, bound, model, ...(settings.assumption?.trim() && { assumption: settings.assumption }) }
})
