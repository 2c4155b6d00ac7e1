// While models come quickly, the work is to cover a space and no longer to find a way in, and other tactics
// pay: no restarts, few learned clauses, and decisions that fail early.
import { FLAGS, LEARNED, LITERALS } from './arena'
import type { Code } from './code'
import type { Propagator } from './propagator'
import type { VariableOrder } from './variable-order'
import {
  FORGETTING_CONFLICTS,
  MAX_CHOICE_WORDS,
  MIN_CHOICE_SIZE,
  QUICK_MODEL_CONFLICTS,
  WORDS_PER_CONFLICT,
} from './tuning'

export class Listing {
  /** By code: how much it shortens the clauses when it becomes true. */
  private readonly forces: Float32Array
  /** The clauses that say "one of these", each as its size and then its literals. */
  private readonly choices: Int32Array
  private models = 0
  /** Counts of conflicts. */
  private lastModel = 0
  private lastForgetting = 0

  constructor(
    private readonly state: Propagator,
    private readonly order: VariableOrder,
  ) {
    const { arena } = state
    const choices: number[] = []
    this.forces = new Float32Array(state.values.length)
    for (let ref = 1; ref < arena.end; ref = arena.next(ref)) {
      if (arena.words[ref + FLAGS] & LEARNED || state.isTrueForGood(ref)) continue
      const codes = arena.words.subarray(ref + LITERALS, arena.next(ref))
      for (let i = 0; i < codes.length; i++) this.forces[codes[i] ^ 1] += 2 ** -codes.length
      if (codes.length >= MIN_CHOICE_SIZE && codes.every((code) => !(code & 1))) {
        choices.push(codes.length)
        for (const code of codes) choices.push(code)
      }
    }
    this.choices = Int32Array.from(choices.length <= MAX_CHOICE_WORDS ? choices : [])
  }

  isQuick(conflicts: number): boolean {
    return conflicts - this.lastModel <= QUICK_MODEL_CONFLICTS
  }

  /** Gives true if what was learned near earlier models now only slows the search down. */
  noteModel(conflicts: number): boolean {
    this.models++
    this.lastModel = conflicts
    const learned = conflicts - this.lastForgetting
    if (learned < Math.max(FORGETTING_CONFLICTS, this.state.arena.end / WORDS_PER_CONFLICT)) return false
    this.lastForgetting = conflicts
    return learned <= QUICK_MODEL_CONFLICTS
  }

  decision(conflicts: number): Code {
    const choice = conflicts > this.models ? this.tightestChoice() : 0
    if (choice !== 0) return choice
    const positive = this.order.best(this.state.values) << 1
    return this.forces[positive] >= this.forces[positive | 1] ? positive : positive | 1
  }

  /** The most active option of the open choice with the most activity for its number of options, or 0. */
  private tightestChoice(): Code {
    const { choices } = this
    const { values } = this.state
    const { scores } = this.order
    let best = 0
    let bestWorth = -1
    for (let start = 0, end; start < choices.length; start = end) {
      end = start + 1 + choices[start]
      let options = 0
      let favourite = 0
      let score = -1
      let at = start + 1
      for (; at < end && values[choices[at]] <= 0; at++) {
        if (values[choices[at]] < 0) continue
        options++
        if (scores[choices[at] >> 1] > score) score = scores[(favourite = choices[at]) >> 1]
      }
      if (at < end || options === 0 || score <= bestWorth * options) continue
      best = favourite
      bestWorth = score / options
    }
    return best
  }
}
