// The checker's own clause store and unit propagation. It shares no code with the solver, so that a
// fault in one cannot hide a fault in the other.

interface Clause {
  literals: Int32Array
  isDeleted: boolean
}

const slot = (literal: number): number => (literal > 0 ? 2 * literal : 1 - 2 * literal)
const keyOf = (literals: Iterable<number>): string => Int32Array.from(literals).sort().join()

function holding<T extends Uint8Array | Int32Array>(larger: T, contents: T): T {
  larger.set(contents)
  return larger
}

export class Database {
  /** Unit propagation alone refutes the clauses. */
  isRefuted = false
  private numbers = new Int32Array(0)
  private variableCount = 0
  private isTrue = new Uint8Array(0)
  /** By literal: the clauses that watch it, and for each another of its literals. */
  private readonly watchers: Clause[][] = []
  private readonly hints: number[][] = []
  /** By literal: the clauses that have it. Deleted ones are cleared out now and then. */
  private occurrences: Clause[][] = []
  private deletions = 0
  private readonly byKey = new Map<string, Clause[]>()
  private readonly trail: number[] = []
  private propagated = 0

  /** The literals as all other methods take them: numbered as they are first seen, so that gaps cost nothing. */
  renumbered(literals: ArrayLike<number>): number[] {
    const own = []
    for (let i = 0; i < literals.length; i++) {
      const variable = Math.abs(literals[i])
      if (variable >= this.numbers.length)
        this.numbers = holding(new Int32Array(2 * variable + 1), this.numbers)
      own.push(Math.sign(literals[i]) * (this.numbers[variable] ||= this.newVariable()))
    }
    return own
  }

  add(given: Iterable<number>): void {
    const distinct = [...new Set(given)]
    const open = distinct.filter((literal) => !this.isTrue[slot(-literal)])
    const literals = Int32Array.from([...open, ...distinct.filter((literal) => this.isTrue[slot(-literal)])])
    const clause = { literals, isDeleted: false }
    const key = keyOf(literals)
    this.byKey.set(key, [...(this.byKey.get(key) ?? []), clause])
    for (const literal of literals) this.occurrences[slot(literal)].push(clause)
    if (open.length > 1) {
      this.watch(literals[0], literals[1], clause)
      this.watch(literals[1], literals[0], clause)
    } else if (open.length === 0 || !this.assumeAll(open)) {
      this.isRefuted = true
    }
  }

  /** A clause that has fixed a value stays, as the value does. Deleting an absent one does nothing. */
  delete(given: Iterable<number>): void {
    const key = keyOf(new Set(given))
    const copies = this.byKey.get(key)
    if (!copies || copies[0].literals.filter((literal) => !this.isTrue[slot(-literal)]).length < 2) return
    copies.splice(-1)[0].isDeleted = true
    if (copies.length === 0) this.byKey.delete(key)
    if (++this.deletions < this.byKey.size + this.occurrences.length) return
    this.deletions = 0
    this.occurrences = this.occurrences.map((clauses) => clauses.filter(({ isDeleted }) => !isDeleted))
  }

  /** Whether making the clause false leads to a conflict by unit propagation. */
  implies(literals: readonly number[]): boolean {
    const { trail } = this
    const fixed = trail.length
    const isConsistent = this.assumeAll(literals.map((literal) => -literal))
    while (trail.length > fixed) this.isTrue[slot(trail.pop() ?? 0)] = 0
    this.propagated = fixed
    return !isConsistent
  }

  /** Whether every resolvent on the clause's first literal is implied, so that adding it loses no "yes". */
  hasResolutionProperty(literals: readonly number[]): boolean {
    const opposite = -literals[0]
    if (literals.length === 0) return false
    for (const clause of this.occurrences[slot(opposite)]) {
      if (clause.isDeleted) continue
      if (!this.implies([...literals, ...clause.literals.filter((literal) => literal !== opposite)]))
        return false
    }
    return true
  }

  private newVariable(): number {
    const needed = slot(-++this.variableCount) + 1
    if (needed > this.isTrue.length) this.isTrue = holding(new Uint8Array(2 * needed), this.isTrue)
    while (this.watchers.length < needed) {
      this.watchers.push([])
      this.hints.push([])
      this.occurrences.push([])
    }
    return this.variableCount
  }

  private watch(literal: number, hint: number, clause: Clause): void {
    this.watchers[slot(literal)].push(clause)
    this.hints[slot(literal)].push(hint)
  }

  private assumeAll(literals: readonly number[]): boolean {
    if (!literals.every((literal) => this.assume(literal))) return false
    while (this.propagated < this.trail.length)
      if (!this.falsify(-this.trail[this.propagated++])) return false
    return true
  }

  private assume(literal: number): boolean {
    if (this.isTrue[slot(-literal)]) return false
    if (!this.isTrue[slot(literal)]) this.trail.push(literal)
    this.isTrue[slot(literal)] = 1
    return true
  }

  private falsify(literal: number): boolean {
    const { isTrue } = this
    const watchers = this.watchers[slot(literal)]
    const hints = this.hints[slot(literal)]
    for (let i = watchers.length - 1; i >= 0; i--) {
      if (isTrue[slot(hints[i])]) continue
      const clause = watchers[i]
      const { literals } = clause
      if (!clause.isDeleted) {
        const other = literals[0] === literal ? literals[1] : literals[0]
        hints[i] = other
        if (isTrue[slot(other)]) continue
        let at = 2
        while (at < literals.length && isTrue[slot(-literals[at])]) at++
        if (at === literals.length) {
          if (this.assume(other)) continue
          return false
        }
        literals[0] = other
        literals[1] = literals[at]
        literals[at] = literal
        this.watch(literals[1], other, clause)
      }
      watchers[i] = watchers[watchers.length - 1]
      hints[i] = hints[hints.length - 1]
      watchers.pop()
      hints.pop()
    }
    return true
  }
}
