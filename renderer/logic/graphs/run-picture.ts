// Which picture goes with a step of a run, and what it will grow into.
import type { Clause, Step } from '@engine/window/logic'
import type { Graph } from '../../ui/graph/graph'
import { momentAfter, type Moment, type Show } from '../watch/replay'
import type { ALGORITHM_TITLES } from '../watch/titles'
import { implicationGraph } from './implication-graph'
import { searchTree } from './search-tree'
import { twoSatGraph } from './two-sat-graph'

/** A larger picture takes seconds to lay out, and cannot be read. */
const MAX_SIZE = 120
/** A tree with more branches is too wide to follow, so its failed ones are folded. */
const MAX_UNFOLDED = 40

export interface Run {
  algorithm: keyof typeof ALGORITHM_TITLES
  clauses: readonly Clause[]
  steps: readonly Step[]
  show: Show
}

export interface RunPicture {
  graph: Graph
  plan: Graph
  /** How to read it. */
  caption: string
}

interface Drawing {
  draw(moment: Moment): Graph
  /** Its literals, decisions or clauses, which are known without drawing it. */
  sizeOf(moment: Moment): number
  /** Going back takes nothing away from it. */
  onlyGrows?: boolean
  caption: string
  whileEmpty: string
}

/** The picture after `at` steps. Undefined if the algorithm has none. */
export function runPicture(run: Run, at: number): RunPicture | 'too large' | undefined {
  const drawing = drawingFor(run)
  if (!drawing) return undefined
  const after = (count: number): Moment => momentAfter(run.clauses, run.steps.slice(0, count))
  // Every picture grows at least until the search goes back.
  const nextUndo = run.steps.findIndex(({ undoTo }, index) => index >= at && undoTo !== undefined)
  const fullest = after(drawing.onlyGrows || nextUndo < 0 ? run.steps.length : nextUndo)
  if (drawing.sizeOf(fullest) > MAX_SIZE) return 'too large'
  const plan = drawing.draw(fullest)
  if (plan.edges.length > 2 * MAX_SIZE) return 'too large'
  const graph = drawing.draw(after(at))
  const isEmpty = (graph.isTree ? graph.edges : graph.nodes).length === 0
  return { graph, plan, caption: isEmpty ? drawing.whileEmpty : drawing.caption }
}

function drawingFor({ algorithm, steps, show }: Run): Drawing | undefined {
  switch (algorithm) {
    case 'naive':
    case 'dpll': {
      const isFolded =
        steps.filter(({ kind }) => ['decide', 'backtrack'].includes(kind)).length > MAX_UNFOLDED
      return {
        draw: (moment) => searchTree(moment, show, isFolded),
        sizeOf: ({ path }) => path.length,
        onlyGrows: !isFolded,
        caption: 'The decisions so far. The thick line is the current branch.',
        whileEmpty: 'No decision has been needed so far.',
      }
    }
    case 'cdcl':
      return {
        draw: (moment) => implicationGraph(moment, show, true),
        sizeOf: ({ trail }) => trail.length,
        caption: 'Each literal @ its level. Dashed arrows cross the cut.',
        whileEmpty: 'No literal is set.',
      }
    case 'horn':
      return {
        draw: (moment) => implicationGraph(moment, show, false),
        sizeOf: ({ trail }) => trail.length,
        caption: 'The marked variables, and what forced each.',
        whileEmpty: 'No variable is marked.',
      }
    case 'two-sat':
      return {
        draw: (moment) => twoSatGraph(moment, show),
        sizeOf: ({ clauses }) => Math.max(clauses.length, 2 * new Set(clauses.flat().map(Math.abs)).size),
        caption: 'Arrows are implications. Numbers order the components.',
        whileEmpty: '',
      }
    default:
      return undefined
  }
}
