// How a roster stands against a wish for fair shares: who has how much, and how much would be fair.
import type { Assignment, Variable } from '../../csp/model'
import { counted, listedBriefly } from '../../words'
import type { Finding } from '../form'
import type { Demand } from './demand'
import { hoursText } from './facts'
import { fairHours, fairRange, weightsOf } from './fairness'
import type { Plan } from './plan'
import type { CaseOf, RosterCase, Sharing } from './rules'
import { totalOf } from './totals'
import { lengthsOf } from './workload'

export function findingOf(
  plan: Plan,
  demand: Demand,
  rule: RosterCase,
  part: number | undefined,
  assignment: Assignment,
): Finding | undefined {
  if (rule.kind !== 'fair' && rule.kind !== 'share' && rule.kind !== 'share-hours') return undefined
  const posts = plan.postsIn(rule.shifts)
  const postIn = (cell: Variable): number => assignment[cell.index] - 1
  const turns = rule.people.map((person) =>
    rule.days.map((day) => plan.cells[person][day]).filter((cell) => posts.includes(postIn(cell))),
  )
  if (rule.kind === 'fair') return extremes(plan, rule, turns)
  return part === undefined ? undefined : againstShare(plan, demand, rule, part, turns, postIn)
}

function extremes(plan: Plan, { people }: CaseOf<'fair'>, turns: Variable[][]): Finding {
  const loads = turns.map(({ length }) => length)
  const [most, least] = [Math.max(...loads), Math.min(...loads)]
  function thoseWith(load: number): string {
    const names = people.flatMap((person, i) => (loads[i] === load ? plan.roster.people[person].name : []))
    return `${listedBriefly(names)} ${names.length === 1 ? 'has' : 'have'}`
  }
  return {
    text: `${thoseWith(most)} ${counted(most, 'shift')}, but ${thoseWith(least)} ${least}`,
    cells: turns.filter(({ length }) => length === most).flat(),
  }
}

/** Only shifts of which someone has too many are marked: no single day off is to blame for too few. */
function againstShare(
  plan: Plan,
  demand: Demand,
  rule: Sharing,
  person: number,
  turns: Variable[][],
  postIn: (cell: Variable) => number,
): Finding {
  const [weights, i] = [weightsOf(plan, rule), rule.people.indexOf(person)]
  function finding(has: number, amount: string, [least, most]: [number, number]): Finding {
    const share = least === most ? least : `${least} to ${most}`
    return {
      text: `${plan.roster.people[person].name} has ${has < least ? 'only ' : ''}${amount}, and a fair share is ${share}`,
      cells: has > most ? turns[i] : [],
    }
  }
  if (rule.kind === 'share') {
    const { length } = turns[i]
    return finding(
      length,
      counted(length, 'shift'),
      fairRange(weights, i, demand.toShare(rule) ?? turns.flat().length),
    )
  }
  const lengths = lengthsOf(plan, rule.shifts)
  const minutes = turns.map((own) => totalOf(own.map((cell) => lengths[postIn(cell)])))
  return finding(
    minutes[i] / 60,
    hoursText(minutes[i] / 60),
    fairHours(weights, i, demand.minutesToShare(rule) ?? totalOf(minutes)),
  )
}
