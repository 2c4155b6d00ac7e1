// What there is to say of a plan, whichever way it is handed out.
import { formOf, type FormName, type Puzzle, type PuzzleOf } from '../puzzles/forms'
import type { Picture } from '../puzzles/picture'
import { fullDayLabel, type Circulation } from './forms/circulation'
import { fixtures } from './forms/fixtures'
import { groups } from './forms/groups'
import { roster } from './forms/roster'
import { schedule } from './forms/schedule'
import { timetable } from './forms/timetable'
import type { Plan } from './plan'
import { pictureTable, withTotals, type Table } from './table'

const circulations: { [Name in FormName]?: Circulation<PuzzleOf<Name>> } = {
  roster,
  timetable,
  schedule,
  groups,
  fixtures,
}

/** A form that plans for nobody, such as sudoku, has none. */
export const circulationOf = ({ form }: Puzzle): Circulation<Puzzle> | undefined =>
  circulations[form] as Circulation<Puzzle> | undefined

export const titleOf = (puzzle: Puzzle): string => puzzle.title?.trim() || formOf(puzzle).title

export const viewOf = ({ puzzle, view }: Plan): string | undefined => view ?? formOf(puzzle).views?.[0]

/** "Mon 4 Jan 2027 to Sun 31 Jan 2027", or nothing. */
export function periodOf(plan: Plan): string {
  const dates = circulationOf(plan.puzzle)?.datesOf?.(plan) ?? []
  return [...new Set([...dates.slice(0, 1), ...dates.slice(-1)])].map(fullDayLabel).join(' to ')
}

export const inOneLine = (parts: readonly (string | undefined)[]): string => parts.filter(Boolean).join(' · ')

export const subtitleOf = (plan: Plan): string => inOneLine([viewOf(plan), periodOf(plan)])

export function pictureOf(plan: Plan): Picture {
  const picture = formOf(plan.puzzle).picture(plan.puzzle, plan.values, viewOf(plan))
  return circulationOf(plan.puzzle)?.mendPicture?.(picture, plan) ?? picture
}

export function planTable(plan: Plan): Table {
  const [form, circulation] = [formOf(plan.puzzle), circulationOf(plan.puzzle)]
  const picture = pictureOf(plan)
  const plain = pictureTable(picture)
  if (!circulation && picture.kind === 'grid') {
    // A puzzle's numbers are numbers. In a plan they are names, such as those of rooms.
    const numbers = new Set(plan.values.filter((value) => typeof value === 'number').map(String))
    for (const cell of plain.cells.flat()) cell.isNumber = numbers.has(cell.text)
  }
  const table = circulation?.enrich?.(plain, plan) ?? plain
  const totals = viewOf(plan) === form.views?.[0] && form.totals?.(plan.puzzle, plan.values)
  return totals ? withTotals(table, totals) : table
}
