import { consecutive } from '../../puzzles/form'
import { DRAWN_CELL, type BoardDrawing, type GridPicture } from '../../puzzles/picture'
import { fillOf, INK, MUTED, RULE } from '../colours'
import { element, label, line, type Drawing, type Room } from './svg'
import { SMALLEST_TYPE, textWidth } from './type'

function drawLines({ diagonals, walls, cages, signs, totals }: BoardDrawing, scale: number): string {
  const path = (d: string, stroke: string, width: number, dashes?: string): string =>
    d && element('path', { d, stroke, 'stroke-width': width, 'stroke-dasharray': dashes })
  const paths = [
    path(diagonals, RULE, 1.5),
    path(walls, INK, 2),
    path(cages, MUTED, 1, '3 2'),
    path(signs, 'white', 7),
    path(signs, INK, 1.8),
  ]
  const size = Math.max(SMALLEST_TYPE, 10 * scale)
  const sums = totals.map(({ x, y, text }) => {
    const corner = { x: (x + 2) * scale, y: (y + 2) * scale }
    const ground = element('rect', {
      ...corner,
      width: size * textWidth(text) + 2,
      height: size,
      fill: 'white',
    })
    return ground + label(text, corner.x + 1, corner.y + size / 2, { size, isBold: true })
  })
  return element('g', { transform: `scale(${scale})`, fill: 'none' }, paths.join('')) + sums.join('')
}

/** A grid of square cells on one page. Undefined if it has headings, or its type would be too small. */
export function drawBoard(
  { columns, rows, cells, block, drawing }: GridPicture,
  room: Room,
): Drawing | undefined {
  if (columns || rows) return undefined
  const count = Math.max(1, ...cells.map(({ length }) => length))
  const side = Math.floor(Math.min(DRAWN_CELL, room.width / count, room.height / cells.length))
  const widest = cells.flat().reduce((most, { text }) => Math.max(most, textWidth(text)), 0)
  const size = Math.min(side / 2, (side - 4) / widest)
  if (size < SMALLEST_TYPE) return undefined
  const [width, height] = [count * side, cells.length * side]
  const squares = cells.flatMap((row, r) =>
    row.map((cell, c) => {
      const [x, y] = [c * side, r * side]
      const square = element('rect', {
        x,
        y,
        width: side,
        height: side,
        fill: fillOf(cell) ?? 'none',
        stroke: RULE,
      })
      return (
        square +
        label(cell.text, x + side / 2, y + side / 2, { size, anchor: 'middle', isBold: cell.isGiven })
      )
    }),
  )
  const edges = (length: number, step: number): number[] =>
    consecutive(Math.floor(length / step) + 1).map((at) => at * step * side)
  const rules = block
    ? [
        ...edges(cells.length, block[0]).map((y) => line(0, y, width, y, INK, 1.5)),
        ...edges(count, block[1]).map((x) => line(x, 0, x, height, INK, 1.5)),
      ]
    : []
  const lines = drawing ? drawLines(drawing, side / DRAWN_CELL) : ''
  return { width, height, markup: [...squares, ...rules, lines].join('') }
}
