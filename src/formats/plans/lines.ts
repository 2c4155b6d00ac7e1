// A sheet as a rectangle of cells that know their places, so that it can be read down as well as across.
import { InputError } from '../../fault'
import { consecutive } from '../../puzzles/form'
import { formatNumber } from '../../words'
import { isColour } from '../spreadsheet/marks'
import { widthOf, type Sheet } from '../spreadsheet/sheet'

const MAX_CELLS = 2_000_000

/** Lines and columns count from 1, as in a message. */
export interface Cell {
  text: string
  line: number
  column: number
}

export type Line = readonly Cell[]

/** A cell that is merged over several days says the same of each. */
export function linesOf({ rows }: Sheet): Line[] {
  const width = widthOf(rows)
  if (rows.length * width > MAX_CELLS)
    throw new InputError(`a plan's table is limited to ${formatNumber(MAX_CELLS)} cells`)
  return rows.map(({ line, cells, shown, look }) =>
    consecutive(width).map((at) => {
      const merged = look === 'banner' ? '' : (shown?.get(at) ?? '')
      return { text: cells[at] || (isColour(merged) ? '' : merged), line, column: at + 1 }
    }),
  )
}

/** The columns as lines. */
export const turned = (lines: readonly Line[]): Line[] =>
  lines[0].map((_, at) => lines.map((line) => line[at]))

export const filled = (line: Line): Cell[] => line.filter(({ text }) => text !== '')

export const inOneLine = (text: string): string => text.replaceAll('\n', ' ')

/** As a total is. */
export const isNumeric = ({ text }: Cell): boolean => /^[-+]?\d+([.,:]\d+)?( ?[h%])?$/.test(text)

/** The position, apart from those that are `taken`, at which most lines pass the test. It is -1 if none does. */
export function bestPosition(
  lines: readonly Line[],
  test: (text: string) => unknown,
  taken: readonly number[] = [],
): number {
  let [best, most] = [-1, 0]
  for (const at of lines[0]?.keys() ?? []) {
    if (taken.includes(at)) continue
    const { length } = lines.filter((line) => line[at].text !== '' && test(line[at].text))
    if (length > most) [best, most] = [at, length]
  }
  return best
}

/** Remembers what it gave for each text, since a plan says the same few things many times. */
export function remembering<Result>(work: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>()
  return (text) => {
    if (!known.has(text)) known.set(text, work(text))
    return known.get(text) as Result
  }
}
