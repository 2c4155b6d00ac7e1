// What each person works in a finished plan, and how many work on each day.
import type { Shown } from '../form'
import type { Totals } from '../totals'
import { datesOf, isWeekend, mondayOf } from './calendar'
import type { Roster, Shift } from './schema'
import { DAY_MINUTES, lengthOf, postsOf, timesOf, type Post } from './shifts'

const THREE_AM = 180

/** A night shift is under way at three in the morning. Of one without times, only its name can say so. */
function isNight(shift: Shift): boolean {
  const times = timesOf(shift)
  if (!times) return /\bnight/i.test(shift.name)
  return [THREE_AM, THREE_AM + DAY_MINUTES].some((time) => times.from < time && time <= times.to)
}

/** By person and day, the post that is filled, if any. */
export function postsWorked(roster: Roster, values: readonly Shown[]): (Post | undefined)[][] {
  const posts = new Map(postsOf(roster.shifts).map((post) => [post.name, post]))
  return roster.people.map((_, person) =>
    Array.from({ length: roster.days }, (_, day) => posts.get(String(values[person * roster.days + day]))),
  )
}

function ofPeople(roster: Roster, dates: string[], worked: (Post | undefined)[][]): Totals['ofRows'] {
  const [lengths, nights] = [roster.shifts.map(lengthOf), roster.shifts.map(isNight)]
  const weekendOf = (date: string): string | undefined => (isWeekend(date) ? mondayOf(date) : undefined)
  const weekends = dates.map(weekendOf)
  const sumOf = (person: number, sizeOf: (shift: number) => number): number =>
    worked[person].reduce((sum, post) => sum + (post ? sizeOf(post.shift) : 0), 0)

  function weekendsOf(person: number): number {
    // As for the rules, a Saturday of the previous roster counts if its Sunday belongs to this one.
    const earlier = (roster.people[person].before ?? [])
      .filter(({ day, shift }) => shift !== undefined && day < dates[0] && day >= mondayOf(dates[0]))
      .map(({ day }) => weekendOf(day))
    const planned = weekends.filter((_, day) => worked[person][day])
    return new Set([...earlier, ...planned].filter(Boolean)).size
  }

  const columns = [
    { heading: 'Shifts', applies: true, of: (person: number) => sumOf(person, () => 1) },
    {
      heading: 'Hours',
      applies: !lengths.includes(undefined),
      of: (person: number) => Math.round(sumOf(person, (shift) => lengths[shift] ?? 0) / 0.6) / 100,
    },
    {
      heading: 'Nights',
      applies: nights.includes(true),
      of: (person: number) => sumOf(person, (shift) => Number(nights[shift])),
    },
    { heading: 'Weekends', applies: weekends.some(Boolean), of: weekendsOf },
  ].filter(({ applies }) => applies)
  return {
    headings: columns.map(({ heading }) => heading),
    cells: roster.people.map((_, person) => columns.map(({ of }) => of(person))),
  }
}

/** Each shift as a whole, and below it each of its roles. */
function ofDays({ shifts }: Roster, dates: string[], worked: (Post | undefined)[][]): Totals['ofColumns'] {
  const roles = postsOf(shifts).filter(({ role }) => role !== undefined)
  const lines = shifts.flatMap(({ id, name }, shift): Post[] => [
    { shift, name, ref: { shift: id } },
    ...roles.filter((post) => post.shift === shift),
  ])
  return {
    headings: lines.map(({ name }) => name),
    cells: lines.map(({ shift, role, ref }) =>
      dates.map((date, day) => ({
        count: worked.filter((row) => row[day]?.shift === shift && (!role || row[day].role === role)).length,
        about: { ...ref, day: date },
      })),
    ),
  }
}

export function rosterTotals(roster: Roster, values: readonly Shown[]): Totals {
  const [dates, worked] = [datesOf(roster), postsWorked(roster, values)]
  return { ofRows: ofPeople(roster, dates, worked), ofColumns: ofDays(roster, dates, worked) }
}
