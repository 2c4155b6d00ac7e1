// A solution in its puzzle's own terms, as plain data. The window draws it, and exports are made from it.
import type { Key } from './references'

/** One of the things in a cell, such as a lesson or a guest, which can be moved to another. */
export interface Piece {
  text: string
  /** The first says where it stands. */
  variables: string[]
}

/** What it means to move a piece into a cell. */
export interface Landing {
  /** The pieces that can go there, by their first variables. */
  movers: readonly string[]
  /** What their variables become, as far as the cell says. */
  values: (string | number)[]
}

export interface GridCell {
  text: string
  /** A number for what it shows, so that equal things get equal colours. */
  tone?: number
  /** The variable that it shows, if it is just one. */
  variable?: string
  /** Otherwise the variables whose values put its text here. It is marked when one of them breaks a wish. */
  variables?: string[]
  pieces?: Piece[]
  landing?: Landing
  /** The key that the case of a rule on how many stand here has. */
  about?: Key
  isGiven?: boolean
  isShaded?: boolean
  /** It heads the cells below it, where several grids stand below one another. */
  isHeading?: boolean
}

/** The side of a cell in a `BoardDrawing`. */
export const DRAWN_CELL = 44

/** Lines over a board of square cells, as SVG paths. */
export interface BoardDrawing {
  walls: string
  cages: string
  diagonals: string
  signs: string
  /** Each stands in the corner of a cell. */
  totals: { x: number; y: number; text: string }[]
}

export interface GridPicture {
  kind: 'grid'
  /** What its cells show, where the headings leave that open. */
  caption?: string
  /** Without headings it is a board of square cells. */
  columns?: string[]
  rows?: string[]
  cells: GridCell[][]
  /** The rows and columns between heavy lines. */
  block?: [number, number]
  drawing?: BoardDrawing
}

/** What decides where the vertices lie. An edge names them by their ids. */
export interface GraphLayout {
  vertices: { id: string; x?: number; y?: number }[]
  edges: { from: string; to: string }[]
}

export interface GraphPicture {
  kind: 'graph'
  /** The same lists for every solution of a puzzle, so that it is laid out once. */
  layout: GraphLayout
  vertices: { name: string; colour: number }[]
  edges: [number, number][]
}

export interface GanttPicture {
  kind: 'gantt'
  rows: string[]
  /** A task has a bar in the row of each machine that it uses. What lies after `due` is late. */
  bars: {
    row: number
    task: string
    name: string
    title: string
    start: number
    end: number
    due?: number
    tone: number
  }[]
  /** When the machine of a row is off. */
  breaks: { row: number; start: number; end: number }[]
  /** The time at the right edge. */
  end: number
  /** On a dated axis, a label is for the time that follows its tick. */
  ticks: { time: number; label: string; heading?: string }[]
  isDated: boolean
  /** Headings, and a row for each task. */
  table: (string | number)[][]
}

export type Picture = GridPicture | GraphPicture | GanttPicture

/** The picture as the rows of a table. */
export function tableOf(picture: Picture): (string | number)[][] {
  if (picture.kind === 'graph')
    return [['Vertex', 'Colour'], ...picture.vertices.map(({ name, colour }) => [name, colour])]
  if (picture.kind === 'gantt') return picture.table
  const { columns, rows, cells } = picture
  const asNumber = (text: string): string | number => (/^-?[1-9]\d{0,14}$/.test(text) ? Number(text) : text)
  const body = cells.map((row, i) => [...(rows ? [rows[i]] : []), ...row.map(({ text }) => asNumber(text))])
  return columns ? [[...(rows ? [''] : []), ...columns], ...body] : body
}

/** A longer cell juts out, rather than padding every other row. */
const WIDEST_COLUMN = 250

/** The table in columns of plain text. */
export function pictureAsText(picture: Picture): string {
  const rows = tableOf(picture).map((row) =>
    row.map(
      (cell) => String(cell).replaceAll('\n', ', ') || (picture.kind === 'grid' && !picture.rows ? '.' : ''),
    ),
  )
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.min(
      WIDEST_COLUMN,
      rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
    ),
  )
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n')
}
