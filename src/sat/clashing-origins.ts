import type { Cnf, Origin } from '../cnf/cnf'
import { Compacted, isSparse } from '../cnf/compact'
import { shrinkCore } from './cores'
import { Solver } from './solver'

export interface Clash {
  status: 'sat' | 'unsat' | 'unknown'
  /** Rules that cannot all hold. */
  rules: Origin[]
  /** Whether any fewer of them can. */
  isMinimal: boolean
}

/** The origins whose clauses clash: for a formula its lines. A clause with no origin is a rule by itself. */
export function findClashingOrigins(cnf: Cnf, shouldStop: () => boolean): Clash {
  const solver = new Solver({ shouldStop })
  const compact = isSparse(cnf) ? new Compacted(cnf).cnf : cnf
  while (solver.variableCount < compact.variableCount) solver.newVariable()
  const switches = new Map<string, { origin: Origin; isOn: number }>()
  for (let index = 0; index < cnf.clauseCount; index++) {
    const clause = cnf.clause(index)
    const origin = cnf.originOf(index) ?? {
      id: `clause:${index + 1}`,
      label: `clause ${index + 1}: ${clause.join(' ')} 0`,
    }
    const entry = switches.get(origin.id) ?? { origin, isOn: solver.newVariable() }
    switches.set(origin.id, entry)
    solver.addClause([...compact.clause(index), ...(cnf.isDefinition(index) ? [] : [-entry.isOn])])
  }
  const status = solver.solve([...switches.values()].map(({ isOn }) => isOn))
  if (status !== 'unsat') return { status, rules: [], isMinimal: false }
  const { core, isMinimal } = shrinkCore(solver, solver.core())
  const needed = new Set(core)
  return {
    status,
    isMinimal,
    rules: [...switches.values()].filter(({ isOn }) => needed.has(isOn)).map(({ origin }) => origin),
  }
}
