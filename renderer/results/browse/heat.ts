// Shares laid out as a table of spots, each for one value of one cell.
import type { CellTest, CellValue, Shares } from '@engine/window/jobs'
import { readable } from '@engine/window/plans'

/** With more different values, each row shows only its own commonest. */
const MAX_COLUMNS = 32
const COMMONEST = 6

/** Where a picture shows each cell. */
export interface Board {
  columns?: string[]
  rows?: string[]
  cells: (string | undefined)[][]
}

export interface Spot extends CellTest {
  count: bigint
  /** From 0 to 1. */
  share: number
}

export interface HeatTable {
  columns?: string[]
  rows: { heading?: string; spots: (Spot | undefined)[] }[]
  /** No heading says which value a spot is for. */
  namesValues?: boolean
}

type Counted = Shares['cells'][number]

function spotOf({ name, counts }: Counted, value: CellValue, total: string): Spot | undefined {
  const entry = counts.find((one) => one.value === value)
  if (!entry) return undefined
  const count = BigInt(entry.count)
  return { cell: name, value, count, share: Number((count * 10_000n) / BigInt(total)) / 10_000 }
}

/** Numbers in rising order, and names as they come. */
export function valuesIn(cells: readonly Counted[]): CellValue[] {
  const values = [...new Set(cells.flatMap(({ counts }) => counts.map(({ value }) => value)))]
  const numbers = values.filter((value) => typeof value === 'number').sort((a, b) => a - b)
  return [...values.filter((value) => typeof value !== 'number'), ...numbers]
}

/** A row for each cell. */
export function byCell(cells: readonly Counted[], total: string): HeatTable {
  const values = valuesIn(cells)
  if (values.length <= MAX_COLUMNS)
    return {
      columns: values.map(String),
      rows: cells.map((cell) => ({
        heading: readable(cell.name),
        spots: values.map((value) => spotOf(cell, value, total)),
      })),
    }
  const rows = cells.map((cell) => ({
    heading: readable(cell.name),
    spots: cell.counts
      .filter(({ count }) => count !== '0')
      .sort((a, b) => Number(BigInt(b.count) - BigInt(a.count)))
      .slice(0, COMMONEST)
      .map(({ value }) => spotOf(cell, value, total)),
  }))
  return { rows, namesValues: true }
}

/** One value's share in each cell of a picture. */
export function onBoard({ columns, rows, cells }: Board, shares: Shares, value: CellValue): HeatTable {
  const named = new Map(shares.cells.map((cell) => [cell.name, cell]))
  function spotAt(name: string = ''): Spot | undefined {
    const cell = named.get(name)
    return cell && spotOf(cell, value, shares.total)
  }
  return { columns, rows: cells.map((row, place) => ({ heading: rows?.[place], spots: row.map(spotAt) })) }
}

/** 0% is none and 100% is all, however the rest is rounded. */
export function percentOf({ count, share }: Spot, total: string): string {
  const percent = Math.round(100 * share)
  if (percent === 0 && count > 0n) return '<1%'
  return percent === 100 && count < BigInt(total) ? '>99%' : `${percent}%`
}
