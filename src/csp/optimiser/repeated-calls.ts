// Descent for a solver that starts afresh each time. Calls are dear, so the demand leaps ahead while it is met, and
// never further than half of the way to the bound.
import { FALSE, Gates, isConstant } from '../../cnf/gates'
import type { Literal } from '../../cnf/literal'
import type { Oracle } from '../../cnf/oracle'
import type { Csp } from '../model'
import type { Clauses } from './clauses'
import { totalOf } from './weighted'
import type { Incumbent } from './standing'
import { LEAP_GROWTH } from './tuning'

export function descendByCalls(
  csp: Csp,
  clauses: Clauses,
  incumbent: Incumbent,
  oracle: Oracle,
  shouldStop: () => boolean,
): void {
  function ask(assumed: Literal[]): ReturnType<Oracle>['status'] {
    if (assumed.includes(FALSE)) return 'unsat'
    const open = assumed.filter((literal) => !isConstant(literal))
    const { status, model } = oracle(clauses.cnf, open, shouldStop)
    if (model) incumbent.offer(clauses.read(model))
    return status
  }

  const hinted = [...(csp.advice?.hints ?? [])].flatMap(([{ index }, value]) => clauses.spell(index, value))
  if (hinted.length > 0) ask(hinted)
  if (!incumbent.best && ask([clauses.isAdvised]) === 'unsat') incumbent.raise(Infinity)
  if (!incumbent.best || incumbent.isSettled) return

  const cost = totalOf(new Gates(clauses.cnf), clauses, incumbent.cost)
  for (let leap = 1; !incumbent.isSettled && !shouldStop(); leap *= LEAP_GROWTH) {
    leap = Math.min(leap, Math.ceil((incumbent.cost - incumbent.bound) / 2))
    const demand = incumbent.cost - leap
    const status = ask([clauses.isAdvised, cost.atMost(demand)])
    if (status === 'unknown') return
    if (status === 'unsat') incumbent.raise(demand + 1)
    else if (incumbent.cost > demand)
      throw new Error('a solution costs more than its clauses say, which is a bug')
  }
}
