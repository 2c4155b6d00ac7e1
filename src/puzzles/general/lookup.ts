// Picking from an array or a table: by fixed indices, by slices, and by indices that depend on variables.
import { boundsOf } from '../../csp/bounds'
import { COST, type Budget } from '../../csp/budget'
import { element, minus, sum } from '../../csp/build'
import type { Term } from '../../csp/model'
import { consecutive } from '../form'
import { isFixed, type Item, type Members } from './items'
import { Mistake } from './mistakes'
import { comparable, oneOf } from './readings'
import type { Grid, Scope } from './scope'
import type { Stretch } from './tokens'

/** Every way to take one entry of each list. The last changes fastest. */
export const combinationsOf = <T>(lists: readonly (readonly T[])[]): T[][] =>
  lists.reduce<T[][]>((rows, list) => rows.flatMap((row) => list.map((one) => [...row, one])), [[]])

/** How far apart neighbours along each side are among the cells. */
const stridesOf = (axes: readonly Members[]): number[] =>
  axes.map((_, axis) => axes.slice(axis + 1).reduce((size, { values }) => size * values.length, 1))

/** The cell at these positions, each counted from 0. */
export function offsetOf(axes: readonly Members[], positions: readonly number[]): number {
  return positions.reduce((offset, position, axis) => offset * axes[axis].values.length + position, 0)
}

/** `values[i]` for the member at position i. It has no value if the term is no member. */
export function byMember(term: Term, set: Members, values: readonly Term[], budget: Budget): Term {
  return element(placeAmong(term, set, 1, set.values.length, budget), values)
}

/**
 * The position of a member, times `stride`. For any other value it is undefined or out of range, even after the
 * places along other sides of `size` cells are added to it.
 */
function placeAmong(term: Term, set: Members, stride: number, size: number, budget: Budget): Term {
  const { values } = set
  const [first, last] = [values[0], values[values.length - 1]]
  const [low, high] = boundsOf(term)
  const isRun = values.every((value, position) => value === first + position)
  if (isRun && (size === values.length || (low >= first && high <= last)))
    return stride === 1 ? minus(term, first) : sum([term, first], [stride, -stride])
  const least = values.reduce((a, b) => Math.min(a, b))
  const span = values.reduce((a, b) => Math.max(a, b)) - least + 1
  budget.spend(span * COST.slot)
  return element(
    minus(term, least),
    consecutive(span, least).map((value) => (set.positionOf(value) ?? -size) * stride),
  )
}

/** The item at indices of which some depend on variables. The fixed ones are known to be inside. */
export function chosenFrom(
  grid: Grid,
  indices: readonly Term[],
  where: Stretch,
  scope: Scope,
  budget: Budget,
): Item {
  const { name, axes } = grid
  const reach = axes.map((axis, i) => {
    const index = indices[i]
    return isFixed(index) ? [axis.positionOf(index) ?? 0] : consecutive(axis.values.length)
  })
  const cells = combinationsOf(reach).map((positions) => grid.cellAt(offsetOf(axes, positions), where))
  budget.spend(cells.length * 2 * COST.slot)
  if (cells.some(({ length }) => length > 1))
    throw new Mistake(
      `a variable cannot pick from ${name}, whose cells hold lists; go through them with "for"`,
      where,
    )

  const open = [...axes.keys()].filter((i) => !isFixed(indices[i]))
  const strides = stridesOf(open.map((i) => axes[i]))
  const places = open.map((i, k) => placeAmong(indices[i], axes[i], strides[k], cells.length, budget))
  const place = places.length === 1 ? places[0] : sum(places)
  const items = comparable(cells.flat(), where, scope)
  if (items.length === 0) throw new Mistake(`these cells of ${name} are all empty; fill one in`, where)
  let filled = 0
  // An empty cell cannot be picked.
  const index =
    items.length === cells.length
      ? place
      : element(
          place,
          cells.map(({ length }) => (length > 0 ? filled++ : -1)),
        )
  const terms = items.map(({ term }) => term)
  return { ...oneOf(items, element(index, terms)), set: items[0].set }
}
