// The clauses, the current assignment, and unit propagation over them. Each clause watches its first
// two literals and is visited only when one of them becomes false, so undoing an assignment is free.
//
// Follows Moskewicz et al., "Chaff: Engineering an Efficient SAT Solver" (2001).
import { Arena, FLAGS, GARBAGE, LITERALS, SEARCH_FROM, type Ref } from './arena'
import { ClauseLists } from './clause-lists'
import { resized, type Code } from './code'
import type { ProofTracer } from './proof'

export class Propagator {
  readonly arena = new Arena()
  /** By code: 1 for true, -1 for false, 0 for open. A variable that is set aside has 1 for both. */
  values = new Int8Array(0)
  /** By variable: when it was assigned, and by which clause. */
  levels = new Int32Array(0)
  reasons = new Int32Array(0)
  /** The true literals in the order of their assignment. */
  trail = new Int32Array(0)
  assigned = 0
  /** For each decision: the length of the trail before it, and the literal. */
  readonly levelStarts: number[] = []
  readonly decisions: Code[] = []
  /** The clauses contradict each other without any decision. */
  isRefuted = false
  propagations = 0

  /**
   * The hint of a watch is a blocker: another literal of the clause, which spares the visit when it is true.
   * The ref of a binary clause is negated, since its blocker says all there is to know.
   */
  private readonly watches = new ClauseLists()
  private propagated = 0
  private propagatedInFull = 0
  private isLoading = false

  constructor(readonly proof?: ProofTracer) {}

  get level(): number {
    return this.decisions.length
  }

  reserve(variables: number): void {
    this.values = resized(this.values, 2 * variables)
    this.levels = resized(this.levels, variables)
    this.reasons = resized(this.reasons, variables)
    this.trail = resized(this.trail, variables)
    this.watches.reserve(2 * variables)
  }

  /** Needs an open literal. `reason` is the clause that forces it, or 0 for a decision or a unit clause. */
  assign(code: Code, reason: Ref): void {
    this.values[code] = 1
    this.values[code ^ 1] = -1
    this.levels[code >> 1] = this.decisions.length
    this.reasons[code >> 1] = reason
    this.trail[this.assigned++] = code
  }

  /** Opens a level. An assumption that is already true gets an empty one. */
  decide(code: Code): void {
    this.levelStarts.push(this.assigned)
    this.decisions.push(code)
    if (this.values[code] === 0) this.assign(code, 0)
  }

  /** Undoes all levels above `level`. The watches stay valid; the order and phases are up to the caller. */
  backtrack(level: number): void {
    if (level >= this.level) return
    const { values, trail, levelStarts, decisions } = this
    const start = levelStarts[level]
    for (let at = start; at < this.assigned; at++) values[trail[at]] = values[trail[at] ^ 1] = 0
    this.assigned = this.propagated = start
    while (decisions.length > level) {
      decisions.pop()
      levelStarts.pop()
    }
  }

  /** At level 0: sets aside all other open variables, so that their clauses look true and are passed over. */
  confineTo(variables: Int32Array, variableCount: number): void {
    const { values } = this
    // What has been fixed meanwhile has not yet reached the clauses that were passed over.
    if (this.propagatedInFull < this.assigned && !this.isRefuted) {
      values.fill(0)
      this.restoreTrail()
      this.propagated = this.propagatedInFull
      if (this.propagate() !== 0) this.refute()
      this.propagatedInFull = this.assigned
    }
    values.fill(1, 0, 2 * variableCount + 2)
    for (let i = 0; i < variables.length; i++) values[2 * variables[i]] = values[2 * variables[i] + 1] = 0
    this.restoreTrail()
  }

  /**
   * Stores a clause of two literals or more, and watches the first two. These must be open, or else be the
   * literal that the caller then assigns and the latest of the false ones.
   */
  attach(codes: ArrayLike<Code>, size: number, flags: number): Ref {
    const ref = this.arena.add(codes, size, flags)
    if (!this.isLoading) this.watch(ref)
    return ref
  }

  /** Watches the clauses that `add` attaches all at once, which spares the lists from growing step by step. */
  load(clauses: number, literals: number, add: () => void): void {
    this.arena.reserve(clauses, literals)
    this.isLoading = true
    add()
    this.isLoading = false
    this.watchAll()
  }

  /** Notes that the clauses have no model, and ends the proof with the empty clause. */
  refute(): void {
    if (!this.isRefuted) this.proof?.add([], 0, 0)
    this.isRefuted = true
  }

  /** The clause goes on propagating until the next `collectGarbage`. */
  discard(ref: Ref): void {
    this.arena.words[ref + FLAGS] |= GARBAGE
  }

  isReason(ref: Ref): boolean {
    const { words } = this.arena
    const implies = (code: Code): boolean => this.values[code ^ 1] < 0 && this.reasons[code >> 1] === ref
    return implies(words[ref + LITERALS]) || implies(words[ref + LITERALS + 1])
  }

