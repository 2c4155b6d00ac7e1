// Shrinking. The literals that a learned clause has on one earlier level often all follow from a single
// literal of that level, its unique implication point. Putting that in their place shortens the clause
// and leaves its glue as it is.
//
// Follows Fleury and Biere, "Efficient All-UIP Learned Clause Minimization" (2021).
import type { Variable } from '../cnf/literal'
import { LITERALS } from './arena'
import { resized, type Code } from './code'
import type { Propagator } from './propagator'

export class Shrinker {
  /** By variable: the last `stamp` at which it was to be resolved away. */
  private stamps = new Float64Array(0)
  private stamp = 0
  /** By level: how many literals the clause has there, and the one that replaces them, or 0. */
  private counts = new Int32Array(0)
  private replacements = new Int32Array(0)

  /** `isCovered` tells the variables that are in the clause or are implied by it. */
  constructor(
    private readonly state: Propagator,
    private readonly isCovered: (variable: Variable) => boolean,
  ) {}

  reserve(variables: number): void {
    this.stamps = resized(this.stamps, variables)
  }

  /** Leaves the first literal alone, and gives the new size. */
  shrink(clause: Int32Array, size: number): number {
    const { levels, level: top } = this.state
    if (top >= this.counts.length) {
      this.counts = new Int32Array(2 * top)
      this.replacements = new Int32Array(2 * top)
    }
    const { counts, replacements, stamps } = this
    const stamp = ++this.stamp
    for (let i = 1; i < size; i++) {
      counts[levels[clause[i] >> 1]]++
      stamps[clause[i] >> 1] = stamp
    }
    let kept = 1
    for (let i = 1; i < size; i++) {
      const level = levels[clause[i] >> 1]
      const isFirstOfLevel = counts[level] > 0
      if (isFirstOfLevel) replacements[level] = counts[level] > 1 ? this.implicationPoint(level) : 0
      counts[level] = 0
      if (replacements[level] === 0) clause[kept++] = clause[i]
      else if (isFirstOfLevel) clause[kept++] = replacements[level]
    }
    return kept
  }

  /** Resolves the level's literals down to one. Gives 0 if that would bring in a literal of another level. */
  private implicationPoint(level: number): Code {
    const { levels, reasons, trail, levelStarts } = this.state
    const { words } = this.state.arena
    const { stamps, stamp } = this
    let position = levelStarts[level]
    for (let unresolved = this.counts[level]; ; unresolved--) {
      do position--
      while (stamps[trail[position] >> 1] !== stamp)
      if (unresolved === 1) return trail[position] ^ 1
      const reason = reasons[trail[position] >> 1]
      for (let at = reason + LITERALS, end = at + words[reason]; at < end; at++) {
        const variable = words[at] >> 1
        if (levels[variable] !== level) {
          if (levels[variable] > 0 && !this.isCovered(variable)) return 0
        } else if (stamps[variable] !== stamp) {
          stamps[variable] = stamp
          unresolved++
        }
      }
    }
  }
}
