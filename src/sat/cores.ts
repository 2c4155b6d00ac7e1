import type { Literal } from '../cnf/literal'
import type { Solver } from './solver'

/**
 * Shrinks assumptions that contradict the clauses until each one is needed: it drops one at a time, and
 * keeps it only if the rest have a model. If the solver is stopped, what is left still contradicts them.
 */
export function shrinkCore(
  solver: Solver,
  core: readonly Literal[],
): { core: Literal[]; isMinimal: boolean } {
  const needed: Literal[] = []
  let untried = [...core]
  for (let candidate = untried.pop(); candidate !== undefined; candidate = untried.pop()) {
    const status = solver.solve([...needed, ...untried])
    if (status === 'unknown') return { core: [...needed, ...untried, candidate], isMinimal: false }
    if (status === 'sat') {
      needed.push(candidate)
    } else {
      const smaller = new Set(solver.core())
      untried = untried.filter((literal) => smaller.has(literal))
    }
  }
  return { core: needed, isMinimal: true }
}
