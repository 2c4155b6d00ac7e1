import { findViolation, objectiveOf } from '../evaluate'
import type { Assignment, Csp } from '../model'

/** How far a search has come. A cost is to be small. */
export interface Standing<Solution> {
  /** Of the best solution so far; endless without one. */
  readonly cost: number
  /** No solution costs less. */
  readonly bound: number
  offer(solution: Solution): void
  /** Says that no solution is cheaper than both this and the best so far. */
  raise(bound: number): void
}

export interface Listener {
  improve?(assignment: Assignment, objective: number): void
  /** Hears each better limit on the objective. */
  tighten?(bound: number): void
}

/** What the methods share. Every solution goes through the evaluator on its way in. */
export class Incumbent implements Standing<Assignment> {
  best: Assignment | undefined
  cost = Infinity
  bound = -Infinity
  /** Turns an objective into a cost, and back. */
  readonly sign: 1 | -1

  constructor(
    private readonly csp: Csp,
    private readonly listener: Listener,
  ) {
    this.sign = csp.objective?.direction === 'maximise' ? -1 : 1
  }

  /** The best is proved, or that there is no solution. */
  get isSettled(): boolean {
    return this.bound >= this.cost
  }

  offer(assignment: Assignment): void {
    const cost = this.sign * (objectiveOf(this.csp, assignment) ?? 0)
    if (cost >= this.cost) return
    const violation = findViolation(this.csp, assignment)
    if (violation) throw new Error(`the search found something that is no solution: ${violation}`)
    this.best = assignment
    this.cost = cost
    this.listener.improve?.(assignment, this.sign * cost + 0)
  }

  raise(bound: number): void {
    const proved = Math.min(bound, this.cost)
    if (proved <= this.bound) return
    this.bound = proved
    if (Number.isFinite(proved)) this.listener.tighten?.(this.sign * proved + 0)
  }
}
