import { consecutive, type Shown } from '../form'
import type { GridCell, Picture } from '../picture'
import { isAbsent } from './absence'
import { addDays, datesOf, dayLabel, isPlanned, isWeekend, mondaysOf, weekdayOf, weekdays } from './calendar'
import type { Roster } from './schema'
import { postsOf } from './shifts'

export function rosterPicture(puzzle: Roster, values: readonly Shown[], view?: string): Picture {
  const { people } = puzzle
  const dates = datesOf(puzzle)
  const posts = postsOf(puzzle.shifts).map(({ name }) => name)
  const dutyOf = (person: number, day: number): string => String(values[person * dates.length + day])
  if (view !== 'Calendar') {
    const cells = people.map((member, person) =>
      dates.map((date, day) => {
        const tone = posts.indexOf(dutyOf(person, day)) + 1
        return {
          text: tone ? dutyOf(person, day) : isAbsent(member, date) ? 'away' : '',
          tone: tone || undefined,
          variable: `${member.name} ${date}`,
          isShaded: isWeekend(date),
        }
      }),
    )
    return { kind: 'grid', columns: dates.map(dayLabel), rows: people.map(({ name }) => name), cells }
  }

  const refs = postsOf(puzzle.shifts).map(({ ref }) => ref)
  function onPost(day: number, post: number): GridCell {
    if (day < 0) return { text: '' }
    const movers = people.map(({ name }) => `${name} ${dates[day]}`)
    const pieces = people.flatMap(({ name }, person) =>
      dutyOf(person, day) === posts[post] ? { text: name, variables: [movers[person]] } : [],
    )
    return {
      text: pieces.map(({ text }) => text).join('\n'),
      tone: pieces.length > 0 ? post + 1 : undefined,
      pieces,
      landing: { movers, values: [posts[post]] },
      about: { ...refs[post], day: dates[day] },
    }
  }
  const weeks = mondaysOf(dates).map((monday) =>
    consecutive(7)
      .map((weekday) => addDays(monday, weekday))
      .filter((date) => isPlanned(puzzle, date)),
  )
  // With one day a week, a calendar is a list of dates.
  if (weeks[0].length === 1) {
    const cells = dates.map((_, day) => posts.map((_, post) => onPost(day, post)))
    return { kind: 'grid', columns: posts, rows: dates.map(dayLabel), cells }
  }
  const cells = weeks.flatMap((week) => {
    const days = week.map((date) => dates.indexOf(date))
    return [
      days.map((day) => ({
        text: day < 0 ? '' : dayLabel(dates[day]).slice(4),
        variables: people.map(({ name }) => `${name} ${dates[day]}`),
        isGiven: true,
        isShaded: true,
      })),
      ...posts.map((_, post) => days.map((day) => onPost(day, post))),
    ]
  })
  return {
    kind: 'grid',
    columns: weeks[0].map((date) => weekdays[weekdayOf(date)].slice(0, 3)),
    rows: weeks.flatMap(() => ['', ...posts]),
    cells,
  }
}
