import { consecutive } from '../../puzzles/form'
import { isAbsent } from '../../puzzles/roster/absence'
import {
  addDays,
  datesOf,
  dayLabel,
  isPlanned,
  mondaysOf,
  weekdayOf,
  weekdays,
} from '../../puzzles/roster/calendar'
import { postsWorked, rosterTotals } from '../../puzzles/roster/margins'
import type { Roster, Shift } from '../../puzzles/roster/schema'
import { DAY_MINUTES, postsOf, timesOf } from '../../puzzles/roster/shifts'
import { clockText } from '../../puzzles/schedule/dates'
import { shortCodes } from '../../puzzles/short-codes'
import type { Plan } from '../plan'
import type { LegendEntry, Table, TableCell } from '../table'
import type { Circulation, OwnPage, PlanEvent } from './circulation'

const AWAY = 'away'

function hoursOf(shift: Shift): string {
  const times = timesOf(shift)
  return times ? [times.from, times.to].map((time) => clockText(time % DAY_MINUTES)).join('–') : ''
}

const legendOf = ({ shifts }: Roster): LegendEntry[] =>
  postsOf(shifts).map(({ name, shift }, post) => ({ name, detail: hoursOf(shifts[shift]), tone: post + 1 }))

function enrich(table: Table, { puzzle, view }: Plan<Roster>): Table {
  const entries = legendOf(puzzle)
  if (view === 'Calendar') return { ...table, legend: entries }
  if (table.cells.some((row) => row.some(({ text, tone }) => text === AWAY && !tone)))
    entries.push({ name: AWAY })
  const codes = shortCodes(entries.map(({ name }) => name))
  const codeOf = ({ text, tone = entries.length }: TableCell): string => text && codes[tone - 1]
  return {
    rows: table.rows,
    columns: datesOf(puzzle).map((date, day, dates) => ({
      text: dayLabel(date),
      date,
      isJoined: day > 0 && weekdayOf(date) > weekdayOf(dates[day - 1]),
    })),
    cells: table.cells.map((row) => row.map((cell) => ({ ...cell, code: codeOf(cell) }))),
    legend: entries.map((entry, at) => ({ ...entry, code: codes[at] })),
  }
}

/** For each person, a wall calendar. */
function pagesOf({ puzzle, values }: Plan<Roster>): OwnPage[] {
  const [dates, worked, legend] = [datesOf(puzzle), postsWorked(puzzle, values), legendOf(puzzle)]
  const { headings, cells: totals } = rosterTotals(puzzle, values).ofRows
  const weeks = mondaysOf(dates).map((monday) =>
    consecutive(7)
      .map((weekday) => addDays(monday, weekday))
      .filter((date) => isPlanned(puzzle, date)),
  )
  return puzzle.people.map((member, person) => {
    function dutyOn(date: string): TableCell {
      const post = worked[person][dates.indexOf(date)]
      const entry = legend.find(({ name }) => name === post?.name)
      if (entry) return { text: `${entry.name}\n${entry.detail}`.trimEnd(), tone: entry.tone }
      return { text: dates.includes(date) && isAbsent(member, date) ? AWAY : '' }
    }
    const dayOn = (date: string): TableCell => ({
      text: dates.includes(date) ? dayLabel(date).slice(4) : '',
      isBold: true,
      isShaded: true,
    })
    return {
      reader: member.name,
      note: headings.map((heading, at) => `${heading}: ${totals[person][at]}`).join(' · '),
      table: {
        columns: weeks[0].map((date) => ({ text: weekdays[weekdayOf(date)] })),
        rows: weeks.flatMap(() => [
          { text: '', isRuled: true },
          { text: '', isJoined: true },
        ]),
        cells: weeks.flatMap((week) => [week.map(dayOn), week.map(dutyOn)]),
        legend: [],
      },
    }
  })
}

function eventsOf({ puzzle, values }: Plan<Roster>): PlanEvent[] {
  const [dates, worked] = [datesOf(puzzle), postsWorked(puzzle, values)]
  return puzzle.people.flatMap(({ id, name }, person) =>
    worked[person].flatMap((post, day): PlanEvent[] => {
      if (!post) return []
      const [date, times] = [dates[day], timesOf(puzzle.shifts[post.shift])]
      const words = { title: post.name, fullTitle: `${name}: ${post.name}` }
      return [
        { identity: [id, date], readers: [name], ...words, date, minutes: times && [times.from, times.to] },
      ]
    }),
  )
}

export const roster: Circulation<Roster> = {
  nounOf: () => 'person',
  readersOf: ({ people }) => people.map(({ name }) => name),
  datesOf: ({ puzzle }) => datesOf(puzzle),
  enrich,
  pagesOf,
  eventsOf,
}
