import { Cnf, type Origin } from '../cnf/cnf'
import { isConstant, type Gates } from '../cnf/gates'
import type { Literal, Model } from '../cnf/literal'
import { InputError } from '../fault'
import { formatNumber, listed } from '../words'
import { Budget, COST } from './budget'
import { conditionsOfValue, Safener } from './definedness'
import { range } from './domain'
import { domainOrigin } from './encodings/auto'
import type { Spelt } from './encodings/encoding'
import { encodings } from './encodings/encodings'
import { encodingNames, type EncodingName } from './encodings/names'
import type { Linear } from './integers/linear'
import { Constraints } from './lower/constraints'
import type { Assignment, Constraint, Csp, Term } from './model'
import { PaidGates } from './paid-gates'
import { piecesOf, textbookClauses } from './textbook'
import { textbookFits, textbookPairs } from './textbook-size'

/** A named encoding goes through every pair of values of every constraint; this many at most. */
const MAX_TEXTBOOK_PAIRS = 20_000_000

/** A problem's variables as Boolean ones, and a way to add its constraints. */
export class CspEncoder {
  readonly cnf = new Cnf()
  readonly budget: Budget
  readonly gates: Gates
  readonly spelt: Spelt[]
  private readonly constraints: Constraints
  private readonly safener = new Safener()

  constructor(
    private readonly csp: Csp,
    private readonly encoding: EncodingName,
  ) {
    refuseIfTooLarge(csp, encoding)
    this.budget = new Budget(csp.room, encoding === 'auto' ? undefined : 'the auto encoding is more compact')
    this.gates = new PaidGates(this.cnf, this.budget)
    this.spelt = csp.variables.map((variable) =>
      this.from(domainOrigin(variable), () => {
        const isEmpty = variable.domain.length === 0
        if (isEmpty) this.gates.clause([])
        return encodings[encoding].spell(
          this.gates,
          isEmpty ? { ...variable, domain: range(0, 0) } : variable,
        )
      }),
    )
    this.constraints = new Constraints(this.gates, ({ index }) => this.spelt[index].integer, this.budget)
  }

  /** Adds the rules that are no wishes. */
  requireRules(): this {
    for (const rule of this.csp.rules) if (rule.weight === undefined) this.require(rule, rule.constraint)
    return this
  }

  require(origin: Origin, constraint: Constraint, unless: readonly Literal[] = []): void {
    const { textbook } = encodings[this.encoding]
    this.from(origin, () => {
      if (!textbook) return this.constraints.require(this.safener.safen(constraint), unless)
      for (const { constraint: piece, scope } of piecesOf(constraint, textbook)) {
        if (!scope) this.constraints.require(this.safener.safen(piece), unless)
        else {
          const spelt = scope.map(({ index }) => this.spelt[index])
          for (const clause of textbookClauses(piece, scope, spelt, textbook))
            this.gates.clause([...unless, ...clause])
        }
      }
    })
  }

  /** A literal that is true exactly if the constraint holds. */
  literalOf(constraint: Constraint): Literal {
    return this.constraints.literalOf(this.safener.safen(constraint))
  }

  /** Requires the term to have a value, and gives that. The sum is shared: do not change it. */
  requireValue(term: Term): Linear {
    const safe = this.safener.safen(term)
    const value = this.constraints.terms.linearOf(safe)
    for (const condition of conditionsOfValue(safe)) this.constraints.require(condition)
    return value
  }

  /** Gives the clauses, and any complaint, to `origin`. */
  from<T>(origin: Origin, write: () => T): T {
    try {
      return this.cnf.from(origin, write)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      throw new InputError(`${origin.label}: ${error.message}`, { element: origin.id })
    }
  }

  /** Spells the variables that no constraint has used. Gives the Boolean variables of those that are no helpers. */
  finish(): Literal[] {
    return this.spelt.flatMap((spelt, index) => {
      const variable = this.csp.variables[index]
      const projection = this.from(domainOrigin(variable), () => spelt.projection())
      return variable.isHelper ? [] : projection
    })
  }

  read(model: Model): Assignment {
    return this.spelt.map((spelt) => spelt.read(model))
  }

  /** The literals that say "this solution". */
  identify(model: Model): Literal[] {
    const shown = this.spelt.filter((_, index) => !this.csp.variables[index].isHelper)
    return shown
      .flatMap((spelt) => spelt.differsFrom(spelt.read(model)))
      .filter((literal) => !isConstant(literal))
      .map((literal) => -literal)
  }

  /** Clauses that leave each value of a multivalued variable one spelling. */
  *tieBreakers(): Generator<Literal[]> {
    for (const spelt of this.spelt) {
      const literals = spelt.isMultivalued ? spelt.projection() : []
      this.budget.spend((literals.length ** 2 / 2) * (COST.clause + 2 * COST.literal))
      for (let i = 0; i < literals.length; i++) for (let j = 0; j < i; j++) yield [-literals[i], -literals[j]]
    }
  }
}

function refuseIfTooLarge(csp: Csp, encoding: EncodingName): void {
  const { room = Infinity } = csp
  function objectionTo(name: EncodingName): string | undefined {
    const { textbook } = encodings[name]
    if (!textbook) return undefined
    if (room < Infinity && !textbookFits(csp, textbook, room)) return 'take too much memory or time'
    if (textbookPairs(csp, textbook, MAX_TEXTBOOK_PAIRS) <= MAX_TEXTBOOK_PAIRS) return undefined
    return `go through more than ${formatNumber(MAX_TEXTBOOK_PAIRS)} pairs of values`
  }
  const objection = objectionTo(encoding)
  if (!objection) return
  const others = encodingNames.filter((name) => name !== encoding && !objectionTo(name))
  throw new InputError(
    `too large for the ${encoding} encoding, which would ${objection}; ${listed(others, 'or')} would fit`,
  )
}
