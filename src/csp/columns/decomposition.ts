// Takes a plan apart into its rows, each with rules of its own, and the links between them, such as a day's cover.
import { valuesOf } from '../domain'
import { wire } from '../local/wire'
import { Unsuited } from '../local/wiring'
import type { Csp, Row } from '../model'
import { partsOf, SEVERAL_ROWS, valueOf, type Part } from './parts'
import { MAX_EQUATIONS, MAX_PATTERN_SPAN } from './tuning'

/** A sum over several rows, which costs so much for each unit by which it is below or above its aim. */
export interface Link {
  part: Part
  /** The sum is that of the part, times this. */
  sign: number
  aim: number
  below: number
  above: number
}

export interface RowModel {
  cells: Row
  /** The values that each cell may take. */
  options: number[][]
  /** What reads a few neighbouring cells, children first. */
  patterns: Part[]
  /** What is added up along the row. */
  totals: Part[]
}

export interface Decomposition {
  rows: RowModel[]
  links: Link[]
  fixedCost: number
}

/** Throws `Unsuited` unless every rule either keeps to one row or is a plain sum. */
export function decompose(csp: Csp, cells: readonly Row[]): Decomposition {
  const wired = wire(csp)
  const rows = cells.map((row): RowModel => ({
    cells: row,
    options: row.map(({ index }) => valuesOf(wired.domains[index])),
    patterns: [],
    totals: [],
  }))
  const links = new Map<string, Link>()
  const numbers = new Map<Part, number>()
  let { fixedCost } = wired

  function addLink(part: Part, aim: number, below: number, above: number): void {
    const gains = [...part.feeds].flatMap(([{ index }, { byValue, children }]) => [
      ...byValue.map((weight, offset) => [`${index}=${offset}`, weight] as const),
      ...children.map(([child, weight]) => [`${numbers.get(child)}`, weight] as const),
    ])
    // "Too few" and "too many" read the same sum, from opposite sides.
    const sign = Math.sign(gains.find(([, weight]) => weight !== 0)?.[1] ?? 1)
    const key = `${sign * aim} ${gains.map(([source, weight]) => `${source}:${sign * weight}`)}`
    const link = links.get(key) ?? { part, sign, aim: sign * aim, below: 0, above: 0 }
    link.below += sign > 0 ? below : above
    link.above += sign > 0 ? above : below
    links.set(key, link)
    if (links.size + rows.length > MAX_EQUATIONS) throw new Unsuited()
  }

  for (const part of [...partsOf(wired.violations, cells, true), ...partsOf(wired.costs, cells, false)]) {
    const { row, first, last, least, most, low, high, price } = part
    numbers.set(part, numbers.size)
    if (part.feeds.size === 0) fixedCost += valueOf(part, 0) && valueOf(part, 0) * price
    else if (row !== SEVERAL_ROWS && last - first < MAX_PATTERN_SPAN) rows[row].patterns.push(part)
    else if (part.isChild || price < 0) throw new Unsuited()
    else if (row !== SEVERAL_ROWS) rows[row].totals.push(part)
    else if (part.cap < Math.max(low - least, most - high)) throw new Unsuited()
    else {
      if (least < low) addLink(part, low, price, 0)
      if (most > high) addLink(part, high, 0, price)
    }
  }
  if (fixedCost === Infinity) throw new Unsuited()
  return { rows, links: [...links.values()], fixedCost }
}
