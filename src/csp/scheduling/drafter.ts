// Makes schedules from lists and choices, and says what they cost.
//
// Justifying follows Valls, Ballestín and Quintanilla, "Justification and RCPSP: A Technique that Pays" (2005).
import { lowest } from '../domain'
import { objectiveOf, satisfies } from '../evaluate'
import type { Assignment, Csp } from '../model'
import { layoutOf, mirrored, type Layout } from './layout'
import { Placer } from './placer'
import { nodesIn } from './points'
import type { Project } from './project'
import { STEPS } from './tuning'

export interface Score {
  /** How far it is from being a solution. */
  miss: number
  cost: number
}

/** The choices, and what they make of the project in both directions of time. */
export interface Setting {
  choices: Assignment
  forwards: Layout
  backwards: Layout
}

export interface Draft extends Score {
  setting: Setting
  /** The starts and the choices, switches included. */
  values: Assignment
  /** The tasks by their starts. */
  list: readonly number[]
}

export const isWorse = (a: Score, b: Score): boolean =>
  a.miss === b.miss ? a.cost > b.cost : a.miss > b.miss

export class Drafter {
  private readonly placer: Placer
  /** Only what has a cost. */
  private readonly priced: Csp
  private readonly earliest: number[]
  private readonly stepsToScore: number
  private readonly stepsToSet: number

  constructor(private readonly project: Project) {
    const { csp, checks, tasks, windows, gaps, resources } = project
    const wishes = csp.rules.filter(({ weight }) => weight !== undefined)
    this.placer = new Placer(project)
    this.priced = { variables: csp.variables, objective: csp.objective, rules: wishes }
    this.earliest = csp.variables.map(({ domain }) => lowest(domain))
    const costs = wishes.flatMap(({ constraint, degree }) => [constraint, degree?.miss ?? 0])
    this.stepsToScore = STEPS.node * nodesIn([csp.objective?.term ?? 0, ...costs, ...checks]).size
    this.stepsToSet =
      STEPS.setting * [tasks, windows, gaps, ...resources.map(({ uses }) => uses)].flat().length
  }

  /** The steps taken since this was last asked. */
  takeSteps(): number {
    const { work } = this.placer
    this.placer.work = 0
    return work
  }

  settingOf(choices: Assignment): Setting {
    this.placer.work += this.stepsToSet
    const forwards = layoutOf(this.project, choices)
    return { choices, forwards, backwards: mirrored(forwards) }
  }

  /** With the order and the choices of any assignment. It heeds the wishes which that keeps. */
  draftLike(assignment: Assignment): Draft {
    const { switches, tasks } = this.project
    const heeded = Array.from(switches.values(), ({ constraint }) =>
      Number(satisfies(assignment, constraint)),
    )
    return this.draft(this.settingOf([...assignment, ...heeded]), this.sorted(tasks, assignment))
  }

  draft(setting: Setting, list: readonly number[]): Draft {
    const { csp, checks } = this.project
    const values = [...setting.choices]
    let miss = this.placer.place(setting.forwards, list, [...this.earliest], values)
    for (const check of checks) if (!satisfies(values, check)) miss++
    const objective = objectiveOf(this.priced, values) ?? 0
    if (Number.isNaN(objective)) miss++
    const cost = (csp.objective?.direction === 'maximise' ? -objective : objective) || 0
    this.placer.work += this.stepsToScore
    return { setting, values, list: this.sorted(list, values), miss, cost }
  }

  /** Pushes every task as late as it can go, and then as early, which closes the holes between them. */
  justified(draft: Draft): Draft {
    const { setting, values, list } = draft
    const { lengths } = setting.forwards
    const { dues } = this.project
    const ends = lengths.map((length, task) => values[task] + length)
    const end = list.reduce((last, task) => Math.max(last, ends[task]), -Infinity)
    const releases = lengths.map(
      (length, task) => -Math.min(end - length, Math.max(values[task], dues[task])),
    )
    const late = [...values]
    this.placer.place(setting.backwards, this.sorted(list, ends).reverse(), releases, late)
    const again = this.draft(setting, this.sorted(list.toReversed(), late).reverse())
    return isWorse(again, draft) ? draft : again
  }

  /** Stable, and quick where the tasks are nearly in order already. */
  private sorted(tasks: readonly number[], times: readonly number[]): number[] {
    const order = [...tasks]
    for (let next = 1; next < order.length; next++) {
      const task = order[next]
      let at = next
      for (; at > 0 && times[order[at - 1]] > times[task]; at--) order[at] = order[at - 1]
      order[at] = task
      this.placer.work += next - at
    }
    return order
  }
}
