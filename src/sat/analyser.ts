// Learning from a conflict. The false clause is resolved with the reasons of its literals, latest first,
// until one literal of the current level is left: the first unique implication point. Then every
// literal that the others imply is dropped, and the rest is shrunk.
//
// Learning follows Marques-Silva and Sakallah, "GRASP: A Search Algorithm for Propositional Satisfiability"
// (1999); dropping literals, Sörensson and Biere, "Minimizing Learned Clauses" (2009).
import { FLAGS, GLUE_SHIFT, LEARNED, LIFE, LITERALS, LIVES, type Ref } from './arena'
import type { Variable } from '../cnf/literal'
import { resized, type Code } from './code'
import type { Propagator } from './propagator'
import { Shrinker } from './shrink'
import type { VariableOrder } from './variable-order'
import { CORE_GLUE, MAX_MINIMISE_DEPTH, MIDDLE_GLUE } from './tuning'

const SEEN = 1
const IMPLIED = 2
const NEEDED = 3

export class Analyser {
  /** The learned clause. Its first literal is the one to assert, its second is of `jumpLevel`. */
  clause = new Int32Array(0)
  size = 0
  glue = 0
  jumpLevel = 0

  private marks = new Uint8Array(0)
  private marked = new Int32Array(0)
  private markedCount = 0
  /** By level: the last `stamp` at which it was met. */
  private levelStamps = new Float64Array(0)
  private stamp = 0
  private readonly shrinker: Shrinker

  constructor(
    private readonly state: Propagator,
    private readonly order: Pick<VariableOrder, 'bump'>,
    private readonly bumpsReasons: boolean,
  ) {
    this.shrinker = new Shrinker(
      state,
      (variable) => this.marks[variable] === SEEN || this.marks[variable] === IMPLIED,
    )
  }

  reserve(variables: number): void {
    this.clause = resized(this.clause, variables)
    this.marks = resized(this.marks, variables)
    this.marked = resized(this.marked, variables)
    this.shrinker.reserve(variables)
  }

  /**
   * Needs a clause that is false above level 0, with a literal of the current level. Leaves the learned
   * clause in the public fields and its variables bumped; the trail is as it was.
   */
  analyse(conflict: Ref, shrinks: boolean): void {
    const { level } = this.state
    if (level >= this.levelStamps.length) this.levelStamps = resized(this.levelStamps, 2 * level + 1)
    this.resolve(conflict)
    this.glue = this.countLevels(this.clause, 1, this.size)
    this.minimise()
    if (shrinks) this.size = this.shrinker.shrink(this.clause, this.size)
    if (this.bumpsReasons) this.bumpReasons()
    this.findJumpLevel()
    this.unmark()
  }

  /** The negations of the decisions that the values of `codes[from]` up to `codes[to]` follow from. */
  clauseBehind(codes: Int32Array, from: number, to: number): Code[] {
    const { reasons, values, arena } = this.state
    const clause: Code[] = []
    this.markAll(codes, from, to)
    for (let i = 0; i < this.markedCount; i++) {
      const variable = this.marked[i]
      const reason = reasons[variable]
      if (reason === 0) clause.push((variable << 1) | ((values[variable << 1] + 1) >> 1))
      else this.markAll(arena.words, reason + LITERALS, arena.next(reason))
    }
    this.unmark()
    return clause
  }

  private markAll(codes: Int32Array, from: number, to: number): void {
    for (let at = from; at < to; at++)
      if (this.state.levels[codes[at] >> 1] > 0) this.mark(codes[at] >> 1, SEEN)
  }

