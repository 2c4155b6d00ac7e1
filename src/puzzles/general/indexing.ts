// What `x[…]` stands for, and what to say when an index does not fit.
import { COST, type Budget } from '../../csp/budget'
import { sum } from '../../csp/build'
import { counted, listed } from '../../words'
import { consecutive } from '../form'
import { listedBriefly } from '../rules/sentence'
import { isFixed, Members, whole, type Item } from './items'
import { chosenFrom, combinationsOf, offsetOf } from './lookup'
import { Mistake } from './mistakes'
import { asNumbers } from './readings'
import { elementName, type Grid, type Scope } from './scope'
import type { Node, NodeOf } from './syntax'

export interface Context {
  scope: Scope
  budget: Budget
  letters: ReadonlyMap<string, Item>
  onFact?: (fact: string) => void
  values(node: Node): Item[]
}

export function indexed(node: NodeOf<'index'>, context: Context): Item[] {
  const { scope, budget, onFact } = context
  const grid = gridOf(node, scope)
  const { name, axes } = grid
  const lists = node.indices.map((index, i) =>
    index === '*'
      ? axes[i].items
      : context.values(index).map((item) => checked(item, index, grid, i, context)),
  )
  budget.expect(lists.reduce((size, { length }) => size * length, COST.node))
  return combinationsOf(lists).flatMap((at) => {
    const indices = at.map(({ term }) => term)
    if (!indices.every(isFixed)) return chosenFrom(grid, indices, node, scope, budget)
    const positions = indices.map((index, i) => axes[i].positionOf(index) ?? 0)
    const cell = grid.cellAt(offsetOf(axes, positions), node)
    if (grid.isData && cell.length > 0)
      onFact?.(`${elementName(name, scope.labelsOf(at))} is ${listed(scope.labelsOf(cell))}`)
    return cell
  })
}

/** A set can be indexed too, by the positions of its members. */
function gridOf(node: NodeOf<'index'>, { grids, sets }: Scope): Grid {
  const { name, indices } = node
  const items = sets.get(name)?.items
  const grid: Grid | undefined = items
    ? { name, axes: [new Members(consecutive(items.length, 1), 'number')], cellAt: (at) => [items[at]] }
    : grids.get(name)
  if (grid?.axes.length === indices.length) return grid
  if (!grid?.axes.length) {
    const [set = '3'] = sets.keys()
    const otherwise = grid && !grid.isData ? `, or declare it as ${name}[${set}]` : ''
    throw new Mistake(`${name} is not an array; leave out the square brackets${otherwise}`, node)
  }
  const sides = grid.axes.map((axis) => axis.name ?? `1..${axis.values.length}`)
  throw new Mistake(
    `${name} takes ${counted(sides.length, 'index', 'indices')}, from ${listed(sides)}; write * for all`,
    node,
  )
}

function checked(given: Item, node: Node, grid: Grid, side: number, { scope, letters }: Context): Item {
  const axis = grid.axes[side]
  const item = whole(axis.name === undefined ? asNumbers([given], node, scope)[0] : given, node)
  const { term, type } = item
  const labels = (): string => listedBriefly(scope.labelsOf(axis.items), 'or')
  if (axis.name !== undefined && (axis.type === 'name') !== (type === 'name')) {
    const advice =
      type === 'name' ? 'position(…) gives a number' : `write next(…) or ${axis.name}[2] to count along`
    throw new Mistake(`${grid.name} takes ${labels()} here, not a ${type}; ${advice}`, node)
  }
  if (!isFixed(term) || axis.positionOf(term) !== undefined) return item
  // As with a variable, an index that was calculated to lie outside a plain list makes its condition false.
  const isCalculated = type === 'condition' || !isSpeltOut(node)
  if (isCalculated && letters.size === 0 && grid.axes.length === 1 && axis.name === undefined)
    return { ...item, term: sum([term]) }
  const indices = axis.name === undefined ? `1 to ${axis.values.length}` : labels()
  const complaint = `${grid.name} has no index ${scope.labelOf(item)}, only ${indices}`
  if (letters.size === 0) throw new Mistake(complaint, node)
  const when = [...letters].map(([letter, member]) => `${letter} is ${scope.labelOf(member)}`)
  throw new Mistake(`when ${listed(when)}, ${complaint}; leave that case out with "where"`, node)
}

const isSpeltOut = (node: Node): boolean =>
  node.kind === 'negative'
    ? node.of.kind === 'number'
    : ['number', 'name', 'range', 'list'].includes(node.kind)
