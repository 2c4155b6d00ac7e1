// Searches over lists of tasks. A change is kept if it is no worse than now, or than some fixed number of changes ago,
// which needs no temperature and so suits any cost. Each time that settles, it starts afresh with a longer memory.
//
// Follows Burke and Bykov, "The Late Acceptance Hill-Climbing Heuristic" (2017).
import type { Random } from '../../random'
import { lowest } from '../domain'
import { findViolation } from '../evaluate'
import type { Assignment } from '../model'
import { Drafter, isWorse, type Draft, type Score } from './drafter'
import type { Project } from './project'
import { FIRST_MEMORY, MEMORY_GROWTH, PATIENCE } from './tuning'

export class ListSearch {
  private readonly drafter: Drafter
  private current: Draft
  private best: Draft
  private memory: Score[]
  private tries = 0
  private lastGain = 0
  private record: Score

  /** `start` need be no solution. */
  constructor(
    private readonly project: Project,
    private readonly random: Random,
    start: Assignment = project.csp.variables.map(({ domain }) => lowest(domain)),
  ) {
    this.drafter = new Drafter(project)
    this.best = this.record = this.current = this.drafter.draftLike(start)
    this.memory = new Array<Score>(FIRST_MEMORY).fill(this.current)
  }

  /** Endless without a solution. */
  get bestCost(): number {
    return this.best.miss === 0 ? this.best.cost : Infinity
  }

  /** The best so far, if the evaluator passes it. */
  solution(): Assignment | undefined {
    const { csp } = this.project
    const assignment = this.best.values.slice(0, csp.variables.length)
    return findViolation(csp, assignment) === undefined ? assignment : undefined
  }

  /** Goes on from a solution that was found elsewhere. */
  follow(solution: Assignment): void {
    const draft = this.drafter.justified(this.drafter.draftLike(solution))
    if (isWorse(this.current, draft)) this.moveTo(draft)
  }

  /** Tries one change, and gives the steps that it took. */
  advance(): number {
    const { memory, current } = this
    const draft = this.neighbour()
    const slot = this.tries++ % memory.length
    if (!isWorse(draft, current) || isWorse(memory[slot], draft)) this.moveTo(draft)
    const { miss, cost } = this.current
    if (isWorse(memory[slot], this.current)) memory[slot] = { miss, cost }
    if (this.tries - this.lastGain > PATIENCE * (memory.length + current.list.length)) this.restart()
    return this.drafter.takeSteps()
  }

  private moveTo(draft: Draft): void {
    this.current = draft
    if (isWorse(this.best, draft)) this.best = draft
    if (!isWorse(this.record, draft)) return
    this.record = draft
    this.lastGain = this.tries
  }

  private restart(): void {
    const { setting, list } = this.current
    this.record = { miss: Infinity, cost: Infinity }
    this.moveTo(this.drafter.draft(setting, this.random.shuffled(list)))
    this.memory = new Array<Score>(Math.ceil(MEMORY_GROWTH * this.memory.length)).fill(this.current)
  }

  /** One change, and each further one half as often. */
  private neighbour(): Draft {
    const { random, drafter, current } = this
    const { choices, tasks } = this.project
    const list = [...current.list]
    let chosen: number[] | undefined
    do {
      if (random.below(tasks.length + choices.length) < choices.length) {
        const { index, domain } = random.itemOf(choices)
        const [low, high] = random.itemOf(domain)
        chosen ??= [...current.setting.choices]
        chosen[index] = low + Math.floor(random.fraction() * (high + 1 - low))
      } else {
        const from = random.below(list.length)
        const distance = (1 + random.below(1 + random.below(list.length))) * (random.below(2) ? 1 : -1)
        list.splice(Math.max(0, from + distance), 0, ...list.splice(from, 1))
      }
    } while (random.below(2) === 0)
    return drafter.justified(drafter.draft(chosen ? drafter.settingOf(chosen) : current.setting, list))
  }
}
