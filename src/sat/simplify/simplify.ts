// One pass of all the techniques that rewrite the given clauses. Learned clauses stay, but for those
// that speak of an eliminated variable.
import type { Variable } from '../../cnf/literal'
import { FLAGS, LEARNED, LITERALS } from '../arena'
import type { Propagator } from '../propagator'
import { Congruence } from './congruence'
import { eliminate } from './eliminate'
import type { Extension } from './extension'
import { factor } from './factor'
import { Occurrences } from './occurrences'
import { Substitution } from './substitute'
import { subsumeBy } from './subsume'
import { MAX_SIMPLIFY_STEPS, STEPS_BETWEEN_STOP_CHECKS } from '../tuning'

export interface SimplifyOptions {
  /** Variables that must stay, because later clauses or assumptions name them, or their values are read. */
  frozen?: readonly Variable[]
  /** How many clauses an elimination may add, in each round. */
  growths?: readonly number[]
  factor?: boolean
  /** Whether to merge variables that binary clauses or equal gates show to be equivalent. */
  merge?: boolean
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

  if (options.merge) {
    const substitution = new Substitution(clauses, extension, frozen)
    substitution.mergeCycles(mayGoOn)
    new Congruence(clauses, substitution).close(variables, mayGoOn)
  }
  subsume()
  if (options.factor) factor(clauses, mayGoOn, host.newVariable)
  const { growths = [0] } = options
  growths.forEach((growth, round) => {
    if (growth !== growths[round - 1]) clauses.touched.fill(1)
    eliminateRound(growth)
  })

  discardEliminated(state, extension)
  state.collectGarbage()
}

/** Only learned clauses can still have an eliminated variable. */
function discardEliminated(state: Propagator, extension: Extension): void {
  const { arena } = state
  const { words } = arena
  for (let ref = 1; ref < arena.end; ref = arena.next(ref)) {
    if (!(words[ref + FLAGS] & LEARNED)) continue
    for (let at = ref + LITERALS, end = at + words[ref]; at < end; at++) {
      if (extension.isEliminated(words[at] >> 1)) state.discard(ref)
    }
  }
}
