import { folded } from '../../puzzles/spellings'
import { speaksOfLeave } from './calendar-columns'
import type { Body } from './reading'
import { cellAt, quoted, type Row } from './sheet'

const AWAY =
  /^(off|day off|away|absent|unavailable|not available|holiday|(\w+ )?leave|a\/?l|vacation|pto|sick|maternity|n\/a|approved)$/
const AVAILABLE = /^(ok|available|free|working|rejected|declined|refused|denied|cancell?ed|withdrawn)$/
/** These answer a question, so they mean one thing under "Available" and the opposite under "On leave". */
const NO = /^(no?|0|false|✗|✘)$/
const YES = /^(y(es)?|1|true|✓|✔)$/

export const isColour = (mark: string): boolean => /^#[\da-f]{6}$/.test(mark)

/** An empty cell's mark is the text merged into it, or its colour. */
export const markAt = (body: Body, row: Row, column: number): string =>
  folded(body.textAt(row, column) || (row.shown?.get(column) ?? '')).replaceAll('\n', ' ')

/** Whether each mark in these columns means away. One that is not plain is left to the user. */
export function meaningsOfMarks(
  body: Body,
  columns: readonly number[],
  isGrid: boolean,
): Map<string, boolean | undefined> {
  const firstPlaces = new Map<string, { row: Row; column: number }>()
  const plainColumns = new Set<number>()
  const colouredColumns = new Map<string, Set<number>>()
  body.forEachRow((row) => {
    for (const column of columns) {
      const mark = markAt(body, row, column)
      if (!firstPlaces.has(mark)) firstPlaces.set(mark, { row, column })
      if (mark === '') plainColumns.add(column)
      if (isColour(mark))
        colouredColumns.set(mark, (colouredColumns.get(mark) ?? new Set<number>()).add(column))
    }
  })
  const heading = isGrid ? '' : folded(body.headingOf(columns[0]))
  const isYesPlain = isGrid
    ? !speaksOfLeave(body.plan.sheet, body.plan.layout.headingRow)
    : /^availab/.test(heading)
  // In a roster that was exported, a shift is a day at work, and an empty cell only a day off.
  const duties = new Set([...body.known.namesOf('shift'), ...body.known.namesOf('duty')].map(folded))
  const plainly = (mark: string): boolean | undefined => {
    if (AWAY.test(mark) || (isYesPlain && NO.test(mark))) return true
    return AVAILABLE.test(mark) || duties.has(mark) || (isYesPlain && YES.test(mark)) ? false : undefined
  }
  const meanings = new Map<string, boolean | undefined>()
  for (const [mark, { row, column }] of firstPlaces) {
    const answer = body.answers.marks?.get(mark)
    const isStripe =
      isColour(mark) && ![...(colouredColumns.get(mark) ?? [])].some((one) => plainColumns.has(one))
    if (isStripe && answer === undefined)
      body.remark('a colour that runs down whole columns is not read as days away', row, column)
    meanings.set(mark, answer ?? (isStripe ? false : plainly(mark)))
  }

  const empty = firstPlaces.get('')
  if (empty && meanings.get('') === undefined) {
    // Where only the available days are marked, an empty cell is a day away.
    const isAway =
      ![...meanings.values()].includes(true) &&
      [...meanings].some(([mark, away]) => away === false && !isColour(mark) && !duties.has(mark))
    meanings.set('', isAway || !isGrid)
    if (isAway && isGrid)
      body.remark('only available days are marked, so an empty cell is a day away', empty.row, empty.column)
  }
  for (const [mark, { row, column }] of firstPlaces) {
    const written = cellAt(row, column) || (row.shown?.get(column) ?? '')
    const message = `it is not clear what ${isColour(mark) ? 'the colour of this cell' : quoted(written)} means; write "away" or "available"`
    body.reading.questions.push({
      about: 'mark',
      mark,
      written,
      answer: meanings.get(mark),
      refusal: { line: row.line, column: column + 1, message },
    })
  }
  return meanings
}
