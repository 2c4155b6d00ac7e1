// The data behind a rule that is blamed for a clash.
import { counted, listedBriefly } from '../../words'
import { dayLabel } from './calendar'
import { needsOf, roleAt } from './cover'
import type { Demand } from './demand'
import { requestText } from './grid-texts'
import type { Plan } from './plan'
import type { CaseOf, RosterCase, Sharing } from './rules'
import { carriedBy, headStartsOf, Shares } from './shares'
import { lengthOf } from './shifts'
import { totalOf } from './totals'

const rounded = (value: number): number => Math.round(100 * value) / 100

export function factsOf(plan: Plan, demand: Demand, rule: RosterCase, part?: number): string | undefined {
  const { people, shifts } = plan.roster
  switch (rule.kind) {
    case 'grid': {
      const needs = needsOf(plan, rule).map(
        ({ role, amount }) => `${amount} ${role ? `as ${role}` : 'on duty'}`,
      )
      return `${shifts[rule.shift].name} on ${dayLabel(plan.dates[rule.day])}: the grid says ${listedBriefly(needs)}`
    }
    case 'trained': {
      const role = roleAt(plan, rule.role)
      const names = people.flatMap(({ name, skills }) => (skills.includes(role) ? name : []))
      if (names.length === 0) return `Nobody has the skill ${role}`
      return `Only ${listedBriefly(names)} ${names.length === 1 ? 'has' : 'have'} the skill ${role}`
    }
    case 'hours':
      return lengthsOf(plan, rule.shifts)
    case 'share-hours': {
      const carried = part === undefined ? '' : carriedText(plan, rule, part)
      return lengthsOf(plan, rule.shifts) + (carried && `; ${people[part ?? 0].name} starts with ${carried}`)
    }
    case 'fair': {
      const ahead = headStartsOf(plan, rule).flatMap((headStart, i) =>
        headStart > 0 ? `${people[rule.people[i]].name} by ${headStart}` : [],
      )
      return ahead.length > 0 ? `Ahead from earlier rosters: ${listedBriefly(ahead)}` : undefined
    }
    case 'contract': {
      const { name, contract = 0 } = people[rule.person]
      return `${name} has a contract for ${hoursText(contract)} a week; ${lengthsOf(plan, plan.shifts)}`
    }
    case 'weekends':
      return rule.bound === 'at least'
        ? undefined
        : 'A weekend takes at least as many people as its busier day'
    case 'share':
      return part === undefined ? undefined : shareOf(plan, demand, rule, part)
    case 'requests': {
      if (part === undefined) return undefined
      const { name, requests = [] } = people[rule.person]
      const texts = requests
        .filter(({ day }) => day === plan.dates[part])
        .map((one) => requestText(plan.roster, one))
      return `${name} asks for "${texts.join(', ')}" on ${dayLabel(plan.dates[part])}`
    }
    case 'rest':
    case 'rest-after':
    case 'recovery':
    case 'days-after':
    case 'follow':
    case 'run':
    case 'short-run':
    case 'short-break':
    case 'gap':
    case 'weekend-run':
      return part === 0 ? lastShiftOf(plan, rule.person) : undefined
    default:
      return undefined
  }
}

export const hoursText = (hours: number): string => `${rounded(hours)} ${hours === 1 ? 'hour' : 'hours'}`

const lengthsOf = ({ roster: { shifts } }: Plan, which: readonly number[]): string =>
  listedBriefly(
    which.map((shift) => `${shifts[shift].name} counts ${hoursText((lengthOf(shifts[shift]) ?? 0) / 60)}`),
  )

function shareOf(plan: Plan, demand: Demand, rule: CaseOf<'share'>, person: number): string {
  const [shares, i] = [new Shares(plan, rule), rule.people.indexOf(person)]
  const carried = carriedText(plan, rule, person)
  const total = demand.toShare(rule)
  const size =
    total !== undefined
      ? `${rounded(shares.of(i, total))} of the ${counted(total, 'shift')} that are called for`
      : `${Math.round((100 * shares.weights[i]) / totalOf(shares.weights))}%`
  return `The share of ${plan.roster.people[person].name} is ${size}${carried && `, given ${carried}`}`
}

/** "1.5 shifts too many from earlier rosters", or nothing. */
export function carriedText(plan: Plan, rule: Sharing, person: number): string {
  const amount = rounded(carriedBy(plan, rule)[rule.people.indexOf(person)] ?? 0)
  const size = rule.kind === 'share' ? counted(Math.abs(amount), 'shift') : hoursText(Math.abs(amount))
  return amount === 0 ? '' : `${size} too ${amount > 0 ? 'many' : 'few'} from earlier rosters`
}

function lastShiftOf(plan: Plan, person: number): string | undefined {
  const { name, before = [] } = plan.roster.people[person]
  const worked = before.filter(({ day, shift }) => shift !== undefined && day < plan.dates[0])
  const last = worked.toSorted((a, b) => a.day.localeCompare(b.day)).at(-1)
  const shift = plan.roster.shifts.find(({ id }) => id === last?.shift)
  return last && shift && `${name} last worked on ${dayLabel(last.day)}, on ${shift.name}`
}
