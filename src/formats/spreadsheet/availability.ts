import { InputError } from '../../fault'
import { isDate, readDate, type DateOrder } from './dates'
import { folded, type Row } from './sheet'

const NO = /^(no?|0|false|off|away|unavailable|holiday|leave|vacation|sick|n\/a|✗|✘)$/
const YES = /^(y(es)?|1|true|ok|available|✓|✔)$/

export interface AvailabilityAnswers {
  order?: DateOrder
  /** What a mark such as "x" says, where it is neither plainly yes nor no. */
  markMeans?: 'away' | 'available'
}

export type Availability =
  | { people: { name: string; away: string[] }[]; dates: string[] }
  /** The sheet can be read in two ways, and the user has to say which. */
  | { question: keyof AvailabilityAnswers; example: string }

/** A grid of people against dates, or a list of a name and a date away on each row. */
export function readAvailability(
  rows: readonly Row[],
  near: string,
  { order, markMeans }: AvailabilityAnswers,
): Availability {
  const datesIn = ({ cells }: Row): string[] => cells.filter((cell) => isDate(cell, near))
  const first = rows.findIndex((row) => datesIn(row).length > 0)
  if (first < 0)
    throw new InputError(
      'there are no dates here; give a column for each date, or a name and a date on each row',
      { line: 1 },
    )
  const isGrid = rows.slice(first + 1).every((row) => datesIn(row).length === 0) && first + 1 < rows.length
  const spellings = (isGrid ? [rows[first]] : rows).flatMap(datesIn)
  const orders = (['day first', 'month first'] as const).filter((one) =>
    spellings.every((spelling) => readDate(spelling, near)[one]),
  )
  if (orders.length === 0)
    throw new InputError('some dates have the day first and others the month', { line: rows[first].line })
  const unclear = spellings.find(
    (spelling) => new Set(orders.map((one) => readDate(spelling, near)[one])).size > 1,
  )
  if (unclear && !order) return { question: 'order', example: unclear }
  const dateOf = (spelling: string): string =>
    readDate(spelling, near)[unclear && order ? order : orders[0]] ?? ''
  const dates = [...new Set(spellings.map(dateOf))].sort()

  if (!isGrid) {
    const people = rows.slice(first).map((row) => {
      const name = row.cells.find((cell) => cell && !isDate(cell, near))
      if (!name || datesIn(row).length === 0)
        throw new InputError('expected a name and a date', { line: row.line })
      return { name, away: datesIn(row).map(dateOf) }
    })
    return { people, dates: [] }
  }
  const columns = rows[first].cells.flatMap((cell, column) =>
    isDate(cell, near) ? { column, date: dateOf(cell) } : [],
  )
  const body = rows.slice(first + 1)
  const marks = body.flatMap(({ cells }) => columns.map(({ column }) => folded(cells[column] ?? '')))
  const vague = marks.find((mark) => mark && !NO.test(mark) && !YES.test(mark))
  if (vague && !markMeans) return { question: 'markMeans', example: vague }
  // Where only the available days are marked, an empty cell is a day away.
  const isEmptyAway = vague
    ? markMeans === 'available'
    : marks.some((mark) => YES.test(mark)) && !marks.some((mark) => NO.test(mark))
  const isAway = (mark: string): boolean =>
    mark === '' ? isEmptyAway : NO.test(mark) || (!YES.test(mark) && markMeans === 'away')
  const people = body.map(({ cells, line }) => {
    if (!cells[0]) throw new InputError('this row has no name', { line, column: 1 })
    return {
      name: cells[0],
      away: columns.filter(({ column }) => isAway(folded(cells[column] ?? ''))).map(({ date }) => date),
    }
  })
  return { people, dates }
}
