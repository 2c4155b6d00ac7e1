import { replay } from '../../circuit/bounded'
import { compare, portsThatMatter } from '../../circuit/compare'
import { coverageOf } from '../../circuit/coverage'
import { buildMiter } from '../../circuit/miter'
import type { CheckSettings } from '../../circuit/settings'
import { inFileLater, InputError } from '../../fault'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'
import { loadCircuit } from '../../problems/circuit/load-circuit'
import { plainTrace } from '../../problems/circuit/traces'

const MAX_PORTS_TO_WEIGH = 64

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
      for (const message of miter.remarks) (second ?? loaded).warn({ message })
      const coverage = coverageOf(miter, shouldStop)
      const { netlist, differs } = miter
      const { trace, ...verdict } = compare(miter, {
        shouldStop,
        bound: bound ?? loaded.settings.bound,
        everyOutput: inDetail,
      })
      const last = trace && replay(netlist, trace).at(-1)
      const canWeigh =
        trace && inDetail && netlist.latches.length === 0 && netlist.inputs.length <= MAX_PORTS_TO_WEIGH
      return {
        ...verdict,
        status: verdict.status === 'equivalent' && !coverage ? ('unknown' as const) : verdict.status,
        outputs: verdict.outputs.filter(({ name }) => coverage && !coverage.unchecked.includes(name)),
        unchecked: coverage?.unchecked ?? [],
        partlyChecked: coverage?.partlyChecked ?? [],
        isAssuming: netlist.constraints.some(({ name }) => name === 'assumption'),
        isSequential: netlist.latches.length > 0,
        inputBits: netlist.inputs.reduce((total, { bits }) => total + bits.length, 0),
        trace: trace && plainTrace(netlist, trace),
        differing: netlist.outputs.filter(({ bits }) => last?.[bits[0]]).map(({ name }) => name),
        matter: canWeigh ? portsThatMatter(netlist, differs, trace.inputs[0], shouldStop) : undefined,
      }
    })
  },
)
