import { dayLabel, isWeekend } from '../../puzzles/roster/calendar'
import { fillOf, MUTED, RULE, SHADE } from '../colours'
import type { Table } from '../table'
import { element, label, line, type Drawing, type Lettering, type Room } from './svg'
import type { Strip, TableLayout } from './table-layout'
import { LEADING } from './type'

/** Spare room goes to the cells, up to so many sizes of the type each. */
const [MOST_EXTRA_WIDTH, MOST_EXTRA_HEIGHT] = [6, 1.4]

const sumOf = (sizes: readonly number[]): number => sizes.reduce((sum, size) => sum + size, 0)

const monthOf = (date: string | undefined): string | undefined => date && dayLabel(date).slice(-3)

/** Where each starts, and where the last ends. */
function edgesOf(first: number, sizes: readonly number[], extra: number): number[] {
  const edges = [first]
  for (const size of sizes) edges.push(edges[edges.length - 1] + size + extra)
  return edges
}

/** Alike on every page, so that pages can be laid side by side. */
const extraFor = (pages: readonly number[][], room: number, most: number): number =>
  Math.max(0, Math.min(most, ...pages.map((sizes) => (room - sumOf(sizes)) / sizes.length)))

/** Evens the widths out if there is room for that. */
function widthsIn({ widths, across, left }: TableLayout, room: Room): number[] {
  const widest = widths.reduce((a, b) => Math.max(a, b), 0)
  const fits = across.every(({ length }) => left + length * widest <= room.width)
  return fits && Number.isFinite(room.width) ? widths.map(() => widest) : widths
}

/** The pages, first across and then down. */
export function drawTable(table: Table, layout: TableLayout, room: Room): Drawing[] {
  const { size, left, top, across, down, headings } = layout
  const widths = widthsIn(layout, room)
  const widthsOf = (columns: number[]): number[] => columns.map((column) => widths[column])
  const heightsOf = (strips: Strip[]): number[] => strips.map(({ height }) => height)
  const isEndless = !Number.isFinite(room.width)
  const extraWidth = extraFor(
    across.map(widthsOf),
    room.width - left,
    size * (isEndless ? 0.6 : MOST_EXTRA_WIDTH),
  )
  const extraHeight = extraFor(
    down.map(heightsOf),
    room.height - top,
    size * (isEndless ? 0.6 : MOST_EXTRA_HEIGHT),
  )

  const block = (lines: string[], x: number, middle: number, style: Omit<Lettering, 'size'>): string =>
    lines
      .map((text, at) =>
        label(text, x, middle + (at - (lines.length - 1) / 2) * size * LEADING, { size, ...style }),
      )
      .join('')

  function drawPage(strips: Strip[], columns: number[]): Drawing {
    const xs = edgesOf(left, widthsOf(columns), extraWidth)
    const ys = edgesOf(top, heightsOf(strips), extraHeight)
    const [width, height] = [xs[columns.length], ys[strips.length]]
    const box = (at: number, y: number, bottom: number, fill: string, stroke?: string): string =>
      element('rect', { x: xs[at], y, width: xs[at + 1] - xs[at], height: bottom - y, fill, stroke })

    const head = columns.map((column, at) => {
      const { date, isTotal } = table.columns[column]
      const month = monthOf(date)
      const opensMonth = month && (at === 0 || month !== monthOf(table.columns[column - 1].date))
      const lines = opensMonth ? headings[column].with(0, month) : headings[column]
      const middle = top - size * (0.2 + (lines.length * LEADING) / 2)
      const shade = date && isWeekend(date) ? box(at, size * (LEADING + 0.15), top, SHADE) : ''
      const isBold = !date && !isTotal
      return shade + block(lines, (xs[at] + xs[at + 1]) / 2, middle, { anchor: 'middle', isBold })
    })
    const body = strips.map(({ row, heading, lines }, line) => {
      const middle = (ys[line] + ys[line + 1]) / 2
      const colour = table.rows[row].isTotal ? MUTED : undefined
      const cells = columns.map((column, at) => {
        const cell = table.cells[row][column]
        if (!cell) return ''
        const style = { anchor: 'middle', colour, isBold: cell.isBold } as const
        const frame = box(at, ys[line], ys[line + 1], fillOf(cell) ?? 'none', RULE)
        return frame + block(lines[column], (xs[at] + xs[at + 1]) / 2, middle, style)
      })
      return block(heading, left - size / 2, middle, { anchor: 'end', colour }) + cells.join('')
    })
    const rules = [
      ...strips.map(({ row }, at) =>
        table.rows[row].isRuled ? line(0, ys[at], width, ys[at], MUTED, 1) : '',
      ),
      ...columns.map((column, at) => {
        const { isRuled, date, isJoined } = table.columns[column]
        const opensWeek = date && !isJoined && table.columns.some((other) => other.date && other.isJoined)
        return isRuled || opensWeek ? line(xs[at], top, xs[at], height, MUTED, 1) : ''
      }),
    ]
    const markup = element('g', { 'stroke-width': 0.5 }, [...head, ...body, ...rules].join(''))
    return { width, height, markup }
  }
  return down.flatMap((strips) => across.map((columns) => drawPage(strips, columns)))
}
