// A project in plain numbers, once its choices are made.
import { intersect, type Domain } from '../domain'
import { satisfies, valueOf } from '../evaluate'
import type { Assignment } from '../model'
import { pointsIn } from './points'
import type { Gap, Project } from './project'

export interface Use {
  resource: number
  offset: number
  duration: number
  demand: number
}

export interface Layout {
  /** By task, as are the next three. */
  windows: Domain[]
  gapsBefore: Gap[][]
  uses: Use[][]
  /** From its start until it is over. */
  lengths: number[]
  /** The uses at fixed times. */
  blocks: Use[]
  capacities: number[]
  /** How many amounts are undefined or below 0, which no times can mend. */
  faults: number
}

export function layoutOf({ csp, windows, gaps, resources }: Project, choices: Assignment): Layout {
  const layout: Layout = {
    windows: csp.variables.map(({ domain }) => domain),
    gapsBefore: csp.variables.map(() => []),
    uses: csp.variables.map(() => []),
    lengths: csp.variables.map(() => 0),
    blocks: [],
    capacities: resources.map(({ capacity }) => valueOf(choices, capacity)),
    faults: 0,
  }
  const lastsUntil = (task: number, offset: number): void =>
    void (layout.lengths[task] = Math.max(layout.lengths[task], offset))

  for (const { task, starts, when } of windows)
    if (satisfies(choices, when)) layout.windows[task] = intersect(layout.windows[task], starts)
  for (const gap of gaps) if (satisfies(choices, gap.when)) layout.gapsBefore[gap.then].push(gap)
  for (const { task, offset } of pointsIn(csp.objective?.term ?? 0))
    if (task !== undefined) lastsUntil(task, offset)
  resources.forEach(({ uses, when }, resource) => {
    if (!satisfies(choices, when)) return
    if (!(layout.capacities[resource] >= 0)) layout.faults++
    for (const { task, offset, ...amounts } of uses) {
      const [duration, demand] = [valueOf(choices, amounts.duration), valueOf(choices, amounts.demand)]
      if (Number.isNaN(duration) || !(demand >= 0)) layout.faults++
      if (!(duration > 0 && demand > 0)) continue
      const use = { resource, offset, duration, demand }
      if (task === undefined) layout.blocks.push(use)
      else {
        layout.uses[task].push(use)
        lastsUntil(task, offset + duration)
      }
    }
  })
  return layout
}

/** The same with time running backwards: a start here is minus the start there. */
export function mirrored(layout: Layout): Layout {
  const mirror = (use: Use): Use => ({ ...use, offset: -use.offset - use.duration })
  const gapsBefore = layout.gapsBefore.map((): Gap[] => [])
  for (const { first, then, gap } of layout.gapsBefore.flat())
    gapsBefore[first].push({ first: then, then: first, gap })
  return {
    ...layout,
    windows: layout.windows.map((domain) => domain.map(([low, high]) => [-high, -low] as const).reverse()),
    gapsBefore,
    uses: layout.uses.map((own) => own.map(mirror)),
    blocks: layout.blocks.map(mirror),
  }
}
