// A picture as a table that is ready for paper or a workbook.
import type { GanttPicture, GridCell, GridPicture, Picture } from '../puzzles/picture'
import type { Totals } from '../puzzles/totals'

export interface TableCell extends Pick<GridCell, 'text' | 'tone' | 'isShaded'> {
  /** Stands for the text where space is short. The legend explains it. */
  code?: string
  /** The text is a number. Without this it stays text, even "007". */
  isNumber?: boolean
  isBold?: boolean
}

/** The heading of a row or a column. */
export interface Heading {
  text: string
  /** The day that it stands for. */
  date?: string
  /** A page does not end just before it, if that can be helped. */
  isJoined?: boolean
  /** A heavy line comes before it. */
  isRuled?: boolean
  isTotal?: boolean
}

export interface LegendEntry {
  name: string
  code?: string
  detail?: string
  tone?: number
}

export interface Table {
  /** Where a table has no headings on a side, their texts are empty. */
  columns: Heading[]
  rows: Heading[]
  cells: TableCell[][]
  legend: LegendEntry[]
}

export const hasText = (headings: readonly Heading[]): boolean => headings.some(({ text }) => text !== '')

const cellOf = (value: string | number): TableCell => ({
  text: String(value),
  isNumber: typeof value === 'number',
})

export function listTable(headings: readonly string[], rows: readonly (string | number)[][]): Table {
  return {
    columns: headings.map((text) => ({ text })),
    rows: rows.map(() => ({ text: '' })),
    cells: rows.map((row) => row.map(cellOf)),
    legend: [],
  }
}

export function gridTable({ columns, rows, cells, block }: GridPicture): Table {
  const width = cells.reduce((most, { length }) => Math.max(most, length), columns?.length ?? 0)
  const headsOthers = cells.map(([first]) => first?.isHeading || (first?.isGiven && first.isShaded))
  const hasSections = headsOthers.includes(true)
  function isJoined(row: number): boolean {
    if (block) return row % block[0] > 0
    return hasSections ? !headsOthers[row] : rows !== undefined && rows[row] === rows[row - 1]
  }
  return {
    columns: Array.from({ length: width }, (_, column) => ({ text: columns?.[column] ?? '' })),
    rows: cells.map((_, row) => ({
      text: rows?.[row] ?? '',
      isJoined: isJoined(row),
      isRuled: block && row > 0 && !isJoined(row),
    })),
    cells: cells.map((row) =>
      row.map(({ text, tone, isShaded, isGiven, isHeading }) => ({
        text,
        tone,
        isShaded,
        isBold: isGiven || isHeading,
      })),
    ),
    legend: [],
  }
}

/** The tasks come in the order of the chart's bars. */
function taskTable({ table: [headings, ...tasks], bars }: GanttPicture): Table {
  const byName = new Map(tasks.map((task) => [task[0], task]))
  const drawn = bars.toSorted((a, b) => a.row - b.row || a.start - b.start)
  const ordered = [...new Set([...drawn.map(({ task }) => byName.get(task) ?? [task]), ...tasks])]
  const table = listTable(headings.map(String), ordered)
  const tones = new Map(bars.map(({ task, tone }) => [task, tone]))
  for (const [name] of table.cells) name.tone = tones.get(name.text)
  return table
}

export function pictureTable(picture: Picture): Table {
  if (picture.kind === 'grid') return gridTable(picture)
  if (picture.kind === 'gantt') return taskTable(picture)
  const table = listTable(
    ['Vertex', 'Colour'],
    picture.vertices.map(({ name, colour }) => [name, colour]),
  )
  for (const [, colour] of table.cells) colour.tone = Number(colour.text)
  return table
}

export function withTotals(table: Table, { ofRows, ofColumns }: Totals): Table {
  const headings = (texts: string[]): Heading[] =>
    texts.map((text, at) => ({ text, isTotal: true, isRuled: at === 0, isJoined: at > 0 }))
  return {
    ...table,
    columns: [...table.columns, ...headings(ofRows.headings)],
    rows: [...table.rows, ...headings(ofColumns.headings)],
    cells: [
      ...table.cells.map((cells, row) => [...cells, ...ofRows.cells[row].map(cellOf)]),
      ...ofColumns.cells.map((totals) => totals.map(({ count }) => cellOf(count))),
    ],
  }
}
