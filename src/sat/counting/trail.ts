// The assignment of a count, with clause learning. A count must visit both sides of every decision, so it never jumps
// back; a learned clause only prunes, and is asserted in the next branch in which it is still unit.
import type { Variable } from '../../cnf/literal'
import { Analyser } from '../analyser'
import { GLUE_SHIFT, LEARNED, LIFE, type Ref } from '../arena'
import type { Code } from '../code'
import type { Propagator } from '../propagator'
import { reduce } from '../reduce'
import type { Statistics } from '../statistics'
import type { Ranking } from './decomposition'
import {
  ACTIVITY_WEIGHT,
  HALVING_CONFLICTS,
  LOOSENING_CONFLICTS,
  LOOSENING_SHARE,
  MAX_TREE_WEIGHT,
  REDUCE_CONFLICTS,
} from './tuning'

export class Trail {
  /** By variable: its score in the tree, and more for a part in recent conflicts. */
  readonly scores: Float64Array
  conflicts = 0
  private decisions = 0
  private treeWeight = MAX_TREE_WEIGHT
  private nextReduction = REDUCE_CONFLICTS
  private readonly analyser: Analyser
  /** The latest learned clause, while all its literals but `code` are false. They are so from `level` on. */
  private asserting: { ref: Ref; code: Code; level: number } | undefined

  /** The last variable of `state` is true for good. */
  constructor(
    readonly state: Propagator,
    private readonly ranking: Ranking,
  ) {
    const scores = (this.scores = ranking.heights.map((height) => height * this.treeWeight))
    const bump = (variable: Variable): number => (scores[variable] += ACTIVITY_WEIGHT)
    this.analyser = new Analyser(state, { bump }, false)
    this.analyser.reserve(state.levels.length + 1)
  }

  get statistics(): Statistics {
    const { decisions, conflicts, state } = this
    return { decisions, conflicts, propagations: state.propagations, restarts: 0 }
  }

  /** Opens a level with the literal and propagates. False, at the level it was on, if that ends in a conflict. */
  decide(code: Code): boolean {
    const { state, asserting } = this
    if (state.values[code] < 0) return false
    this.decisions++
    state.decide(code)
    if (asserting && state.values[asserting.code] === 0) state.assign(asserting.code, asserting.ref)
    const conflict = state.propagate()
    if (conflict !== 0) this.learnFrom(conflict)
    else if (this.conflicts >= this.nextReduction) this.forgetSome()
    return conflict === 0
  }

  /**
   * One order for all branches makes the most of the cache, so at first the tree alone decides. Where conflicts prove
   * common, it pays more to follow them. True if that has just turned out.
   */
  loosenIfDue(): boolean {
    const { conflicts, ranking } = this
    const isDue = conflicts >= Math.max(LOOSENING_CONFLICTS, LOOSENING_SHARE * this.decisions)
    if (!isDue || this.treeWeight === ranking.weight) return false
    this.treeWeight = ranking.weight
    this.scores.set(ranking.heights.map((height) => height * ranking.weight))
    return true
  }

  backtrack(level: number): void {
    this.state.backtrack(level)
    if (this.asserting && this.asserting.level > level) this.asserting = undefined
  }

  private learnFrom(conflict: Ref): void {
    const { state, analyser } = this
    analyser.analyse(conflict, false)
    const { clause, size, glue, jumpLevel } = analyser
    state.backtrack(state.level - 1)
    // A unit cannot be watched, so it gets a literal that is always false.
    if (size === 1) clause[1] = 2 * state.levels.length - 1
    const ref = state.attach(clause, Math.max(size, 2), LEARNED | LIFE | (glue << GLUE_SHIFT))
    this.asserting = { ref, code: clause[0], level: jumpLevel }
    if (++this.conflicts % HALVING_CONFLICTS === 0) this.fade()
  }

  private fade(): void {
    const { scores, ranking, treeWeight } = this
    for (let i = 0; i < scores.length; i++) scores[i] = (scores[i] + ranking.heights[i] * treeWeight) / 2
  }

  private forgetSome(): void {
    reduce(this.state)
    this.asserting = undefined
    this.nextReduction = this.conflicts + REDUCE_CONFLICTS
  }
}
