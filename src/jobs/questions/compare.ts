import { readingsOf } from '../../circuit/formula-readings'
import { buildMiter } from '../../circuit/miter'
import { NEEDS_A_BOUND } from '../../circuit/repeated-calls'
import type { CheckSettings } from '../../circuit/settings'
import { inFileLater, InputError } from '../../fault'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'
import { externalOracle } from '../team/external-oracle'
import { remarkOnHazards } from '../../problems/circuit/hazard-reports'
import { loadCircuit } from '../../problems/circuit/load-circuit'
import { verdictOn } from '../../problems/circuit/verdict'

/** Are two circuits equivalent? Without `other`, the two are those of one document. */
export const job = defineJob(
  async ({ source, other, match, bound, inDetail }: Inputs['compare'], context) => {
    const { shouldStop } = context
    const loaded = await loadCircuit(source, context, { mayLackName: other !== undefined })
    const second = other && (await loadCircuit(other, context, { mayLackName: true }))
    return inFileLater((other ?? source).file.name, async () => {
      const reference =
        second ?? (await import('../../problems/circuit/drawn-circuit')).referenceOf(loaded, match)
      if (!reference) throw new InputError('this holds one circuit; name another file to compare it with')
      const settings: CheckSettings = second
        ? { match }
        : { ...loaded.settings, match: match ?? loaded.settings.match }
      for (const { settings: own, warn } of second ? [loaded, second] : []) {
        if (own.assumption?.trim())
          warn({ message: 'its assumption is left out: the files are compared on every input' })
      }
      const miter = buildMiter(loaded.netlist, reference, settings)
      const { warn } = second ?? loaded
      if ('readings' in reference) for (const reading of reference.readings ?? []) warn(reading)
      for (const reading of readingsOf({ assumption: settings.assumption }, loaded.netlist)) warn(reading)
      for (const message of miter.remarks) warn({ message })
      remarkOnHazards({ ...loaded, settings }, shouldStop)
      remarkOnHazards({ netlist: reference.netlist, settings: {}, warn }, shouldStop)
      const oracle = await externalOracle(context)
      const last = bound ?? loaded.settings.bound
      const verdict = verdictOn(miter, {
        shouldStop,
        oracle,
        bound: last,
        onFrame: (frame) => context.progress(() => `No difference before step ${frame}`),
        everyOutput: inDetail,
      })
      if (oracle && verdict.isSequential && last === undefined) warn({ message: NEEDS_A_BOUND })
      if (verdict.assumed) warn({ message: verdict.assumed })
      return verdict
    })
  },
)
