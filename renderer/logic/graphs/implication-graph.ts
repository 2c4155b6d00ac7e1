import type { Graph, GraphEdge, GraphNode } from '../../ui/graph/graph'
import type { Moment, Show } from '../watch/replay'

/** Its id, since it is no literal. */
const CONFLICT = 0

/** What forced each literal. The edges that cross the first UIP's cut are marked: their tails make the learned clause. */
export function implicationGraph(
  { trail, clauses, conflict, cut }: Moment,
  show: Show,
  hasLevels: boolean,
): Graph {
  const isBeyond = (literal: number): boolean =>
    cut !== undefined && (literal === CONFLICT || cut.beyond.includes(literal))
  const edgesTo = (to: number, reason: number | undefined): GraphEdge[] =>
    (reason === undefined ? [] : clauses[reason])
      .filter((other) => other !== to)
      .map((other) => ({ from: -other, to, tone: isBeyond(to) && !isBeyond(-other) ? 'bad' : undefined }))
  const nodes = trail.map(({ literal, level, reason }): GraphNode => ({
    id: literal,
    text: hasLevels ? `${show(literal)} @${level}` : show(literal),
    tone: literal === cut?.uip ? 'warn' : reason === undefined ? 'accent' : undefined,
    note: literal === cut?.uip ? 'first UIP' : undefined,
  }))
  if (conflict !== undefined) nodes.push({ id: CONFLICT, text: 'conflict', tone: 'bad' })
  return {
    runsDown: true,
    nodes,
    edges: [
      ...trail.flatMap(({ literal, reason }) => edgesTo(literal, reason)),
      ...edgesTo(CONFLICT, conflict),
    ],
    current: cut?.uip ?? nodes.at(-1)?.id,
  }
}
