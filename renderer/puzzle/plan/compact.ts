// A month fits the window only with a letter or two in each cell, and days that are as narrow.
import type { KeptPlan } from '@engine/window/plans'
import { formOf, shortCodes, type GridPicture, type Puzzle } from '@engine/window/puzzles'

/** With no more columns than this, there is room for names. */
const MOST_WIDE_COLUMNS = 7
const DAY = /^(\w{3}) (\d+) (\w{3})$/

export interface Compact {
  /** By the text that each stands for. */
  codes: Map<string, string>
  headings: { weekday: string; day: string }[]
  /** "Jan" or "Jan – Feb". */
  months: string
}

export function compactOf(
  { columns = [], cells }: GridPicture,
  puzzle: Puzzle,
  { sheet }: KeptPlan,
): Compact | undefined {
  const days = columns.flatMap((heading) => [DAY.exec(heading) ?? []].filter(({ length }) => length > 0))
  if (days.length <= MOST_WIDE_COLUMNS || days.length < columns.length) return undefined
  const names = sheet.variables[0]?.valueNames?.filter((name) => name !== formOf(puzzle).clearedValue) ?? []
  const texts = [...new Set([...names, ...cells.flat().flatMap(({ text }) => text || [])])]
  const codes = shortCodes(texts)
  return {
    codes: new Map(texts.map((text, i) => [text, codes[i]])),
    headings: days.map(([, weekday, day]) => ({ weekday: weekday.slice(0, 2), day })),
    months: [...new Set([days[0][3], days[days.length - 1][3]])].join(' – '),
  }
}
