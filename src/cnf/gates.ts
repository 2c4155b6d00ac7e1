// Naming each function by a variable keeps the clauses linear in the size of what they say: Tseitin, "On the
// Complexity of Derivation in Propositional Calculus" (1968). The grid for "at most one" follows Chen, "A New
// SAT Encoding of the At-Most-One Constraint" (2010).
import { InputError } from '../fault'
import { formatNumber } from '../words'
import type { Cnf } from './cnf'
import type { Literal } from './literal'

/** Stand-ins for the constants. They are folded away, and never reach a clause. */
export const TRUE: Literal = 2 ** 30 - 1
export const FALSE: Literal = -TRUE

/** A problem that needs more is refused, rather than left to exhaust memory. A round number. */
const MAX_CLAUSES = 20_000_000
/** Up to this many literals, "at most one" is pairwise and needs no new variable. A guess. */
const MAX_PAIRWISE = 12

export const constant = (value: boolean): Literal => (value ? TRUE : FALSE)
export const isConstant = (literal: Literal): boolean => literal === TRUE || literal === FALSE

/** Writes clauses, and names Boolean functions by new variables. Asking twice gives the same variable. */
export class Gates {
  private readonly known = new Map<string, Literal>()

  constructor(readonly cnf: Cnf) {}

  fresh(meaning?: string): Literal {
    return this.cnf.newVariable(meaning)
  }

  clause(literals: readonly Literal[]): void {
    if (literals.includes(TRUE)) return
    if (this.cnf.clauseCount >= MAX_CLAUSES) {
      const message = `the problem needs more than the limit of ${formatNumber(MAX_CLAUSES)} clauses`
      throw new InputError(message, { element: this.cnf.origin?.id })
    }
    this.cnf.addClause(literals.includes(FALSE) ? literals.filter((literal) => literal !== FALSE) : literals)
  }

  and(literals: readonly Literal[], meaning?: string): Literal {
    if (literals.includes(FALSE)) return FALSE
    const inputs = [...new Set(literals)].filter((literal) => literal !== TRUE).sort((a, b) => a - b)
    if (inputs.length < 2) return inputs[0] ?? TRUE
    return this.define(`&${inputs}`, meaning, (output) => {
      for (const input of inputs) this.clause([-output, input])
      this.clause([output, ...inputs.map((input) => -input)])
    })
  }

  or(literals: readonly Literal[], meaning?: string): Literal {
    if (literals.includes(TRUE)) return TRUE
    const inputs = [...new Set(literals)].filter((literal) => literal !== FALSE).sort((a, b) => a - b)
    if (inputs.length < 2) return inputs[0] ?? FALSE
    return this.define(`|${inputs}`, meaning, (output) => {
      for (const input of inputs) this.clause([output, -input])
      this.clause([-output, ...inputs])
    })
  }

  /** True when an odd number of the literals are. */
  xor(literals: readonly Literal[], meaning?: string): Literal {
    const inputs = literals.filter((literal) => !isConstant(literal)).map(Math.abs)
    const flips = literals.filter((literal) => literal === TRUE || (literal < 0 && literal !== FALSE)).length
    const sign = flips % 2 === 0 ? 1 : -1
    if (inputs.length < 2) return sign * (inputs[0] ?? FALSE)
    while (inputs.length > 3) inputs.push(this.xor(inputs.splice(0, 3)))
    return this.define(`^${sign} ${inputs.sort((a, b) => a - b)}`, meaning, (output) => {
      for (let row = 0; row < 2 ** inputs.length; row++) {
        const others = inputs.map((input, i) => ((row >> i) & 1 ? -input : input))
        const isOdd = others.filter((literal) => literal < 0).length % 2 === 1
        this.clause([...others, isOdd ? sign * output : -sign * output])
      }
    })
  }

  majority(a: Literal, b: Literal, c: Literal): Literal {
    if (c === FALSE) return this.and([a, b])
    return this.define(`m${[a, b, c].sort()}`, undefined, (output) => {
      for (const [x, y] of [
        [a, b],
        [a, c],
        [b, c],
      ]) {
        this.clause([-x, -y, output])
        this.clause([x, y, -output])
      }
    })
  }

  /** Pairwise for a few literals. Many are laid out in a grid, of which one row and one column may be used. */
  atMostOne(all: readonly Literal[], unless: readonly Literal[] = []): void {
    const literals = all.filter((literal) => literal !== FALSE)
    if (literals.length <= MAX_PAIRWISE) return this.atMostOnePairwise(literals, unless)
    const width = Math.ceil(Math.sqrt(literals.length))
    const columns = Array.from({ length: width }, () => this.fresh())
    const rows = Array.from({ length: Math.ceil(literals.length / width) }, () => this.fresh())
    literals.forEach((literal, i) => {
      this.clause([-literal, rows[Math.floor(i / width)]])
      this.clause([-literal, columns[i % width]])
    })
    this.atMostOne(rows, unless)
    this.atMostOne(columns, unless)
  }

  atMostOnePairwise(literals: readonly Literal[], unless: readonly Literal[] = []): void {
    for (let i = 0; i < literals.length; i++) {
      for (let j = i + 1; j < literals.length; j++) this.clause([...unless, -literals[i], -literals[j]])
    }
  }

  private define(key: string, meaning: string | undefined, write: (output: Literal) => void): Literal {
    const known = this.known.get(key)
    if (known !== undefined) return known
    const output = this.fresh(meaning)
    this.known.set(key, output)
    this.cnf.define(() => write(output))
    return output
  }
}
