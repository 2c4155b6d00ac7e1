// Which value to try first. A variable gets the value that it last had, so that a restart does not throw
// away solved parts. Stable search instead aims at the longest assignment that met no conflict. Now and
// then all values are reset, to the best seen or to a constant, so that the search tries another region.
//
// Follows Biere and Fleury, "Chasing Target Phases" (2020).
import type { Variable } from '../cnf/literal'
import { resized, type Code } from './code'
import { REPHASE_CONFLICTS } from './tuning'

export class Phases {
  /** By variable: 1 for true, 0 for false. */
  saved = new Uint8Array(0)
  private target = new Uint8Array(0)
  private best = new Uint8Array(0)
  private targetLength = 0
  private bestLength = 0
  private resets = 0
  private nextReset = REPHASE_CONFLICTS

  reserve(variables: number): void {
    this.saved = resized(this.saved, variables)
    this.target = resized(this.target, variables)
    this.best = resized(this.best, variables)
  }

  choose(variable: Variable, isStable: boolean): Code {
    const phases = isStable && this.targetLength > 0 ? this.target : this.saved
    return (variable << 1) | (phases[variable] ^ 1)
  }

  prefer(code: Code): void {
    this.saved[code >> 1] = this.target[code >> 1] = this.best[code >> 1] = ~code & 1
  }

  /** The first `length` literals of the trail led to no conflict. The first `fixed` will never change. */
  noteProgress(trail: Int32Array, fixed: number, length: number): void {
    if (length <= this.targetLength) return
    if (this.targetLength === 0) this.target.set(this.saved)
    this.targetLength = length
    for (let at = fixed; at < length; at++) this.target[trail[at] >> 1] = ~trail[at] & 1
    if (length <= this.bestLength) return
    this.bestLength = length
    this.best.set(this.target)
  }

  forgetProgress(): void {
    this.targetLength = this.bestLength = 0
  }

  /** Gives true if it has gone back to the best values seen. */
  resetIfDue(conflicts: number): boolean {
    if (conflicts < this.nextReset) return false
    this.nextReset = conflicts + REPHASE_CONFLICTS * (++this.resets + 1)
    if (this.resets % 2 === 1) this.saved.set(this.best)
    else this.saved.fill(this.resets % 4 === 0 ? 1 : 0)
    this.forgetProgress()
    return this.resets % 2 === 1
  }
}
