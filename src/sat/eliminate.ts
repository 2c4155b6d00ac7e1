// Bounded variable elimination. The clauses of a variable can be replaced by all their resolvents on it;
// this is done wherever it does not add clauses, which removes most helper variables of an encoding.
// In between, clauses that another one subsumes are dropped, and self-subsuming resolution shortens them.
import { Cnf } from '../cnf/cnf'
import type { Model, Variable } from '../cnf/literal'
import { toCode, toLiteral, type Code } from './code'
import type { SolverOptions } from './solver'

const MAX_RESOLVENT_SIZE = 24
const MAX_RESOLUTIONS = 2500
const MAX_SUBSUMPTION_CANDIDATES = 400
const MAX_STEPS = 60_000_000
/** How many clauses an elimination may add, in each round. */
const GROWTH_BY_ROUND = [0, 0, 2, 4, 8]

interface Clause {
  codes: Code[]
  /** A bit for each variable, modulo 32. A clause cannot subsume one that lacks any of its bits. */
  signature: number
  isRemoved: boolean
}

export class Eliminator {
  private readonly clauses: Clause[] = []
  private readonly occurrences: Clause[][]
  private readonly unchecked: Clause[] = []
  private readonly marks: Uint8Array
  /** The clauses of eliminated variables, each with that variable's literal. */
  private readonly removed: { code: Code; codes: Code[] }[] = []
  private steps = 0

  constructor(
    private readonly original: Cnf,
    private readonly options: SolverOptions = {},
  ) {
    this.marks = new Uint8Array(2 * original.variableCount + 2)
    this.occurrences = Array.from(this.marks, () => [])
    for (const literals of original.clauses()) {
      const codes = new Set(Array.from(literals, toCode))
      if (!literals.some((literal) => codes.has(toCode(-literal)))) this.store([...codes])
    }
  }

  /** Clauses over the same numbering that are satisfiable exactly if the original ones are. */
  simplify(): Cnf {
    for (const growth of GROWTH_BY_ROUND) {
      this.subsume()
      const cost = (variable: Variable): number =>
        this.live(2 * variable).length * this.live(2 * variable + 1).length
      const costs = Array.from({ length: this.original.variableCount }, (_, i) => [i + 1, cost(i + 1)])
      for (const [variable] of costs.sort((a, b) => a[1] - b[1])) {
        if (this.isSpent()) break
        this.tryToEliminate(variable, growth)
        this.subsume()
      }
    }
    const cnf = new Cnf()
    cnf.variableCount = this.original.variableCount
    for (const { codes, isRemoved } of this.clauses) if (!isRemoved) cnf.addClause(codes.map(toLiteral))
    return cnf
  }

  /** Turns a model of the simplified clauses into one of the original ones. */
  extend(model: Model): Model {
    for (const { code, codes } of this.removed.toReversed()) {
      if (codes.every((other) => model[other >> 1] === (other & 1))) model[code >> 1] = ~code & 1
    }
    return model
  }

  private isSpent(): boolean {
    if (this.options.shouldStop?.()) this.steps = Infinity
    return this.steps > MAX_STEPS
  }

  private store(codes: Code[]): void {
    const signature = codes.reduce((bits, code) => bits | (1 << (code >> 1)), 0)
    const clause = { codes, signature, isRemoved: false }
    this.clauses.push(clause)
    this.unchecked.push(clause)
    for (const code of codes) this.occurrences[code].push(clause)
  }

  private derive(codes: Code[]): void {
    this.options.proof?.add(codes, 0, codes.length)
    this.store(codes)
  }

  private remove(clause: Clause): void {
    // The proof keeps a unit: checkers disagree on what deleting one means.
    if (clause.codes.length > 1) this.options.proof?.remove(clause.codes, 0, clause.codes.length)
    clause.isRemoved = true
  }

