// A solution as blocks below one another: the single variables, the lists over each set, and each larger array.
import type { Shown } from '../form'
import type { GridCell, GridPicture } from '../picture'
import type { Members } from './items'
import { combinationsOf } from './lookup'
import type { General } from './schema'
import { elementName, scopeIfReadable, type Scope } from './scope'

/** More single variables than this stand below one another. */
const MOST_SIDE_BY_SIDE = 16

interface Filled {
  name: string
  axes: Members[]
  /** The labels along each axis. */
  labels: string[][]
  cells: GridCell[]
}

interface Block {
  corner: string
  columns: string[]
  rows: string[]
  cells: GridCell[][]
}

export function generalPicture(puzzle: General, values: readonly Shown[]): GridPicture {
  const scope = scopeIfReadable(puzzle)
  if (!scope) return { kind: 'grid', cells: [] }
  const groups = new Map<string, Filled[]>()
  let next = 0
  for (const { name, axes } of scope.declared.values()) {
    const labels = axes.map(({ items }) => scope.labelsOf(items))
    const cells = combinationsOf(labels).map((at) => cellOf(elementName(name, at), values[next++], scope))
    const group = axes.length > 1 ? name : `[${axes.map((axis) => axis.name ?? axis.values.length)}]`
    const filled = { name, axes, labels, cells }
    if (!groups.get(group)?.push(filled)) groups.set(group, [filled])
  }
  const blocks = [...groups.values()].map(blockOf)
  if (groups.size === 1 && groups.has('[]')) {
    const [{ columns, rows, cells }] = blocks
    return rows.length === 1 ? { kind: 'grid', columns, cells } : { kind: 'grid', rows, cells }
  }
  return {
    kind: 'grid',
    rows: blocks.flatMap(({ corner, rows }) => [corner, ...rows]),
    cells: blocks.flatMap(({ columns, cells }) => [
      columns.map((text) => ({ text, isHeading: true })),
      ...cells,
    ]),
  }
}

function cellOf(variable: string, value: Shown, { valueNumbers }: Scope): GridCell {
  const tone = value === true ? 1 : typeof value === 'string' ? (valueNumbers.get(value) ?? -1) + 1 : 0
  return { text: String(value), variable, ...(tone > 0 && { tone }) }
}

function blockOf(group: Filled[]): Block {
  const [{ name, axes, labels, cells }] = group
  const names = group.map((one) => one.name)
  const lists = group.map((one) => one.cells)
  if (axes.length === 0)
    return names.length > MOST_SIDE_BY_SIDE
      ? { corner: '', columns: ['value'], rows: names, cells: lists }
      : { corner: '', columns: names, rows: [''], cells: [lists.flat()] }
  const [{ name: set }] = axes
  if (axes.length === 1)
    return set === undefined
      ? { corner: '', columns: labels[0], rows: names, cells: lists }
      : {
          corner: set,
          columns: names,
          rows: labels[0],
          cells: cells.map((_, i) => lists.map((list) => list[i])),
        }
  const columns = labels[labels.length - 1]
  const rows = combinationsOf(labels.slice(0, -1)).map((at) => at.join(', '))
  const sets = axes.map((axis) => axis.name ?? axis.values.length)
  return {
    corner: axes.some((axis) => axis.name) ? `${name}[${sets.join(', ')}]` : name,
    columns,
    rows,
    cells: rows.map((_, row) => cells.slice(row * columns.length, (row + 1) * columns.length)),
  }
}
