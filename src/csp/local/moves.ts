// The changes that local search tries. They know nothing of rosters or timetables, only that the variables stand in
// rows. Which of them suit a problem is learnt on the way, in `move-picker.ts`.
import type { Random } from '../../random'
import { highest, lowest } from '../domain'
import type { Csp } from '../model'
import type { Change } from './change'
import { MAX_BLOCK, PARTNER_TRIES } from './tuning'

export type Move = () => void
type Row = Int32Array

export function movesFor({ variables, advice }: Csp, change: Change, random: Random): Move[] {
  const { current, options, domains } = change
  const indicesOf = (row: readonly { index: number }[]): Row => Int32Array.from(row, ({ index }) => index)
  const rows = (advice?.rows ?? []).filter(({ length }) => length > 0).map(indicesOf)
  const open = indicesOf(variables.filter(({ index }) => options[index]?.length !== 1))
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0)
  const alike = (advice?.alike ?? []).map((set) => set.map(indicesOf))
  const siblings = alike.flatMap((set) => set.map(() => set))

  function anyValue(variable: number): number {
    const listed = options[variable]
    if (listed) return listed[random.below(listed.length)]
    // Among very many values, near ones and far ones get the same attention.
    const span = highest(domains[variable]) - lowest(domains[variable])
    const step = 1 + random.below(Math.ceil(span ** random.fraction()))
    return current[variable] + (random.below(2) === 0 ? step : -step)
  }
  const anyRow = (): Row => rows[random.below(rows.length)]
  const blockLength = (room: number): number => 1 + random.below(1 + random.below(Math.min(room, MAX_BLOCK)))

  function swapStretch(a: Row, b: Row, from: number, length: number): void {
    for (let at = from; at < from + length && at < b.length; at++) change.swap(a[at], b[at])
  }

  /** A row other than `own` that has the value in the column, if one is soon found. */
  function rowWith(column: number, value: number, own: Row): Row {
    let row = anyRow()
    for (let tries = 0; tries < PARTNER_TRIES && (row === own || current[row[column]] !== value); tries++)
      row = anyRow()
    return row
  }

  function changeOne(): void {
    const variable = open[random.below(open.length)]
    change.set(variable, anyValue(variable))
  }

  function swapTwo(): void {
    change.swap(open[random.below(open.length)], open[random.below(open.length)])
  }

  function swapBetweenRows(): void {
    const row = anyRow()
    const length = blockLength(row.length)
    swapStretch(row, anyRow(), random.below(row.length - length + 1), length)
  }

  /** The rows agree just beside the block, so it is likely to fit in. */
  function swapBetweenSimilarRows(): void {
    const row = anyRow()
    const anchor = random.below(row.length)
    const partner = rowWith(anchor, current[row[anchor]], row)
    const isAfter = anchor === 0 || (anchor < row.length - 1 && random.below(2) === 0)
    const length = blockLength(isAfter ? row.length - anchor - 1 : anchor)
    if (row.length > 1) swapStretch(row, partner, isAfter ? anchor + 1 : anchor - length, length)
  }

  /** The second swap can give back what the first one took from a row's totals. */
  function swapTwiceBetweenRows(): void {
    const [row, partner] = [anyRow(), anyRow()]
    const cut = 1 + random.below(row.length - 1)
    if (cut >= row.length) return
    const [first, second] = [blockLength(cut), blockLength(row.length - cut)]
    swapStretch(row, partner, cut - first, first)
    swapStretch(row, partner, cut + random.below(row.length - cut - second + 1), second)
  }

  function swapWithinRow(): void {
    const row = anyRow()
    const length = blockLength(row.length >> 1)
    const [a, b] = [random.below(row.length - length + 1), random.below(row.length - length + 1)]
    if (Math.abs(a - b) >= length) for (let i = 0; i < length; i++) change.swap(row[a + i], row[b + i])
  }

  function fillBlock(): void {
    const row = anyRow()
    const length = Math.min(row.length, 1 + blockLength(row.length))
    const from = random.below(row.length - length + 1)
    const value = anyValue(row[from])
    for (let at = from; at < from + length; at++) change.set(row[at], value)
  }

  function slideBlock(): void {
    const row = anyRow()
    const length = Math.min(row.length, 1 + blockLength(row.length))
    const from = random.below(row.length - length + 1)
    const shift = random.below(2) === 0 ? 1 : length - 1
    for (let i = 0; i < length; i++) change.set(row[from + i], current[row[from + ((i + shift) % length)]])
  }

  function changeTwoInRow(): void {
    const row = anyRow()
    const [a, b] = [row[random.below(row.length)], row[random.below(row.length)]]
    change.set(a, anyValue(a))
    if (b !== a) change.set(b, anyValue(b))
  }

  /** Rows that are alike often want the same, as the lessons of a course want one room. */
  function followSibling(): void {
    const set = siblings[random.below(siblings.length)]
    const [row, sibling] = [set[random.below(set.length)], set[random.below(set.length)]]
    if (row.length < 2) return
    const column = 1 + random.below(row.length - 1)
    const value = current[sibling[column]]
    if (random.below(2) === 0)
      return swapStretch(row, rowWith(column, value, row), 0, Math.min(row.length, MAX_BLOCK))
    change.set(row[0], anyValue(row[0]))
    change.set(row[column], value)
  }

  if (open.length === 0) return []
  if (rows.length === 0) return [changeOne, swapTwo]
  return [
    changeOne,
    swapBetweenRows,
    ...(width > 1 ? [swapBetweenSimilarRows, changeTwoInRow] : []),
    ...(width > 2 ? [swapTwiceBetweenRows, swapWithinRow, fillBlock, slideBlock] : []),
    ...(siblings.length > 0 ? [followSibling] : []),
  ]
}