  /** Leaves the first-UIP clause in `clause`, and every variable that it met marked as seen. */
  private resolve(conflict: Ref): void {
    const { levels, reasons, trail, level } = this.state
    const { words } = this.state.arena
    const { marks, clause, order } = this
    let size = 1
    let unresolved = 0
    let position = this.state.assigned
    for (let ref = conflict; ; ref = reasons[trail[position] >> 1]) {
      if (words[ref + FLAGS] & LEARNED) this.noteUse(ref)
      for (let at = ref + LITERALS, end = at + words[ref]; at < end; at++) {
        const variable = words[at] >> 1
        if (marks[variable] !== 0 || levels[variable] === 0) continue
        this.mark(variable, SEEN)
        order.bump(variable)
        if (levels[variable] === level) unresolved++
        else clause[size++] = words[at]
      }
      do position--
      while (marks[trail[position] >> 1] === 0)
      if (--unresolved === 0) break
    }
    clause[0] = trail[position] ^ 1
    this.size = size
  }

  /** Prolongs a learned clause's life, and lowers its glue if it now spans fewer levels. */
  private noteUse(ref: Ref): void {
    const { arena } = this.state
    const { words } = arena
    let glue = arena.glueOf(ref)
    if (glue > CORE_GLUE) glue = Math.min(glue, this.countLevels(words, ref + LITERALS, arena.next(ref)))
    const lives = glue <= MIDDLE_GLUE ? 2 * LIFE : LIFE
    words[ref + FLAGS] = (words[ref + FLAGS] & (LIFE - 1) & ~LIVES) | lives | (glue << GLUE_SHIFT)
  }

  /** Also stamps the levels that it counts. */
  private countLevels(codes: Int32Array, from: number, to: number): number {
    const { levels } = this.state
    const { levelStamps } = this
    const stamp = ++this.stamp
    let count = 0
    for (let at = from; at < to; at++) {
      const level = levels[codes[at] >> 1]
      if (levelStamps[level] !== stamp) count++
      levelStamps[level] = stamp
    }
    return count
  }

  /** Needs the marks of `resolve`, and the clause's levels stamped by `countLevels`. */
  private minimise(): void {
    const { clause } = this
    let size = 1
    for (let i = 1; i < this.size; i++) if (!this.isImplied(clause[i] >> 1, 0)) clause[size++] = clause[i]
    this.size = size
  }

  /** Whether the rest of the variable's reason is in the clause, or is implied by it in turn. */
  private isImplied(variable: Variable, depth: number): boolean {
    const { levels, reasons } = this.state
    const { words } = this.state.arena
    const reason = reasons[variable]
    if (reason === 0 || depth > MAX_MINIMISE_DEPTH) return false
    for (let at = reason + LITERALS, end = at + words[reason]; at < end; at++) {
      const other = words[at] >> 1
      const mark = this.marks[other]
      if (other === variable || mark === SEEN || mark === IMPLIED || levels[other] === 0) continue
      if (mark === NEEDED || this.levelStamps[levels[other]] !== this.stamp) return false
      const implied = this.isImplied(other, depth + 1)
      this.mark(other, implied ? IMPLIED : NEEDED)
      if (!implied) return false
    }
    return true
  }

  /** The variables just behind the learned clause had a hand in the conflict too. */
  private bumpReasons(): void {
    const { levels, reasons } = this.state
    const { words } = this.state.arena
    for (let i = 1; i < this.size; i++) {
      const reason = reasons[this.clause[i] >> 1]
      if (reason === 0) continue
      for (let at = reason + LITERALS, end = at + words[reason]; at < end; at++) {
        const variable = words[at] >> 1
        if (this.marks[variable] === SEEN || levels[variable] === 0) continue
        this.mark(variable, SEEN)
        this.order.bump(variable)
      }
    }
  }

  /** Moves a literal of the highest earlier level to second place, where it will be watched. */
  private findJumpLevel(): void {
    const { clause } = this
    const { levels } = this.state
    this.jumpLevel = 0
    for (let i = 1; i < this.size; i++) {
      const code = clause[i]
      if (levels[code >> 1] <= this.jumpLevel) continue
      this.jumpLevel = levels[code >> 1]
      clause[i] = clause[1]
      clause[1] = code
    }
  }

  private mark(variable: Variable, mark: number): void {
    if (this.marks[variable] === 0) this.marked[this.markedCount++] = variable
    this.marks[variable] = mark
  }

  private unmark(): void {
    while (this.markedCount > 0) this.marks[this.marked[--this.markedCount]] = 0
  }
}
