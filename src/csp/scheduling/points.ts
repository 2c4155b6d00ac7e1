// Terms read as points in time.
import type { Term, Variable } from '../model'
import { childrenOf, type Node } from '../tree'

/** So long after a task starts, or without a task, after time 0. */
export interface Point {
  task?: number
  offset: number
}

/** The variable `plus`, less the variable `minus`, and `offset` more. Either may be missing. */
interface Difference {
  plus?: number
  minus?: number
  offset: number
}

export function differenceOf(left: Term, right: Term): Difference | undefined {
  const weights = new Map<number, number>()
  const difference: Difference = { offset: 0 }
  function add(term: Term, weight: number): boolean {
    if (typeof term === 'number') difference.offset += weight * term
    else if (term.kind === 'variable') weights.set(term.index, (weights.get(term.index) ?? 0) + weight)
    else return term.kind === 'sum' && term.terms.every((part, i) => add(part, weight * term.weights[i]))
    return true
  }
  if (!add(left, 1) || !add(right, -1)) return undefined
  for (const [index, weight] of weights) {
    if (weight === 0) continue
    const side = weight > 0 ? 'plus' : 'minus'
    if (Math.abs(weight) !== 1 || side in difference) return undefined
    difference[side] = index
  }
  return difference
}

export function pointOf(term: Term): Point | undefined {
  const difference = differenceOf(term, 0)
  if (!difference || difference.minus !== undefined) return undefined
  return { task: difference.plus, offset: difference.offset }
}

/** The points that a sum or a maximum is made of. */
export function pointsIn(term: Term): Point[] {
  const point = pointOf(term)
  if (point) return [point]
  const isMadeOfParts = typeof term !== 'number' && (term.kind === 'sum' || term.kind === 'max')
  return isMadeOfParts ? term.terms.flatMap(pointsIn) : []
}

/** Each node once, however often it is shared. */
export function nodesIn(roots: readonly Node[]): Set<Node> {
  const nodes = new Set(roots)
  for (const node of nodes)
    if (typeof node === 'object') for (const child of childrenOf(node)) nodes.add(child)
  return nodes
}

export const variablesIn = (roots: readonly Node[]): Variable[] =>
  [...nodesIn(roots)].filter((node) => typeof node === 'object' && node.kind === 'variable')
