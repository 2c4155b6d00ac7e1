// What people ask for, in a rule or in the grid of requests.
import { not, sum } from '../../csp/build'
import type { Constraint } from '../../csp/model'
import { measured } from '../rules/wish'
import type { Plan } from './plan'
import type { CaseOf, Parts } from './rules'

type Wanted = Omit<CaseOf<'request'>, 'kind'>

export const granted = (plan: Plan, { person, verb, shifts, day }: Wanted): Constraint =>
  verb === 'work' ? plan.works(person, day, shifts) : not(plan.works(person, day, shifts))

/** Those for the days of the roster. */
export const requestsOf = (plan: Plan, person: number): (Wanted & { points: number })[] =>
  (plan.roster.people[person].requests ?? []).flatMap(({ day: date, verb, shift, points }) => {
    const day = plan.dayAt(plan.offsetOf(date))
    const shifts = shift === undefined ? plan.shifts : [plan.shiftWithId(shift)]
    return day === undefined ? [] : { person, verb, shifts, day, points }
  })

export function allGranted(plan: Plan, { person }: CaseOf<'requests'>): Parts {
  const requests = requestsOf(plan, person)
  return plan.days.map((day) =>
    requests
      .filter((request) => request.day === day)
      .map((request) => {
        const test = granted(plan, request)
        return measured(test, () => sum([plan.truthOf(not(test))], [request.points]))
      }),
  )
}
