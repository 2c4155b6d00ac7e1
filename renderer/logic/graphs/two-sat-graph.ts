import { implicationsOf } from '@engine/window/logic'
import type { Graph } from '../../ui/graph/graph'
import type { Moment, Show } from '../watch/replay'

/** The implications of the clauses that have been read. Once the components are known, each literal shows its own. */
export function twoSatGraph(
  { clauses, trail, stepCount, components, cycle = [] }: Moment,
  show: Show,
): Graph {
  const literals = new Set(clauses.flat().flatMap((literal) => [Math.abs(literal), -Math.abs(literal)]))
  const isTrue = new Set(trail.map(({ literal }) => literal))
  const isOnCycle = (from: number, to: number): boolean =>
    cycle.some((literal, place) => literal === from && cycle[place + 1] === to)
  // Each of the first steps reads one clause.
  const edges = clauses
    .slice(0, stepCount)
    .flatMap((clause, index) =>
      clause.length === 0 ? [] : implicationsOf(clause).map(([from, to]) => ({ from, to, index })),
    )
  return {
    runsDown: true,
    nodes: Array.from(literals, (id) => ({
      id,
      text: show(id),
      tone: cycle.includes(id) ? 'bad' : isTrue.has(id) ? 'good' : undefined,
      badge: components && components.findIndex((component) => component.includes(id)) + 1,
    })),
    edges: edges.map(({ from, to, index }) => ({
      from,
      to,
      tone: isOnCycle(from, to) ? 'bad' : index === stepCount - 1 ? 'accent' : undefined,
    })),
    current: cycle[0] ?? trail.at(-1)?.literal ?? edges.find(({ index }) => index === stepCount - 1)?.to,
  }
}
