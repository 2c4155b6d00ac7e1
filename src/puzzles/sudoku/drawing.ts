// The lines that a sudoku's rules put on its grid. The editor and the solution's picture share them.
import { DRAWN_CELL, type BoardDrawing } from '../picture'
import type { Rule } from '../rules/fields'
import type { Ruled } from '../schema'
import { areNeighbours, cellName, cellsOfRule, type Cell } from './cells'

/** These are shares of a cell's side. */
const CAGE_INSET = 0.09
const SIGN_DEPTH = 0.07
const SIGN_SPREAD = 0.12

const SIDES = [
  [0, 1],
  [1, 0],
  [0, -1],
  [-1, 0],
]

/** A point that lies so far right of the cell's middle, and so far below it. */
const near = ({ row, column }: Cell, right: number, down: number): string =>
  [column + right, row + down].map((place) => ((place - 0.5) * DRAWN_CELL).toFixed(1)).join(',')

function outline(cells: readonly Cell[], inset: number): string {
  const names = new Set(cells.map(cellName))
  const edge = 0.5 - inset
  const lines = cells.flatMap((cell) => {
    const has = (right: number, down: number): boolean =>
      names.has(cellName({ row: cell.row + down, column: cell.column + right }))
    return SIDES.filter(([x, y]) => !has(x, y)).map(([x, y]) => {
      const ends = [1, -1].map((way) => {
        const [alongX, alongY] = [way * y, way * x]
        // The line stops short at an outer corner, and runs on to meet an inner one.
        const reach = !has(alongX, alongY) ? edge : has(alongX + x, alongY + y) ? 0.5 + inset : 0.5
        return near(cell, x * edge + alongX * reach, y * edge + alongY * reach)
      })
      return `M${ends.join('L')}`
    })
  })
  return lines.join('')
}

/** It stands on the edge between two cells, and points at the smaller. Cells that are apart get none. */
function sign(rule: Rule): string {
  const cells = cellsOfRule(rule)
  if (cells.length !== 2 || !areNeighbours(cells[0], cells[1])) return ''
  const [large, small] = rule.relation === 'greater' ? cells : cells.toReversed()
  const [x, y] = [small.column - large.column, small.row - large.row]
  const at = (forward: number, aside: number): string =>
    near(large, x * (0.5 + forward) + y * aside, y * (0.5 + forward) + x * aside)
  return `M${at(-SIGN_DEPTH, SIGN_SPREAD)}L${at(SIGN_DEPTH, 0)}L${at(-SIGN_DEPTH, -SIGN_SPREAD)}`
}

/** Only what is in force is drawn: nothing that is switched off, or reaches beyond the grid. */
export function drawingOf({ size, rules, off }: Ruled & { size: number }): BoardDrawing {
  const isInside = ({ row, column }: Cell): boolean => row <= size && column <= size
  const drawn = (kind: string): Rule[] =>
    rules.filter((rule) => rule.kind === kind && !off.includes(rule.id) && cellsOfRule(rule).every(isInside))
  const outlines = (kind: string, inset: number): string =>
    drawn(kind)
      .map((rule) => outline(cellsOfRule(rule), inset))
      .join('')
  const side = size * DRAWN_CELL
  return {
    walls: outlines('region', 0),
    cages: outlines('cage', CAGE_INSET),
    diagonals: drawn('diagonals').length > 0 ? `M0,0L${side},${side}M${side},0L0,${side}` : '',
    signs: drawn('sign').map(sign).join(''),
    totals: drawn('cage').flatMap((rule) =>
      cellsOfRule(rule)
        .sort((a, b) => a.row - b.row || a.column - b.column)
        .slice(0, 1)
        .map(({ row, column }) => ({
          x: (column - 1) * DRAWN_CELL,
          y: (row - 1) * DRAWN_CELL,
          text: String(rule.total),
        })),
    ),
  }
}
