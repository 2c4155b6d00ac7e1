import { isLiteralOf, requireList, variableNamedBy } from './checks'
import { isTrue, type ClauseSink, type Literal, type Model, type Variable } from './literal'

/** The gate, rule or subformula that a clause came from. */
export interface Origin {
  /** The element's id in its document. Clauses with the same id light up together. */
  readonly id: string
  readonly label: string
}

/** A list of clauses, kept exactly as written, with each one's origin and each variable's meaning. */
export class Cnf implements ClauseSink {
  variableCount = 0
  clauseCount = 0
  /** The origin of the clauses that are added from now on. */
  origin: Origin | undefined
  /** The variables that tell models apart, if the file that it was read from names them. */
  projection: readonly Variable[] | undefined

  private literals: Int32Array = new Int32Array(256)
  /** Clause `i` is `literals[starts[i]]` up to `literals[starts[i + 1]]`. */
  private starts: Int32Array = new Int32Array(64)
  private readonly meanings: (string | undefined)[] = []
  /** A bit for each clause. */
  private readonly definitions: number[] = []
  /** Neighbouring clauses mostly share their origin, so only the changes are kept. */
  private readonly originRuns: { firstClause: number; origin: Origin | undefined }[] = []

  get literalCount(): number {
    return this.starts[this.clauseCount]
  }

  newVariable(meaning?: string): Variable {
    this.variableCount++
    if (meaning !== undefined) this.meanings[this.variableCount] = meaning
    return this.variableCount
  }

  /** Naming a variable makes it, and all those below it. */
  addClause(literals: ArrayLike<Literal>): void {
    requireList(literals, 'a clause')
    let { variableCount } = this
    const start = this.literalCount
    this.literals = withRoom(this.literals, start + literals.length)
    this.starts = withRoom(this.starts, this.clauseCount + 2)
    for (let i = 0; i < literals.length; i++) {
      if (!isLiteralOf(literals[i], variableCount)) variableCount = variableNamedBy(literals[i])
      this.literals[start + i] = literals[i]
    }
    this.variableCount = variableCount
    if (this.origin !== this.originRuns.at(-1)?.origin) {
      this.originRuns.push({ firstClause: this.clauseCount, origin: this.origin })
    }
    this.starts[++this.clauseCount] = start + literals.length
  }

  /** Gives `origin` to the clauses that `write` adds. */
  from<T>(origin: Origin, write: () => T): T {
    const outer = this.origin
    this.origin = origin
    try {
      return write()
    } finally {
      this.origin = outer
    }
  }

  /** A view of the clause, not a copy. */
  clause(index: number): Int32Array {
    return this.literals.subarray(this.starts[index], this.starts[index + 1])
  }

  *clauses(): Generator<Int32Array> {
    for (let index = 0; index < this.clauseCount; index++) yield this.clause(index)
  }

  /** Visits the clauses from `first` on as stretches of one array, which is faster than making views. */
  forEachClause(visit: (literals: Int32Array, from: number, to: number) => void, first: number = 0): void {
    const { literals, starts } = this
    for (let index = first; index < this.clauseCount; index++)
      visit(literals, starts[index], starts[index + 1])
  }

  originOf(index: number): Origin | undefined {
    let low = 0
    let high = this.originRuns.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if (this.originRuns[middle].firstClause <= index) low = middle + 1
      else high = middle
    }
    return this.originRuns[low - 1]?.origin
  }

  /** Marks the clauses that `write` adds as the definition of a helper variable, which rules nothing out. */
  define(write: () => void): void {
    const first = this.clauseCount
    write()
    for (let index = first; index < this.clauseCount; index++) this.definitions[index >> 5] |= 1 << index
  }

  isDefinition(index: number): boolean {
    return ((this.definitions[index >> 5] >> index) & 1) === 1
  }

  meaningOf(variable: Variable): string | undefined {
    return this.meanings[variable]
  }

  /** The variable's meaning, or `x7` for one that has none. */
  nameOf(variable: Variable): string {
    return this.meanings[variable] ?? `x${variable}`
  }

  /** The index of the first clause that the model makes false, if any. */
  firstFalseClause(model: Model): number | undefined {
    const { literals, starts } = this
    for (let index = 0; index < this.clauseCount; index++) {
      const end = starts[index + 1]
      let at = starts[index]
      while (at < end && !isTrue(model, literals[at])) at++
      if (at === end) return index
    }
    return undefined
  }
}

function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array
  const larger = new Int32Array(Math.max(length, array.length * 2))
  larger.set(array)
  return larger
}
