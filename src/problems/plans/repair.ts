// A plan that keeps the rules, made from one that does not; or the rules that allow none.
import { compare, member, withRules } from '../../csp/build'
import { domainOf } from '../../csp/domain'
import { explainClash, type Explanation } from '../../csp/explanation'
import { fewestChanges, type Nearest } from '../../csp/fewest-changes'
import type { Assignment, Csp, Rule } from '../../csp/model'
import { optimise, type OptimiseOptions } from '../../csp/optimise'
import { variablesIn } from '../../csp/tree'
import { findShortfall } from '../../csp/shortfall'
import type { Shown } from '../../puzzles/form'
import { readable } from '../../puzzles/kept/readable'
import { dateIn, numberOf, type Plan } from '../../puzzles/kept/plan'
import type { Constraints } from '../constraints/constraints'
import { brokenAmong } from './check'
import { HELD } from './held'
import { assignmentOf } from './load-plan'

export interface Request {
  plan: Plan
  /** `fewest` changes as little as it can, `fill` only the empty cells, and `afresh` all that is not locked. */
  how: 'fewest' | 'fill' | 'afresh'
  /** The ids of rules that may be broken, in as few cases as can be. */
  bent?: readonly string[]
  /** What one cell has to be, or with `isBarred` must not. */
  demand?: { place: number; value: Shown; isBarred?: boolean }
}

export interface Repair extends Nearest {
  clash?: Explanation
}

export function repairPlan(constraints: Constraints, request: Request, options: OptimiseOptions): Repair {
  const { plan, how, bent = [] } = request
  const assignment = assignmentOf(constraints, plan.values)
  const { variables, rules, objective, advice, room } = bindingFor(constraints, request)
  const yielding = constraints.csp.rules.filter(({ id }) => bent.includes(id))
  const added = [...holds(constraints.csp, request, assignment), ...demanded(constraints.csp, request)]
  const csp = { variables, objective, advice, room, rules: [...rules, ...added] }

  function search(): Nearest {
    if (findShortfall(csp)) return { status: 'unsat', isCheapest: false }
    if (how === 'fewest') return fewestChanges(csp, assignment, options, yielding)
    if (yielding.length > 0)
      return fewestChanges(
        csp,
        assignment.map(() => NaN),
        options,
        yielding,
      )
    const { status, best } = optimise(csp, 'auto', options)
    return { status, best, isCheapest: status === 'optimal' }
  }

  const describeCase: Constraints['describeCase'] = (id, key) => {
    if (id !== HELD) return constraints.describeCase?.(id, key) ?? id
    const [name, value] = [readable(variables[Number(key.place)].name), plan.values[Number(key.place)]]
    return key.notBefore
      ? `${name} cannot move to before ${readable(key.notBefore)}`
      : `${name} is ${readable(value ?? '')}`
  }
  const found = search()
  if (found.status !== 'unsat') return found
  const clash = explainClash({ ...constraints, csp, describeCase }, options.shouldStop)
  // What can be given up comes before what is a plain fact.
  const facts = new Set(csp.rules.flatMap(({ id, isPhysical }) => (isPhysical || id === HELD ? id : [])))
  clash.rules.sort((a, b) => Number(facts.has(a.id)) - Number(facts.has(b.id)))
  return { ...found, clash }
}

/** The rules that the answer has to keep. A question about one cell leaves alone what is broken elsewhere. */
export function bindingFor(constraints: Constraints, { plan, bent = [], demand }: Request): Csp {
  const { csp } = constraints
  const isElsewhere = ({ constraint, weight }: Rule): boolean =>
    weight === undefined && !variablesIn(constraint).has(csp.variables[demand?.place ?? -1])
  const left = new Set(
    demand && brokenAmong(csp.rules, assignmentOf(constraints, plan.values)).filter(isElsewhere),
  )
  const rules = csp.rules.filter((rule) => !left.has(rule) && !bent.includes(rule.id))
  // The advice follows from all the rules, and goes with any of them.
  return rules.length === csp.rules.length ? csp : { ...withRules(csp, rules), objective: csp.objective }
}

function holds({ variables }: Csp, { plan, how, demand }: Request, assignment: Assignment): Rule[] {
  const { isLocked, lockedBefore } = plan
  const origin = { id: HELD, label: `The ${how === 'fill' ? 'filled' : 'locked'} cells stay as they are` }
  return variables.flatMap((variable): Rule | [] => {
    const { index: place, valueNames = [] } = variable
    // To ask about a locked cell is to ask what else would follow.
    if (place === demand?.place) return []
    if (!Number.isNaN(assignment[place]) && (isLocked[place] || how === 'fill'))
      return { ...origin, case: { place }, constraint: compare(variable, '=', assignment[place]) }
    if (!lockedBefore || !valueNames.every(dateIn) || valueNames.length === 0) return []
    const later = [...valueNames.keys()].filter((value) => valueNames[value] >= lockedBefore)
    return {
      ...origin,
      case: { place, notBefore: lockedBefore },
      constraint: member(variable, domainOf(later)),
    }
  })
}

function demanded({ variables }: Csp, { demand }: Request): Rule[] {
  if (!demand) return []
  const variable = variables[demand.place]
  const number = numberOf(variable, demand.value)
  const isBarred = demand.isBarred === true
  const constraint = Number.isNaN(number) ? isBarred : compare(variable, isBarred ? '!=' : '=', number)
  return [{ id: 'demand:', label: 'What is asked about', constraint, isStructural: true }]
}
