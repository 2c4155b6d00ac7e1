import type { Value } from '../../problems/problem'
import type { Solution } from './solution'

/** Nobody can follow a plan that changes more often, and a quicker search shows only its result. */
const PAUSE_MS = 250
/** Wording a solution can be slow, so the search gets at least this many times as long in between. */
const SEARCH_PER_WORDING = 10

/** How far a search for the best has come. The first has a solution, and a later one only if it has a better. */
export interface Advance {
  better?: Solution
  /** No solution has a better objective. */
  bound?: number
}

/** Tells of a search's advances, leaving out those that are overtaken at once. */
export class Bulletin {
  private unsent: (() => Value[]) | undefined
  private bound: number | undefined
  private hasSolution = false
  private hasNews = false
  private hasSent = false
  private due = performance.now() + PAUSE_MS

  constructor(
    private readonly toSolution: (values: Value[]) => Solution,
    private readonly send: (advance: Advance) => void,
  ) {}

  improve(values: () => Value[]): void {
    this.unsent = values
    this.hasSolution = this.hasNews = true
    this.sendIfDue()
  }

  tighten(bound: number): void {
    this.bound = bound
    this.hasNews = this.hasSolution
  }

  sendIfDue(): void {
    if (!this.hasNews || performance.now() < this.due) return
    const start = performance.now()
    this.send({ better: this.unsent && this.toSolution(this.unsent()), bound: this.bound })
    // The first takes longer, as it has things to set up.
    const wording = this.hasSent ? performance.now() - start : 0
    this.due = performance.now() + Math.max(PAUSE_MS, SEARCH_PER_WORDING * wording)
    this.unsent = undefined
    this.hasNews = false
    this.hasSent = true
  }
}
