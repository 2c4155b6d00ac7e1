import { GRID, snap } from '../geometry'

/** A part, or a net's lane, in a column. */
export interface Item {
  y: number
  /** The room that it needs on either side of `y`. Each is an odd number of half steps, so that neighbours stay on the grid. */
  above: number
  below: number
  /** Its wire to an item of the next column on either side is level if it stands at `offset` from that item. */
  ties: { item: Item; offset: number; isLeft: boolean }[]
  /** Ports stay in the order of the document. */
  keepsOrder: boolean
}

/** Sweeps to and fro. The order has mostly settled after these. */
const SWEEPS = 5

/** Gives each item its `y`, near to what it is tied to. */
export function arrangeRows(columns: Item[][]): void {
  for (const column of columns)
    stack(
      column,
      column.map(() => 0),
    )
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const fromLeft = sweep % 2 === 0
    for (const column of fromLeft ? columns : columns.toReversed()) {
      const wanted = new Map(column.map((item) => [item, wantedBy(item, fromLeft)]))
      const ports = column.filter(({ keepsOrder }) => keepsOrder)
      column.sort((a, b) => (wanted.get(a) ?? 0) - (wanted.get(b) ?? 0))
      column.forEach((item, row) => (column[row] = (item.keepsOrder && ports.shift()) || item))
      stack(
        column,
        column.map((item) => wanted.get(item) ?? 0),
      )
    }
  }
}

function wantedBy({ y, ties }: Item, fromLeft: boolean): number {
  const heights = ties.flatMap(({ item, offset, isLeft }) => (isLeft === fromLeft ? item.y + offset : []))
  return heights.length > 0 ? heights.reduce((total, height) => total + height) / heights.length : y
}

/** Keeps the order, and comes as near to the wanted heights as that allows: items that would overlap move as one run. */
function stack(column: Item[], wanted: number[]): void {
  let taken = 0
  const offsets = column.map(({ above, below }) => (taken += above + below) - below - GRID / 2)
  const runs: { total: number; count: number }[] = []
  column.forEach((_, row) => {
    const run = { total: wanted[row] - offsets[row], count: 1 }
    for (let last; (last = runs.at(-1)) && last.total / last.count > run.total / run.count; runs.pop()) {
      run.total += last.total
      run.count += last.count
    }
    runs.push(run)
  })
  const bases = runs.flatMap(({ total, count }) => Array<number>(count).fill(snap(total / count)))
  column.forEach((item, row) => (item.y = bases[row] + offsets[row]))
}
