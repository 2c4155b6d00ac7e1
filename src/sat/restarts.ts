// The search alternates between two modes. Focused search restarts as soon as its clauses get worse,
// which suits refutations. Stable search restarts rarely, by the Luby sequence, which suits finding models.
//
// Follows Oh, "Between SAT and UNSAT: The Fundamental Difference in CDCL SAT" (2015).
import {
  FIRST_MODE_CONFLICTS,
  LUBY_UNIT,
  MIN_FOCUSED_CONFLICTS,
  RECENT_GLUE_CONFLICTS,
  STABLE_SHARE,
  USUAL_GLUE_CONFLICTS,
  WORSE_BY,
} from './tuning'

export class Restarts {
  isStable = false
  private conflicts = 0
  private sinceRestart = 0
  private recentGlue = 0
  private usualGlue = 0
  private modeSwitches = 0
  private nextModeSwitch = FIRST_MODE_CONFLICTS
  /** Knuth's "reluctant doubling" pair; the second runs through the Luby sequence. */
  private lubyIndex = 1
  private luby = 1

  noteConflict(glue: number): void {
    this.conflicts++
    this.sinceRestart++
    this.recentGlue += (glue - this.recentGlue) / Math.min(this.conflicts, RECENT_GLUE_CONFLICTS)
    this.usualGlue += (glue - this.usualGlue) / Math.min(this.conflicts, USUAL_GLUE_CONFLICTS)
  }

  isDue(): boolean {
    if (this.conflicts >= this.nextModeSwitch) return true
    if (this.isStable) return this.sinceRestart >= LUBY_UNIT * this.luby
    return this.sinceRestart >= MIN_FOCUSED_CONFLICTS && this.recentGlue > WORSE_BY * this.usualGlue
  }

  noteRestart(): void {
    this.sinceRestart = 0
    if (this.conflicts >= this.nextModeSwitch) {
      this.isStable = !this.isStable
      const round = (++this.modeSwitches >> 1) + 1
      this.nextModeSwitch =
        this.conflicts + FIRST_MODE_CONFLICTS * round * round * (this.isStable ? STABLE_SHARE : 1)
    } else if (this.isStable && (this.lubyIndex & -this.lubyIndex) === this.luby) {
      this.lubyIndex++
      this.luby = 1
    } else if (this.isStable) {
      this.luby *= 2
    }
  }
}
