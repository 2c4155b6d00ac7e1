// Annotations on variables and constraints are hints by definition. One on the solve item can change what
// is asked for, so each of those is accounted for.
import type { Warn } from '../../fault'
import { accountFor } from '../ledger'
import type { Purpose } from '../purpose'
import type { Call, Expression, FlatZinc } from './syntax'

/** They steer a search, and leave the solutions as they are. */
const STEERING = /_search$|^restart_|^warm_start|^(relax_and_reconstruct|empty_annotation|mzn_\w+)$/
/** They hold other annotations, in their last argument. */
const LISTS = ['seq_search', 'warm_start_array']

const REFUSALS: Record<string, string> = {
  goal_hierarchy: 'is not supported; weigh the goals in one objective, with "solve minimize" or "maximize"',
}

/** The arguments of the annotation of this name, if there is one. */
export function annotation(annotations: Expression[], name: string): Expression[] | undefined {
  const found = annotations.find((one) => nameOfAnnotation(one) === name)
  return found === undefined ? undefined : ((found as Partial<Call>).args ?? [])
}

const nameOfAnnotation = (one: Expression): string =>
  typeof one === 'object' && 'name' in one ? one.name : ''

export function accountForGoal(
  { annotations, line, direction }: FlatZinc['goal'],
  purpose: Purpose | undefined,
  warn: Warn,
): void {
  if (direction && purpose)
    warn({ line, message: `the objective is left out: the ${purpose} has all solutions, not just the best` })
  const names = new Set(annotations.flatMap(namesIn))
  accountFor(
    names,
    (name) => ({ name: `the annotation ${name}`, line }),
    warn,
    (ledger) => {
      for (const name of names) {
        if (Object.hasOwn(REFUSALS, name)) ledger.refuse(name, REFUSALS[name])
        if (STEERING.test(name)) ledger.use(name)
        else ledger.leaveOut(name, 'it is meant for another solver')
      }
    },
  )
}

function namesIn(one: Expression): string[] {
  if (typeof one !== 'object') return []
  if (one.kind === 'array') return one.items.flatMap(namesIn)
  if (one.kind === 'call' && LISTS.includes(one.name)) return one.args.flatMap(namesIn)
  return 'name' in one ? [one.name] : []
}
