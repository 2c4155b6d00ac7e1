// One pass of all the techniques that rewrite the given clauses. Learned clauses stay, but for those
// that speak of an eliminated variable.
import type { Variable } from '../../cnf/literal'
import { LITERALS } from '../arena'
import type { Propagator } from '../propagator'
import { eliminate } from './eliminate'
import type { Extension } from './extension'
import { factor } from './factor'
import { Occurrences } from './occurrences'
import { subsumeBy } from './subsume'
import { MAX_FACTOR_STEPS, MAX_SIMPLIFY_STEPS, STEPS_BETWEEN_STOP_CHECKS } from '../tuning'

export interface SimplifyOptions {
  /** Variables that must stay, because later clauses or assumptions name them, or their values are read. */
  frozen?: readonly Variable[]
  /** How many clauses an elimination may add, in each round. */
  growths?: readonly number[]
  factor?: boolean
}

interface Host {
  state: Propagator
  extension: Extension
  variableCount: number
  newVariable(): Variable
  shouldStop?(): boolean
}

/**
 * Needs level 0, fully propagated. Leaves clauses that have a model exactly if the old ones had, and in
 * `extension` the way back to one of those. Voids all refs.
 */
export function simplify(host: Host, options: SimplifyOptions): void {
  const { state, extension } = host
  const clauses = new Occurrences(state)
  const frozen = new Set(options.frozen)
  const variables = Array.from({ length: host.variableCount }, (_, i) => i + 1)
  let nextStopCheck = 0

  function mayGoOn(): boolean {
    if (clauses.steps >= nextStopCheck) {
      nextStopCheck = clauses.steps + STEPS_BETWEEN_STOP_CHECKS
      if (host.shouldStop?.()) clauses.steps = MAX_SIMPLIFY_STEPS
    }
    return clauses.steps < MAX_SIMPLIFY_STEPS && !state.isRefuted
  }

  function subsume(): void {
    for (let ref = clauses.unchecked.pop(); ref !== undefined && mayGoOn(); ref = clauses.unchecked.pop()) {
      if (!clauses.isRemoved(ref)) subsumeBy(clauses, ref)
    }
  }

  function eliminateRound(growth: number): void {
    const { counts, touched } = clauses
    const cost = (variable: Variable): number => counts[2 * variable] * counts[2 * variable + 1]
    const candidates = variables.filter((variable) => touched[variable] && !frozen.has(variable))
    for (const variable of candidates.sort((a, b) => cost(a) - cost(b))) {
      if (state.values[2 * variable] !== 0 || !mayGoOn()) continue
      touched[variable] = 0
      eliminate(clauses, variable, growth, extension)
      subsume()
    }
  }

  subsume()
  const factorLimit = clauses.steps + MAX_FACTOR_STEPS
  if (options.factor) factor(clauses, () => clauses.steps < factorLimit && mayGoOn(), host.newVariable)
  const { growths = [0] } = options
  growths.forEach((growth, round) => {
    if (growth !== growths[round - 1]) clauses.touched.fill(1)
    eliminateRound(growth)
  })

  const { arena } = state
  for (let ref = 1; ref < arena.end; ref = arena.next(ref)) {
    for (let at = ref + LITERALS; at < arena.next(ref); at++) {
      if (extension.isEliminated(arena.words[at] >> 1)) state.discard(ref)
    }
  }
  state.collectGarbage()
}
