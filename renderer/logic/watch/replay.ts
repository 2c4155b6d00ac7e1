// What a run looks like after some of its steps.
import { implicationsOf, type Clause, type Step, type TrailEntry } from '@engine/window/logic'
import { inBands, inColumns, treeDiagram, type Diagram, type DiagramNode } from '../diagram'

const MAX_NODES = 120

type Show = (literal: number) => string

export interface Branch {
  literal: number
  children: Branch[]
  outcome?: 'conflict' | 'sat'
}

export interface Moment extends Pick<Step, 'cut' | 'components' | 'cycle'> {
  clauses: Clause[]
  removed: Set<number>
  trail: TrailEntry[]
  /** The clause that is false, until the search has gone back. */
  conflict?: number
  /** The search tree's root, and the way down to where the search is. */
  path: Branch[]
  branches: number
}

export function momentAfter(given: readonly Clause[], steps: readonly Step[]): Moment {
  const moment: Moment = {
    clauses: [...given],
    removed: new Set(),
    trail: [],
    path: [{ literal: 0, children: [] }],
    branches: 0,
  }
  for (const { kind, undoTo, assign, add, remove = [], focus, cut, components, cycle } of steps) {
    if (undoTo !== undefined)
      Object.assign(moment, { trail: moment.trail.slice(0, undoTo), conflict: undefined, cut: undefined })
    if (assign) moment.trail.push(assign)
    if (add) moment.clauses.push(add)
    for (const index of remove) moment.removed.add(index)
    if (kind === 'conflict') moment.conflict = focus?.[0]
    if (kind === 'conflict' || kind === 'sat') moment.path[moment.path.length - 1].outcome = kind
    if (assign?.level && (kind === 'decide' || kind === 'backtrack')) {
      const branch = { literal: assign.literal, children: [] }
      moment.path[assign.level - 1].children.push(branch)
      moment.path = [...moment.path.slice(0, assign.level), branch]
      moment.branches++
    }
    Object.assign(moment, cut && { cut }, components && { components }, cycle && { cycle })
  }
  return moment
}

export function searchTree({ path, branches }: Moment, show: Show): Diagram | undefined {
  if (branches > MAX_NODES) return undefined
  return treeDiagram(
    path[0],
    ({ children }) => children,
    (branch) => ({
      text: `${branch.literal ? show(branch.literal) : 'start'}${branch.outcome === 'conflict' ? ' ✗' : branch.outcome ? ' ✓' : ''}`,
      tone:
        branch.outcome === 'conflict'
          ? 'bad'
          : branch.outcome
            ? 'good'
            : path.includes(branch)
              ? 'accent'
              : undefined,
    }),
  )
}

/** The edges that cross the first UIP's cut are marked: their tails make the learned clause. */
export function implicationGraph({ trail, clauses, conflict, cut }: Moment, show: Show): Diagram | undefined {
  if (trail.length > MAX_NODES) return undefined
  const implied = [...trail, ...(conflict === undefined ? [] : [{ literal: 0, level: 0, reason: conflict }])]
  const isBeyond = (literal: number): boolean =>
    cut !== undefined && (literal === 0 || cut.beyond.includes(literal))
  const columns = new Map<number, number>()
  const edges: Diagram['edges'] = []
  const nodes = implied.map(({ literal, level, reason }): Omit<DiagramNode, 'row'> => {
    const causes =
      reason === undefined ? [] : clauses[reason].filter((other) => other !== literal).map((other) => -other)
    columns.set(literal, Math.max(-1, ...causes.map((cause) => columns.get(cause) ?? 0)) + 1)
    edges.push(
      ...causes.map((from) => ({ from, to: literal, isMarked: isBeyond(literal) && !isBeyond(from) })),
    )
    const tone =
      literal === 0 ? 'bad' : literal === cut?.uip ? 'warn' : reason === undefined ? 'accent' : undefined
    return {
      id: literal,
      text: literal ? `${show(literal)} @${level}` : 'conflict',
      column: columns.get(literal) ?? 0,
      tone,
      note: literal === cut?.uip ? 'first UIP' : undefined,
    }
  })
  // A band for each level, as in the textbooks. The conflict belongs to the last.
  const levelOf = (place: number): number => trail[Math.min(place, trail.length - 1)]?.level ?? 0
  const bands = [...new Set(nodes.map((_, place) => levelOf(place)))].map((level) =>
    nodes.filter((_, place) => levelOf(place) === level),
  )
  return { nodes: inBands(bands), edges }
}

/** Once the components are known, each has a column. `clauseCount` is how many have given their edges. */
export function twoSatGraph(
  { clauses, components, cycle = [] }: Moment,
  clauseCount: number,
  show: Show,
): Diagram | undefined {
  const literals = [...new Set(clauses.flat().flatMap((literal) => [Math.abs(literal), -Math.abs(literal)]))]
  if (literals.length > MAX_NODES / 2) return undefined
  const columnOf = (literal: number, place: number): number =>
    components?.findIndex((component) => component.includes(literal)) ?? place >> 1
  return {
    nodes: inColumns(
      literals.map((id, place) => ({
        id,
        text: show(id),
        column: columnOf(id, place),
        tone: cycle.includes(id) ? 'bad' : undefined,
      })),
    ),
    edges: clauses
      .slice(0, clauseCount)
      .flatMap(implicationsOf)
      .map(([from, to]) => ({
        from,
        to,
        isMarked: cycle.some((literal, i) => literal === from && cycle[i + 1] === to),
      })),
  }
}
