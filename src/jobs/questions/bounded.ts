import { checkBounded } from '../../circuit/bounded'
import { isRuledOut } from '../../circuit/coverage'
import { watchSignal } from '../../circuit/watched'
import { inFile, InputError } from '../../fault'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'
import { loadCircuit } from '../../problems/circuit/load-circuit'
import { plainTrace } from '../../problems/circuit/traces'

/** Can the bad signal be 1 in frames 0 to `bound`? */
export const job = defineJob(async ({ source, bound: asked }: Inputs['bounded'], context) => {
  const { netlist: circuit, settings, warn } = await loadCircuit(source, context)
  const bound = asked ?? settings.bound
  if (bound === undefined) throw new InputError('say how many steps to check, with --bound')
  const { netlist, signal } = inFile(source.file.name, () =>
    watchSignal(circuit, { ...settings, signal: source.signal ?? settings.signal }),
  )
  if (inFile(source.file.name, () => isRuledOut(netlist, context.shouldStop)))
    warn({ message: 'the constraints rule out every input, so no run is checked' })
  const result = checkBounded(netlist, signal, bound, context.shouldStop, (frame) =>
    context.progress(() => `Step ${frame} of ${bound}`),
  )
  return result.status === 'unsafe'
    ? { status: result.status, bound, trace: plainTrace(netlist, result.trace) }
    : { ...result, bound, ...(settings.assumption?.trim() && { assumption: settings.assumption }) }
})
