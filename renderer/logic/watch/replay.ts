// What a run looks like after some of its steps.
import type { Clause, Step, TrailEntry } from '@engine/window/logic'

export type Show = (literal: number) => string

export interface Branch {
  /** How many steps had been taken when it began. */
  id: number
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
  stepCount: number
}

export function momentAfter(given: readonly Clause[], steps: readonly Step[]): Moment {
  const moment: Moment = {
    clauses: [...given],
    removed: new Set(),
    trail: [],
    path: [{ id: 0, literal: 0, children: [] }],
    stepCount: 0,
  }
  for (const { kind, undoTo, assign, add, remove = [], focus, cut, components, cycle } of steps) {
    moment.stepCount++
    if (undoTo !== undefined)
      Object.assign(moment, { trail: moment.trail.slice(0, undoTo), conflict: undefined, cut: undefined })
    if (assign) moment.trail.push(assign)
    if (add) moment.clauses.push(add)
    for (const index of remove) moment.removed.add(index)
    if (focus && (kind === 'conflict' || kind === 'unsat')) moment.conflict = focus[0]
    if (kind === 'conflict' || kind === 'sat') moment.path[moment.path.length - 1].outcome = kind
    if (assign?.level && (kind === 'decide' || kind === 'backtrack')) {
      const branch = { id: moment.stepCount, literal: assign.literal, children: [] }
      moment.path[assign.level - 1].children.push(branch)
      moment.path = [...moment.path.slice(0, assign.level), branch]
    }
    Object.assign(moment, cut && { cut }, components && { components }, cycle && { cycle })
  }
  return moment
}
