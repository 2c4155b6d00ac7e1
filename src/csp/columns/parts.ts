// The nodes of a problem's networks, each with what it reads, cell by cell.
import { lowest } from '../domain'
import { spanOf, Unsuited, type PlannedNode, type Wiring } from '../local/wiring'
import type { Row, Variable } from '../model'

export const SEVERAL_ROWS = -1

/** What a part's sum gains once one variable is known. */
export interface Feed {
  /** By how far the value is above the variable's lowest. */
  byValue: number[]
  /** The parts whose last variable it is, with their weights. */
  children: [Part, number][]
}

export interface Part extends Pick<PlannedNode, 'least' | 'most' | 'low' | 'high' | 'cap'> {
  /** Endless for a check. */
  price: number
  feeds: Map<Variable, Feed>
  row: number
  /** The columns that it reads, itself or through its children. */
  first: number
  last: number
  isChild: boolean
}

export const valueOf = ({ low, high, cap }: Part, sum: number): number =>
  Math.min(cap, Math.max(0, low - sum, sum - high))

export const gainOf = ({ byValue }: Feed, variable: Variable, value: number): number =>
  byValue[value - lowest(variable.domain)]

/** Children come before the parts that read them. The rows have to hold every variable. */
export function partsOf(wiring: Wiring, rows: readonly Row[], areChecks: boolean): Part[] {
  const places = new Map(
    rows.flatMap((cells, row) => cells.map((cell, column) => [cell, { row, column }] as const)),
  )
  const all: Part[] = []

  function feedOf(part: Part, variable: Variable): Feed {
    const place = places.get(variable)
    if (!place) throw new Unsuited()
    part.row = part.feeds.size === 0 || part.row === place.row ? place.row : SEVERAL_ROWS
    part.first = Math.min(part.first, place.column)
    part.last = Math.max(part.last, place.column)
    const feed = part.feeds.get(variable) ?? {
      byValue: new Array<number>(spanOf(variable)).fill(0),
      children: [],
    }
    part.feeds.set(variable, feed)
    return feed
  }

  function adopt(part: Part, child: Part, weight: number): void {
    if (child.row === SEVERAL_ROWS || child.feeds.size === 0) throw new Unsuited()
    child.isChild = true
    feedOf(part, rows[child.row][child.last]).children.push([child, weight])
    part.first = Math.min(part.first, child.first)
  }

  /** By input: how it adds to a part. */
  const inputs = new Map<number, (part: Part, weight: number) => void>()
  for (const variable of wiring.variables)
    inputs.set(variable.index, (part, weight) => {
      const { byValue } = feedOf(part, variable)
      byValue.forEach((gain, offset) => (byValue[offset] = gain + weight * offset))
    })
  for (const [variable, first] of wiring.choices)
    for (let offset = 0; offset < spanOf(variable); offset++)
      inputs.set(first + offset, (part, weight) => (feedOf(part, variable).byValue[offset] += weight))
  for (const { a, b, first } of wiring.pairs.values())
    for (let offset = 0; offset < spanOf(a) * spanOf(b); offset++)
      inputs.set(first + offset, (part, weight) => {
        const both = newPart({ least: 0, most: 2, low: 0, high: 1, cap: 1 }, 0)
        feedOf(both, a).byValue[Math.floor(offset / spanOf(b))]++
        feedOf(both, b).byValue[offset % spanOf(b)]++
        all.push(both)
        adopt(part, both, weight)
      })

  const byNode: Part[] = []
  const { edges } = wiring
  let at = 0
  wiring.nodes.forEach((node, index) => {
    if (node.formula) throw new Unsuited()
    const part = newPart(node, areChecks && node.price > 0 ? Infinity : node.price)
    for (; edges[at + 1] === index; at += 3) {
      if (edges[at] >= 0) adopt(part, byNode[edges[at]], edges[at + 2])
      else inputs.get(~edges[at])?.(part, edges[at + 2])
    }
    byNode.push(part)
    all.push(part)
  })
  return all.filter(({ price, isChild }) => price !== 0 || isChild)
}

function newPart(
  { least, most, low, high, cap }: Pick<Part, 'least' | 'most' | 'low' | 'high' | 'cap'>,
  price: number,
): Part {
  return {
    least,
    most,
    low,
    high,
    cap,
    price,
    feeds: new Map(),
    row: 0,
    first: Infinity,
    last: 0,
    isChild: false,
  }
}