  private live(code: Code): Clause[] {
    const clauses = this.occurrences[code]
    this.steps += clauses.length
    if (!clauses.some(({ isRemoved }) => isRemoved)) return clauses
    return (this.occurrences[code] = clauses.filter(({ isRemoved }) => !isRemoved))
  }

  private subsume(): void {
    const uses = (code: Code): number => this.occurrences[code].length + this.occurrences[code ^ 1].length
    for (let clause = this.unchecked.pop(); clause; clause = this.unchecked.pop()) {
      if (this.unchecked.length % 1024 === 1023 && this.isSpent()) return
      const { codes, signature } = clause
      if (clause.isRemoved || codes.length === 0) continue
      const rarest = codes.reduce((best, code) => (uses(code) < uses(best) ? code : best))
      if (codes.length > 1 && uses(rarest) > MAX_SUBSUMPTION_CANDIDATES) continue
      for (const code of codes) this.marks[code] = 1
      for (const candidates of [this.live(rarest), this.live(rarest ^ 1)]) {
        for (const other of candidates) {
          const mayContain = (signature & ~other.signature) === 0 && other.codes.length >= codes.length
          if (mayContain && other !== clause && !other.isRemoved) this.simplifyByMarked(other, codes.length)
        }
      }
      for (const code of codes) this.marks[code] = 0
    }
  }

  private simplifyByMarked(clause: Clause, markedCount: number): void {
    let shared = 0
    let opposed = 0
    for (const code of clause.codes) {
      if (this.marks[code]) shared++
      else if (this.marks[code ^ 1]) opposed = code
    }
    this.steps += clause.codes.length
    const isShortened = shared === markedCount - 1 && opposed !== 0
    if (isShortened) this.derive(clause.codes.filter((code) => code !== opposed))
    if (isShortened || shared === markedCount) this.remove(clause)
  }

  private tryToEliminate(variable: Variable, growth: number): void {
    const positive = this.live(2 * variable)
    const negative = this.live(2 * variable + 1)
    const count = positive.length + negative.length
    if (count === 0 || positive.length * negative.length > MAX_RESOLUTIONS) return
    const gate = this.gateOf(2 * variable) ?? this.gateOf(2 * variable + 1)
    const resolvents: Code[][] = []
    for (const a of positive) {
      for (const b of negative) {
        // With a definition at hand, the resolvents of two other clauses follow from the rest.
        if (gate && gate.has(a) === gate.has(b)) continue
        const resolvent = this.resolve(a.codes, b.codes, variable)
        if (!resolvent) continue
        if (resolvent.length > MAX_RESOLVENT_SIZE || resolvents.push(resolvent) > count + growth) return
      }
    }
    for (const resolvent of resolvents) this.derive(resolvent)
    for (const code of [2 * variable, 2 * variable + 1]) {
      for (const clause of this.occurrences[code]) {
        this.removed.push({ code, codes: clause.codes })
        this.remove(clause)
      }
    }
  }

  /** The clauses that define `output` as the AND of other literals, if there are such. */
  private gateOf(output: Code): Set<Clause> | undefined {
    const implied = new Map<Code, Clause>()
    for (const clause of this.occurrences[output ^ 1]) {
      if (clause.codes.length === 2) implied.set(clause.codes[0] ^ clause.codes[1] ^ output ^ 1, clause)
    }
    const base = this.occurrences[output].find(({ codes }) =>
      codes.every((c) => c === output || implied.has(c ^ 1)),
    )
    return (
      base && new Set(base.codes.map((code) => (code === output ? base : (implied.get(code ^ 1) ?? base))))
    )
  }

  /** Undefined for a tautology. */
  private resolve(a: Code[], b: Code[], variable: Variable): Code[] | undefined {
    this.steps += a.length + b.length
    for (const code of b) if (code >> 1 !== variable && a.includes(code ^ 1)) return undefined
    const resolvent = a.filter((code) => code >> 1 !== variable)
    for (const code of b) if (code >> 1 !== variable && !a.includes(code)) resolvent.push(code)
    return resolvent
  }
}
