// The solution that differs from a plan in the fewest variables, and among those the best. A change is made a wish
// that is dearer than all else together. Core-guided search takes the dearest first, so it proves the fewest changes
// before it looks at the cost, and by then has ruled out most cells.
import { boundsOf } from './bounds'
import { compare, sum } from './build'
import type { Range } from './domain'
import { exact } from './integers/linear'
import type { Assignment, Csp, Rule } from './model'
import { optimise, type OptimiseOptions } from './optimise'
import { CHEAPENING_STEPS } from './tuning'

const UNCHANGED = { id: 'unchanged:', label: 'The plan changes no more than it has to' }

export interface Nearest {
  /** `optimal` says that no solution has fewer changes. */
  status: 'optimal' | 'unsat' | 'unknown'
  best?: Assignment
  /** No solution with as few changes is better. */
  isCheapest: boolean
}

/** Where the plan has NaN, any value will do. Before all else, it breaks as few as it can of the `yielding` rules. */
export function fewestChanges(
  csp: Csp,
  plan: Assignment,
  options: OptimiseOptions,
  yielding: readonly Rule[] = [],
): Nearest {
  const { variables, room } = csp
  const sign = csp.objective?.direction === 'maximise' ? -1 : 1
  const objective =
    csp.objective && ({ direction: 'minimise', term: sum([csp.objective.term], [sign]) } as const)
  const [least, most] = costsOf({ ...csp, objective })
  const weight = most - least + 1
  const filled = variables.filter(({ index }) => !Number.isNaN(plan[index]))
  const dearest = weight * (filled.length + 1)
  exact(dearest * (yielding.length + 1))
  const bent = yielding.map((rule): Rule => ({ ...rule, weight: dearest, degree: undefined }))
  const stays = filled.map((one): Rule => ({
    ...UNCHANGED,
    weight,
    constraint: compare(one, '=', plan[one.index]),
  }))
  const changesIn = (cost: number): number => Math.floor((cost - least) / weight)
  const isFewest = (cost: number, bound = -Infinity): boolean =>
    changesIn(cost) <= Math.max(0, changesIn(bound))

  const advice = {
    constraints: csp.advice?.constraints,
    hints: new Map(filled.map((variable) => [variable, plan[variable.index]])),
    isNear: true,
  }
  let cost = Infinity
  const { status, best, bound } = optimise(
    { variables, room, objective, advice, rules: [...csp.rules, ...stays, ...bent] },
    'auto',
    {
      ...options,
      improve(better, own) {
        cost = own
        options.improve?.(better, own)
      },
      allowance: { steps: CHEAPENING_STEPS, from: isFewest },
    },
  )
  return {
    status: best && isFewest(cost, bound) ? 'optimal' : status,
    best,
    isCheapest: status === 'optimal',
  }
}

/** The least and the most that a solution can cost. */
function costsOf({ rules, objective }: Pick<Csp, 'rules' | 'objective'>): Range {
  const [least, most] = boundsOf(objective?.term ?? 0)
  const dearest = ({ weight = 0, degree }: Rule): number =>
    weight * (degree ? boundsOf(degree.miss)[1] ** (degree.isSquared ? 2 : 1) : 1)
  return [least, rules.reduce((total, rule) => total + dearest(rule), most)]
}
