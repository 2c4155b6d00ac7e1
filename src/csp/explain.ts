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
import { findShortfall } from './shortfall'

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

interface Drop {
  rules: Origin[]
  isFewest: boolean
}

/**
 * The fewest rules without which there is a solution, or the fewest found before a stop. Physical ones are spared
 * where that can be done, even if more of the others have to go.
 */
export function fewestToDrop(csp: Csp, shouldStop: () => boolean): Drop | undefined {
  const rules = mergedRules(csp)
  const droppable = rules.filter(({ isStructural }) => !isStructural)
  const chosen = droppable.filter(({ isPhysical }) => !isPhysical).length

  function cheapest(physicalWeight: number): Drop | undefined {
    const priced = rules.map((rule) =>
      rule.isStructural ? rule : { ...rule, weight: rule.isPhysical ? physicalWeight : 1 },
    )
    // The caller knows that at least one has to go.
    const relaxed = { ...withRules(csp, priced), advice: { bound: 1 } }
    const { status, best } = optimise(relaxed, 'auto', { shouldStop })
    const broken = best && brokenWishes(relaxed, best).map(({ id, label }) => ({ id, label }))
    return broken && { rules: broken, isFewest: status === 'optimal' }
  }

  const sparing = cheapest(chosen + 1)
  if (!sparing || chosen === 0 || chosen === droppable.length) return sparing
  if (sparing.rules.length === 1) return { ...sparing, isFewest: true }
  const plain = cheapest(1)
  return { ...sparing, isFewest: plain?.isFewest === true && plain.rules.length === sparing.rules.length }
}

/** Whether the rules are known to hold together, before a stop. */
export function canHold(csp: Csp, shouldStop: () => boolean): boolean {
  const rules = csp.rules.filter(({ weight }) => weight === undefined)
  const { rows, constraints } = csp.advice ?? {}
  const plain = { ...withRules(csp, rules), advice: { rows, constraints } }
  return !findShortfall(plain) && optimise(plain, 'auto', { shouldStop }).best !== undefined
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
