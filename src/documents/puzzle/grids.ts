// The data that is filled in on a grid: a roster's days away and a sudoku's givens.
import { consecutive } from '../../puzzles/form'
import type { PuzzleOf } from '../../puzzles/forms'
import { inOrder } from '../../puzzles/roster/absence'
import { weekdays } from '../../puzzles/roster/calendar'
import { notesOnDates } from '../../puzzles/roster/notes'
import { adjusted, edited, type Edited } from './edit'

type Sudoku = PuzzleOf<'sudoku'>

export function setAway(roster: PuzzleOf<'roster'>, id: string, date: string, isAway: boolean): Edited {
  const people = roster.people.map((person) => {
    if (person.id !== id) return person
    const others = person.away.filter((other) => other !== date)
    return { ...person, away: isAway ? [...others, date].sort() : others }
  })
  return edited(roster, { ...roster, people })
}

/** `day` is a date, or a day of the week for every week. */
export function setUnavailable(
  roster: PuzzleOf<'roster'>,
  id: string,
  day: string,
  isUnavailable: boolean,
): Edited {
  const people = roster.people.map((person) => {
    if (person.id !== id) return person
    const others = (person.unavailable ?? []).filter((other) => other !== day)
    const days = inOrder(isUnavailable ? [...others, day] : others)
    return { ...person, unavailable: days.length > 0 ? days : undefined }
  })
  return edited(roster, { ...roster, people })
}

/** Adds the day to those that the roster is kept to, or takes it away. With none left, every day is planned. */
export function pickWeekday(roster: PuzzleOf<'roster'>, day: string): Edited {
  const picked = weekdays.filter((one) => (one === day) !== !!roster.weekdays?.includes(one))
  const after = { ...roster, weekdays: picked.length > 0 ? picked : undefined }
  return { ...adjusted(roster, { weekdays: after.weekdays }), notes: notesOnDates(roster, after) }
}

/** Rows and columns count from 0, and the value 0 empties the cell. Givens outside the grid are kept. */
export function setGiven(sudoku: Sudoku, row: number, column: number, value: number): Edited {
  const givens = consecutive(Math.max(sudoku.size, sudoku.givens.length)).map((r) => {
    const cells = sudoku.givens[r] ?? []
    return consecutive(Math.max(sudoku.size, cells.length)).map((c) =>
      r === row && c === column ? value : (cells[c] ?? 0),
    )
  })
  return edited(sudoku, { ...sudoku, givens })
}

/** Another grid altogether: nothing that was switched off or wished for among the old givens is carried over. */
export function setGivens(sudoku: Sudoku, size: number, givens: number[][]): Edited {
  const { puzzle } = edited(sudoku, { ...sudoku, givens: [] })
  return edited(puzzle, { ...(puzzle as Sudoku), size, givens })
}