  isTrueForGood(ref: Ref): boolean {
    const { values, levels } = this
    const { words } = this.arena
    for (let at = ref + LITERALS, end = at + words[ref]; at < end; at++) {
      if (values[words[at] ^ 1] < 0 && levels[words[at] >> 1] === 0) return true
    }
    return false
  }

  /**
   * Assigns what the clauses imply, and gives 0 once none is unit or false. Else it gives a clause that
   * became false, and the caller must backtrack or refute before it propagates again.
   */
  propagate(): Ref {
    const before = this.propagated
    const conflict = this.visitWatchers()
    this.propagations += this.propagated - before
    return conflict
  }

  /**
   * Closes the gaps that discarded clauses leave, and watches the rest afresh. It works at any level: reasons
   * are kept and follow their clauses. Every other ref is void afterwards.
   */
  collectGarbage(): void {
    const { arena, reasons, proof } = this
    const { words } = arena
    let end = 1
    for (let ref = 1, next; ref < arena.end; ref = next) {
      next = arena.next(ref)
      const isReason = this.isReason(ref)
      if (words[ref + FLAGS] & GARBAGE && !isReason) {
        proof?.remove(words, ref + LITERALS, next)
        continue
      }
      if (isReason) {
        const first = words[ref + LITERALS]
        const firstIsImplied = this.values[first ^ 1] < 0 && reasons[first >> 1] === ref
        reasons[(firstIsImplied ? first : words[ref + LITERALS + 1]) >> 1] = end
      }
      if (end === ref) end = next
      else for (let at = ref; at < next; at++) words[end++] = words[at]
    }
    arena.end = end
    this.watchAll()
  }

  private restoreTrail(): void {
    for (let at = 0; at < this.assigned; at++) {
      this.values[this.trail[at]] = 1
      this.values[this.trail[at] ^ 1] = -1
    }
  }

  private watchAll(): void {
    const { arena } = this
    const { words, end } = arena
    const counts = new Int32Array(this.values.length)
    for (let ref = 1; ref < end; ref = arena.next(ref)) {
      counts[words[ref + LITERALS]]++
      counts[words[ref + LITERALS + 1]]++
    }
    this.watches.layOut(counts)
    // Binary clauses go first: they find a conflict without a look into the arena.
    for (let ref = 1; ref < end; ref = arena.next(ref)) if (words[ref] === 2) this.watch(ref)
    for (let ref = 1; ref < end; ref = arena.next(ref)) if (words[ref] > 2) this.watch(ref)
  }

  private watch(ref: Ref): void {
    const { words } = this.arena
    const entry = words[ref] === 2 ? -ref : ref
    this.watches.add(words[ref + LITERALS], words[ref + LITERALS + 1], entry)
    this.watches.add(words[ref + LITERALS + 1], words[ref + LITERALS], entry)
  }

  /** Most of all solving time is spent here, so it keeps the trail's state in locals and assigns by itself. */
  private visitWatchers(): Ref {
    const { values, levels, reasons, trail, level, watches } = this
    const { starts, ends } = watches
    const { words } = this.arena
    let { pool } = watches
    let { assigned, propagated } = this
    let conflict = 0
    while (conflict === 0 && propagated < assigned) {
      const falsified = trail[propagated++] ^ 1
      const end = ends[falsified]
      let read = starts[falsified]
      let write = read
      while (read < end) {
        let other = pool[read]
        let ref = pool[read + 1]
        read += 2
        pool[write] = other
        pool[write + 1] = ref
        write += 2
        if (values[other] > 0) continue
        if (ref < 0) ref = -ref
        else {
          const first = ref + LITERALS
          other = words[first] ^ words[first + 1] ^ falsified
          if (values[other] > 0) {
            pool[write - 2] = other
            continue
          }
          const last = first + words[ref]
          const middle = first + words[ref + SEARCH_FROM]
          let at = middle
          while (at < last && values[words[at]] < 0) at++
          if (at === last) {
            at = first + 2
            while (at < middle && values[words[at]] < 0) at++
            if (at === middle) at = last
          }
          if (at < last) {
            words[ref + SEARCH_FROM] = at - first
            const replacement = words[at]
            if (values[replacement] > 0) {
              pool[write - 2] = replacement
              continue
            }
            words[first] = other
            words[first + 1] = replacement
            words[at] = falsified
            watches.add(replacement, other, ref)
            pool = watches.pool
            write -= 2
            continue
          }
        }
        if (values[other] < 0) {
          conflict = ref
          break
        }
        values[other] = 1
        values[other ^ 1] = -1
        levels[other >> 1] = level
        reasons[other >> 1] = ref
        trail[assigned++] = other
      }
      while (read < end) pool[write++] = pool[read++]
      ends[falsified] = write
    }
    this.assigned = assigned
    this.propagated = propagated
    return conflict
  }
}
