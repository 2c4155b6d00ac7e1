// Chooses how a table is set: in the largest type, and the fullest words, that take no more pages than need be.
import { consecutive } from '../../puzzles/form'
import { dayLabel } from '../../puzzles/roster/calendar'
import { hasText, type Heading, type Table, type TableCell } from '../table'
import { paginate } from './paginate'
import type { Room } from './svg'
import { LEADING, SMALLEST_TYPE, textWidth, wrapped } from './type'

/** These four are in sizes of the type. */
const [SIDE_PADDING, TOP_PADDING] = [0.25, 0.18]
const [WIDEST_COLUMN, NARROWEST_WRAPPED] = [28, 9]
const BOLD_WIDENING = 1.08

interface Setting {
  size: number
  words: 'whole' | 'wrapped' | 'coded'
}

const SETTINGS: Setting[] = [[12, 11, 10, 9], [SMALLEST_TYPE]].flatMap((sizes) =>
  (['whole', 'wrapped', 'coded'] as const).flatMap((words) => sizes.map((size) => ({ size, words }))),
)

/** A row, or the part of a very tall one that fits a page. */
export interface Strip {
  row: number
  heading: string[]
  /** By column. */
  lines: string[][]
  height: number
}

export interface TableLayout extends Setting {
  /** The width of the rows' headings, and the height of the columns'. */
  left: number
  top: number
  widths: number[]
  /** The lines of each column's heading. */
  headings: string[][]
  /** The columns of each page across, and the strips of each page down. */
  across: number[][]
  down: Strip[][]
}

const widthOf = (text: string, isBold?: boolean): number =>
  (isBold ? BOLD_WIDENING : 1) * Math.max(...text.split('\n').map(textWidth)) + 2 * SIDE_PADDING

const linesOf = (text: string, width: number, isBold?: boolean): string[] =>
  wrapped(text, (width - 2 * SIDE_PADDING) / (isBold ? BOLD_WIDENING : 1))

/** A day is headed "Mo" and "4", so that it can be narrow. Its month stands above, and may jut out. */
function headingText({ text, date }: Heading): string {
  if (!date) return text
  const [weekday, number] = dayLabel(date).split(' ')
  return `\n${weekday.slice(0, 2)}\n${number}`
}

function layOut({ columns, rows, cells }: Table, room: Room, { size, words }: Setting): TableLayout {
  const textOf = ({ text, code = text }: TableCell = { text: '' }): string =>
    words === 'coded' ? code : text
  const widest = (widths: number[]): number => widths.reduce((a, b) => Math.max(a, b), 0)
  const left = hasText(rows)
    ? Math.min(WIDEST_COLUMN, widest(rows.map(({ text }) => widthOf(`${text}  `))))
    : 0
  const roomAcross = room.width / size - left
  const share = Math.max(NARROWEST_WRAPPED, roomAcross / columns.length - 0.01)
  const natural = columns.map((heading, column) =>
    widest([
      widthOf(headingText(heading), !heading.date && !heading.isTotal),
      ...cells.map((row) => widthOf(textOf(row[column]), row[column]?.isBold)),
    ]),
  )
  const dayWidth = widest(natural.filter((_, column) => columns[column].date))
  const widths = natural.map((width, column) =>
    Math.min(columns[column].date ? dayWidth : width, words === 'wrapped' ? share : WIDEST_COLUMN),
  )

  const heightOf = (lines: number): number => size * (LEADING * lines + 2 * TOP_PADDING)
  const headings = columns.map((heading, column) =>
    linesOf(headingText(heading), widths[column], !heading.date && !heading.isTotal),
  )
  const top = hasText(columns) ? heightOf(widest(headings.map(({ length }) => length))) : 0
  const mostLines = Math.max(1, Math.floor((room.height - top - heightOf(0)) / (size * LEADING)))
  const strips = rows.flatMap(({ text }, row) => {
    const heading = left > 0 ? linesOf(text, left) : []
    const lines = cells[row].map((cell, column) => linesOf(textOf(cell), widths[column], cell.isBold))
    const count = widest([1, heading.length, ...lines.map(({ length }) => length)])
    const step = Math.min(count, mostLines)
    return consecutive(Math.ceil(count / step)).map((part): Strip => ({
      row,
      heading,
      lines: lines.map((all) => all.slice(part * step, (part + 1) * step)),
      height: heightOf(Math.min(step, count - part * step)),
    }))
  })
  const heights = strips.map(({ height }) => height)
  return {
    size,
    words,
    left: left * size,
    top,
    widths: widths.map((width) => width * size),
    headings,
    across: paginate(widths, roomAcross, (column) => columns[column].isJoined),
    down: paginate(heights, room.height - top, (at) => rows[strips[at].row].isJoined).map((page) =>
      page.map((at) => strips[at]),
    ),
  }
}

export function bestLayout(table: Table, room: Room): TableLayout {
  const hasCodes = table.legend.some(({ code }) => code)
  const pagesIn = ({ across, down }: TableLayout): number => across.length * down.length
  let best = layOut(table, room, SETTINGS[0])
  for (const setting of SETTINGS.slice(1)) {
    // What has codes is not wrapped, and the others have nothing to shorten.
    if (pagesIn(best) === 1 || setting.words === (hasCodes ? 'wrapped' : 'coded')) continue
    const layout = layOut(table, room, setting)
    if (pagesIn(layout) < pagesIn(best)) best = layout
  }
  return best
}
