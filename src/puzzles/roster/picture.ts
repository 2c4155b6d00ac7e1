import { consecutive, type Shown } from '../form'
import type { Picture } from '../picture'
import { datesOf, dayLabel, isWeekend, weekdayOf, weekdays } from './calendar'
import type { Roster } from './schema'

export function rosterPicture(puzzle: Roster, values: readonly Shown[], view?: string): Picture {
  const { people, shifts } = puzzle
  const dates = datesOf(puzzle)
  const dutyOf = (person: number, day: number): string => String(values[person * dates.length + day])
  if (view !== 'Calendar') {
    const cells = people.map(({ name, away }, person) =>
      dates.map((date, day) => {
        const tone = shifts.findIndex((shift) => shift.name === dutyOf(person, day)) + 1
        return {
          text: tone ? dutyOf(person, day) : away.includes(date) ? 'away' : '',
          tone: tone || undefined,
          variable: `${name} ${date}`,
          isShaded: isWeekend(date),
        }
      }),
    )
    return { kind: 'grid', columns: dates.map(dayLabel), rows: people.map(({ name }) => name), cells }
  }
  const lead = weekdayOf(puzzle.start)
  const rows = consecutive(Math.ceil((lead + dates.length) / 7)).flatMap((week) => {
    const days = consecutive(7, 7 * week - lead)
    const onShift = (day: number, shift: string): string =>
      people
        .filter((_, person) => dates[day] && dutyOf(person, day) === shift)
        .map(({ name }) => name)
        .join('\n')
    return [
      {
        title: '',
        cells: days.map((day) => ({
          text: dates[day] ? dayLabel(dates[day]).slice(4) : '',
          isGiven: true,
          isShaded: true,
        })),
      },
      ...shifts.map(({ name }, shift) => ({
        title: name,
        cells: days.map((day) => ({
          text: onShift(day, name),
          tone: onShift(day, name) ? shift + 1 : undefined,
        })),
      })),
    ]
  })
  return {
    kind: 'grid',
    columns: weekdays.map((name) => name.slice(0, 3)),
    rows: rows.map(({ title }) => title),
    cells: rows.map(({ cells }) => cells),
  }
}
