import type { Inference } from '@engine/window/logic'
import type { Graph } from '../../ui/graph/graph'

export const resolutionGraph = (steps: readonly Inference[]): Graph => ({
  runsDown: true,
  nodes: steps.map(({ clause, parents }, id) => ({
    id,
    text: clause,
    tone: id === steps.length - 1 ? 'bad' : parents.length > 0 ? 'accent' : undefined,
  })),
  edges: steps.flatMap(({ parents }, to) => parents.map((from) => ({ from, to }))),
})
