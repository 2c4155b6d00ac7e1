// How a roster stands against a wish for fair shares: who has how much, and how much would be fair.
import type { Assignment, Variable } from '../../csp/model'
import { counted, listed, listedBriefly } from '../../words'
import type { Finding } from '../form'
import { isWeekend } from './calendar'
import type { Demand } from './demand'
import { carriedText, hoursText } from './facts'
import type { Plan } from './plan'
import type { CaseOf, RosterCase, Sharing } from './rules'
import { headStartsOf, Shares } from './shares'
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

type Scope = Pick<Sharing, 'shifts' | 'days'>

/** "Late or Night", or nothing where every shift counts. */
function kindsIn({ roster }: Plan, { shifts }: Scope): string {
  const names = shifts.map((shift) => roster.shifts[shift].name)
  return names.length < roster.shifts.length ? listed(names, 'or') : ''
}

function whenIn({ dates }: Plan, { days }: Scope): string {
  const areThose = (test: (date: string) => boolean): boolean =>
    dates.every((date, day) => test(date) === days.includes(day))
  if (days.length === dates.length) return ''
  if (areThose(isWeekend)) return ' at weekends'
  return areThose((date) => !isWeekend(date)) ? ' on weekdays' : ' on those days'
}

/** "5 Night shifts at weekends". */
const shiftsText = (plan: Plan, scope: Scope, count: number): string =>
  counted(count, `${kindsIn(plan, scope)} shift`.trimStart()) + whenIn(plan, scope)

/** "40 hours on Night at weekends". */
function timeText(plan: Plan, scope: Scope, hours: number): string {
  const kinds = kindsIn(plan, scope)
  return hoursText(hours) + (kinds && ` on ${kinds}`) + whenIn(plan, scope)
}

function extremes(plan: Plan, rule: CaseOf<'fair'>, turns: Variable[][]): Finding {
  const [{ people }, headStarts] = [rule, headStartsOf(plan, rule)]
  const loads = turns.map(({ length }, i) => length + headStarts[i])
  const carried = headStarts.some(Boolean) ? ', with what is carried from earlier rosters' : ''
  const [most, least] = [Math.max(...loads), Math.min(...loads)]
  function thoseWith(load: number): string {
    const names = people.flatMap((person, i) => (loads[i] === load ? plan.roster.people[person].name : []))
    return `${listedBriefly(names)} ${names.length === 1 ? 'has' : 'have'}`
  }
  return {
    text: `${thoseWith(most)} ${shiftsText(plan, rule, most)}, but ${thoseWith(least)} ${least}${carried}`,
    cells: turns.filter((_, i) => loads[i] === most).flat(),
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
  const [shares, i] = [new Shares(plan, rule), rule.people.indexOf(person)]
  const carried = carriedText(plan, rule, person)
  function finding(has: number, amount: string, [least, most]: [number, number]): Finding {
    const share = least === most ? least : `${least} to ${most}`
    return {
      text: `${plan.roster.people[person].name} has ${has < least ? 'only ' : ''}${amount}, and a fair share is ${share}${carried && `, given ${carried}`}`,
      cells: has > most ? turns[i] : [],
    }
  }
  if (rule.kind === 'share') {
    const { length } = turns[i]
    return finding(
      length,
      shiftsText(plan, rule, length),
      shares.rangeOf(i, demand.toShare(rule) ?? turns.flat().length),
    )
  }
  const lengths = lengthsOf(plan, rule.shifts)
  const minutes = turns.map((own) => totalOf(own.map((cell) => lengths[postIn(cell)])))
  return finding(
    minutes[i] / 60,
    timeText(plan, rule, minutes[i] / 60),
    shares.rangeOf(i, (demand.minutesToShare(rule) ?? totalOf(minutes)) / 60),
  )
}
