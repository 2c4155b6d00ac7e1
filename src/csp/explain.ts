import type { Origin } from '../cnf/cnf'
import type { Literal } from '../cnf/literal'
import type { Clash } from '../sat/clashing-origins'
import { shrinkCore } from '../sat/cores'
import { Solver } from '../sat/solver'
import { and, withRules } from './build'
import { CspEncoder } from './encode'
import { brokenWishes } from './evaluate'
import type { Csp, Rule } from './model'
import { optimise } from './optimise'

/** Each rule gets a switch; the switches that the solver's refutation needs are then cut to a minimal set. */
export function findClash(csp: Csp, shouldStop: () => boolean): Clash {
  const encoder = new CspEncoder(csp, 'auto')
  const switches = new Map<Literal, Origin>()
  for (const { id, label, constraint, isStructural } of mergedRules(csp)) {
    const isOn = isStructural ? undefined : encoder.gates.fresh()
    if (isOn) switches.set(isOn, { id, label })
    encoder.require({ id, label }, constraint, isOn ? [-isOn] : [])
  }
  const solver = new Solver({ shouldStop }).addCnf(encoder.cnf)
  const status = solver.solve([...switches.keys()])
  if (status !== 'unsat') return { status, rules: [], isMinimal: false }
  const { core, isMinimal } = shrinkCore(solver, solver.core())
  return { status, rules: core.sort((a, b) => a - b).flatMap((isOn) => switches.get(isOn) ?? []), isMinimal }
}

/** The fewest rules without which there is a solution, or the fewest found before a stop. */
export function fewestToDrop(
  csp: Csp,
  shouldStop: () => boolean,
): { rules: Origin[]; isFewest: boolean } | undefined {
  const rules = mergedRules(csp).map((rule) => (rule.isStructural ? rule : { ...rule, weight: 1 }))
  // The caller knows that at least one has to go.
  const relaxed = { ...withRules(csp, rules), advice: { bound: 1 } }
  const { status, best } = optimise(relaxed, 'auto', { shouldStop })
  if (!best) return undefined
  return {
    rules: brokenWishes(relaxed, best).map(({ id, label }) => ({ id, label })),
    isFewest: status === 'optimal',
  }
}

/** The rules that must hold, with the cases of one rule joined. */
function mergedRules({ rules }: Csp): Rule[] {
  const cases = new Map<string, Rule[]>()
  for (const rule of rules) {
    if (rule.weight !== undefined || rule.isStructural) continue
    if (!cases.get(rule.id)?.push(rule)) cases.set(rule.id, [rule])
  }
  const merged = [...cases.values()].map((all) => ({
    ...all[0],
    constraint: and(all.map((rule) => rule.constraint)),
  }))
  return [...rules.filter(({ isStructural }) => isStructural), ...merged]
}
