// The variables of a schedule, and the terms that its rules share.
import { compare, plus, type CspBuilder } from '../../csp/build'
import type { Domain } from '../../csp/domain'
import type { Constraint, Term, Variable } from '../../csp/model'
import { InputError } from '../../fault'
import { formatNumber } from '../../words'
import { consecutive } from '../form'
import { choiceName } from './cells'
import type { Clock } from './clock'
import { savedMoment } from './dates'
import { machinesOf, needsOf } from './needs'
import type { Schedule } from './schema'

/** Each working time has a name, which is its date. */
const MAX_DATED_TIMES = 500_000

/** A task may take so much of a machine. */
export interface Use {
  task: number
  amount: number
  /** Plain `true` if the task has no choice. */
  isChosen: Constraint
}

export interface Plan {
  durations: readonly number[]
  variables: Variable[]
  starts: Term[]
  ends: Term[]
  /** By machine. */
  uses: Use[][]
  /** No task ends after it. */
  horizon: number
}

export function declarePlan(
  { tasks }: Schedule,
  domains: readonly Domain[],
  horizon: number,
  clock: Clock,
  csp: CspBuilder,
): Plan {
  const dates = datesUpTo(horizon, clock)
  const variables = tasks.map(({ name }, task) =>
    dates ? csp.named(name, dates, domains[task]) : csp.integer(name, domains[task]),
  )
  const uses = new Map(machinesOf(tasks).map((name): [string, Use[]] => [name, []]))
  for (const [task, row] of tasks.entries()) {
    let choices = 0
    for (const { anyOf, amount } of needsOf(row)) {
      const choice = anyOf.length > 1 ? csp.named(choiceName(row.name, ++choices), anyOf) : undefined
      for (const [option, machine] of anyOf.entries())
        uses.get(machine)?.push({ task, amount, isChosen: choice ? compare(choice, '=', option) : true })
    }
  }
  const durations = tasks.map(({ duration }) => duration)
  return {
    durations,
    variables,
    // A bare variable with named values has no distance from anything, and a date has.
    starts: dates ? variables.map((start) => plus(start, 0)) : variables,
    ends: variables.map((start, task) => plus(start, durations[task])),
    uses: [...uses.values()],
    horizon,
  }
}

function datesUpTo(horizon: number, { calendar, unit }: Clock): string[] | undefined {
  if (calendar && horizon > MAX_DATED_TIMES)
    throw new InputError(
      `the schedule may take ${formatNumber(horizon)} ${unit.many}, and the limit is ${formatNumber(MAX_DATED_TIMES)}`,
      { element: 'unit' },
    )
  return calendar && consecutive(horizon + 1).map((time) => savedMoment(calendar.startOf(time)))
}
