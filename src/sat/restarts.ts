// The search alternates between two modes. Focused search restarts as soon as its clauses get worse,
// which suits refutations. Stable search restarts rarely, by the Luby sequence, which suits finding models.

const FIRST_MODE_CONFLICTS = 1000
const LUBY_UNIT = 512
const WORSE_BY = 1.1
const MIN_FOCUSED_CONFLICTS = 4
/** A stable conflict takes longer, so fewer of them give both modes about the same time. */
const STABLE_SHARE = 0.5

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
    this.recentGlue += (glue - this.recentGlue) / Math.min(this.conflicts, 32)
    this.usualGlue += (glue - this.usualGlue) / Math.min(this.conflicts, 16_384)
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
