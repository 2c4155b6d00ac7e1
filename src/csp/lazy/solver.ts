// Clause learning on the bounds of whole numbers. A plain solver has a Boolean for every time of every task, and sets
// hundreds of them to move one task. Here that is one event, and a clause is written only when a conflict needs it.
//
// Follows Ohrimenko, Stuckey and Codish, "Propagation via Lazy Clause Generation" (2009), and Bit-Monnot, "Enhancing
// Hybrid CP-SAT Search for Disjunctive Scheduling" (2023).
import type { Status } from '../../sat/solver'
import { noStatistics } from '../../sat/statistics'
import { BoundClauses, openFacts } from './bound-clauses'
import { Brancher } from './brancher'
import { Differences } from './differences'
import { Learner } from './learner'
import type { Propagator } from './propagator'
import { Trail, type Facts, type Flag, type View } from './trail'
import { FIRST_RESTART, REDUCE_INTERVAL, RESTART_GROWTH, STEPS } from './tuning'

export class LazySolver {
  readonly trail = new Trail()
  readonly differences = new Differences(this.trail)
  readonly brancher = new Brancher(this.trail)
  /** Of the last call of `search`. */
  statistics = noStatistics()
  private readonly clauses = new BoundClauses(this.trail)
  private readonly learner = new Learner(this.trail, (view, value) => this.brancher.bump(view, value))
  /** By view. */
  private readonly sleepers: Propagator[][] = []
  private readonly awake = new Set<Propagator>()
  private isRefuted = false
  private hasBegun = false
  private propagated = 0
  private ownSteps = 0
  private conflicts = 0
  private restartGap = FIRST_RESTART
  private nextRestart = FIRST_RESTART
  private nextReduction = REDUCE_INTERVAL

  /** The work done so far. */
  get steps(): number {
    const { clauses, differences, learner } = this
    return this.ownSteps + STEPS.look * (clauses.looks + differences.looks) + STEPS.traced * learner.looks
  }

  newFlag(): Flag {
    const flag = this.trail.newVariable(0, 1)
    this.brancher.allow(flag)
    this.brancher.bump(flag, 1)
    return flag
  }

  /** One of the facts must hold. */
  addClause(facts: Facts): void {
    this.backtrack(0)
    const open = openFacts(facts, this.trail.lows)
    if (!open) return
    if (open.length === 0) this.isRefuted = true
    else if (open.length === 2) this.trail.raise(open[0], open[1])
    else this.clauses.add(open, 0)
  }

  addPropagator(propagator: Propagator): void {
    while (this.sleepers.length < this.trail.viewCount) this.sleepers.push([])
    for (const view of propagator.views) this.sleepers[view].push(propagator)
    this.awake.add(propagator)
  }

  /** The lowest value that the view has been shown to need. */
  leastOf(view: View): number {
    const { trail } = this
    return trail.lowBefore(view, trail.decisions[0] ?? trail.size)
  }

  /** Makes the search stay near these values, and near what follows from them. */
  steerTo(views: readonly View[], values: readonly number[]): void {
    const { trail } = this
    this.backtrack(0)
    if (!this.propagate()) this.isRefuted = true
    const facts = views.flatMap((view, i) => [
      [view, values[i]],
      [view ^ 1, -values[i]],
    ])
    for (const [view, value] of this.isRefuted ? [] : facts) {
      if (value <= trail.lows[view] || value > trail.high(view)) continue
      trail.decide(view, value)
      if (!this.propagate()) break
    }
    this.brancher.guide = trail.lows.slice()
    this.backtrack(0)
  }

  /** Goes on for about so many steps. After `sat` the trail has the values, and the search will stay near them. */
  search(steps: number): Status {
    const statistics = (this.statistics = noStatistics())
    for (const end = this.steps + steps; !this.isRefuted;) {
      if (!this.propagate()) this.learn()
      else if (this.steps >= end) return 'unknown'
      else if (this.conflicts >= this.nextRestart) this.restart()
      else if (this.trail.level === 0 && this.conflicts >= this.nextReduction) this.reduce()
      else if (this.brancher.decide()) {
        statistics.decisions++
        this.ownSteps += STEPS.decision
      } else {
        this.brancher.guide = this.trail.lows.slice()
        return 'sat'
      }
    }
    return 'unsat'
  }

  /** False on a conflict. */
  private propagate(): boolean {
    const { trail, clauses, differences, sleepers, awake } = this
    if (!this.hasBegun) {
      this.hasBegun = true
      for (let view = 0; view < trail.viewCount; view++) if (!differences.propagate(view)) return false
    }
    for (;;) {
      while (this.propagated < trail.size) {
        const event = this.propagated++
        const view = trail.views[event]
        const value = trail.news[event]
        this.statistics.propagations++
        this.ownSteps += STEPS.event
        if (!clauses.propagate(view, trail.olds[event], value)) return false
        // Otherwise a later event has overtaken it.
        if (value < trail.lows[view]) continue
        if (!differences.propagate(view)) return false
        if (view < sleepers.length) for (const propagator of sleepers[view]) awake.add(propagator)
      }
      const [next] = awake
      if (!next) return true
      awake.delete(next)
      this.ownSteps += STEPS.look * next.looks
      if (!next.propagate()) return false
    }
  }

  private learn(): void {
    this.conflicts++
    this.statistics.conflicts++
    this.ownSteps += STEPS.conflict
    const lesson = this.learner.learn()
    if (!lesson) return void (this.isRefuted = true)
    const { facts, level, glue } = lesson
    this.brancher.decay()
    this.backtrack(level)
    if (facts.length === 2) this.trail.raise(facts[0], facts[1])
    else this.trail.raise(facts[0], facts[1], this.clauses, this.clauses.add(facts, glue))
  }

  private restart(): void {
    this.statistics.restarts++
    this.restartGap *= RESTART_GROWTH
    this.nextRestart = this.conflicts + this.restartGap
    this.backtrack(0)
  }

  private reduce(): void {
    this.nextReduction = this.conflicts + REDUCE_INTERVAL
    this.clauses.reduce()
  }

  private backtrack(level: number): void {
    if (level >= this.trail.level) return
    this.trail.backtrack(level)
    this.brancher.backtrack(level)
    this.propagated = this.trail.size
    this.awake.clear()
  }
}
