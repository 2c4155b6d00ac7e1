// Terms become weighted sums of integers. Whatever is not linear gets an integer of its own: through a
// table of its values where the operands are small, and otherwise through constraints that define it.
// Every term is total here: a division by zero or an index out of range gives some value, no matter which.
import { FALSE, type Gates } from '../../cnf/gates'
import type { Literal } from '../../cnf/literal'
import { InputError } from '../../fault'
import { COST, type Budget } from '../budget'
import { abs, and, arithmetic, compare, element, implies, minus, or, plus, sum } from '../build'
import { domainOf, intersect, range, sizeOf, unionOf, valuesOf, type Domain } from '../domain'
import { auto } from '../encodings/auto'
import { fixed, Ladder, OneHot, truthOf, type Integer } from '../integers/integer'
import { exact, Linear } from '../integers/linear'
import { SharedSums } from '../integers/shared-sums'
import { sumOf } from '../integers/sums'
import type { Arithmetic, Constraint, Element, Extreme, Term, Variable } from '../model'
import { MAX_TABULATED_PAIRS, MAX_UNARY_SIZE } from '../tuning'

/** Each possible exponent gets its own product, and past this one even 2 has long left the exact numbers. */
const MAX_EXPONENT = 64

interface Constraints {
  require(constraint: Constraint): void
  literalOf(constraint: Constraint): Literal
}

interface Lowered {
  linear: Linear
  integer?: Integer
}

export class Terms {
  readonly sums: SharedSums
  private readonly known = new Map<Term, Lowered>()

  constructor(
    private readonly gates: Gates,
    private readonly constraints: Constraints,
    private readonly integerOfVariable: (variable: Variable) => Integer,
    private readonly budget: Budget,
  ) {
    this.sums = new SharedSums(gates)
  }

  /** The sum is shared: do not change it. */
  linearOf(term: Term): Linear {
    return this.lower(term).linear
  }

  integerOf(term: Term): Integer {
    const lowered = this.lower(term)
    return (lowered.integer ??= this.sums.of(lowered.linear))
  }

  private lower(term: Term): Lowered {
    if (typeof term === 'number') return { linear: new Linear(term) }
    let lowered = this.known.get(term)
    if (!lowered) {
      lowered = { linear: this.build(term) }
      this.budget.spend(COST.lowered + COST.summand * lowered.linear.weights.size)
      this.known.set(term, lowered)
    }
    return lowered
  }

  private build(term: Exclude<Term, number>): Linear {
    switch (term.kind) {
      case 'variable':
        return Linear.of(this.integerOfVariable(term))
      case 'sum':
        return term.terms.reduce<Linear>(
          (total, part, i) => total.addAll(this.linearOf(part), term.weights[i]),
          new Linear(),
        )
      case 'truth':
        return this.sums.tally([this.constraints.literalOf(term.of)])
      case 'abs':
        return Linear.of(this.absolute(this.integerOf(term.of)))
      case 'min':
      case 'max':
        return Linear.of(
          this.extreme(
            term.kind,
            term.terms.map((part) => this.integerOf(part)),
          ),
        )
      case 'element':
        return Linear.of(this.select(term))
      case 'arithmetic':
        return this.calculate(term)
    }
  }

  /** A term that stands for an integer which exists already. */
  private termOf(integer: Integer): Term {
    const term = sum([])
    this.known.set(term, { linear: Linear.of(integer), integer })
    return term
  }

  private fresh(domain: Domain): Integer {
    const name = `t${this.known.size}`
    return auto.spell(this.gates, { kind: 'variable', index: -1, name, domain }).integer
  }

  /** A new integer, given the constraint that fixes its value. */
  private defineBy(domain: Domain, definition: (result: Term) => Constraint): Integer {
    const result = this.fresh(domain)
    this.constraints.require(definition(this.termOf(result)))
    return result
  }

  /** `valueAt` gives NaN where any value will do. */
  private tabulate(a: Integer, b: Integer, valueAt: (x: number, y: number) => number): Integer {
    const cases = new Map<number, Literal[]>()
    for (const x of a.values) {
      for (const y of a === b ? [x] : b.values) {
        const value = exact(valueAt(x, y) || 0)
        const literals = cases.get(value) ?? []
        literals.push(this.gates.and([a.is(x), b.is(y)]))
        cases.set(value, literals)
      }
    }
    const values = [...cases.keys()].sort((x, y) => x - y)
    if (values.length === 1) return fixed(this.gates, values[0])
    const literals = values.map((value) => this.gates.or(cases.get(value) ?? []))
    this.gates.clause(literals)
    this.gates.atMostOne(literals)
    return new OneHot(this.gates, domainOf(values), literals)
  }

  private absolute(x: Integer): Integer {
    if (x.low >= 0) return x
    if (isSmall(x, x)) return this.tabulate(x, x, Math.abs)
    const term = this.termOf(x)
    return this.defineBy(range(0, Math.max(-x.low, x.high)), (result) =>
      and([
        implies(compare(term, '>=', 0), compare(result, '=', term)),
        implies(compare(term, '<', 0), compare(plus(result, term), '=', 0)),
      ]),
    )
  }

  private extreme(kind: Extreme['kind'], parts: Integer[]): Integer {
    const pick = (ends: number[]): number => ends.reduce((a, b) => Math[kind](a, b))
    const bounds = range(pick(parts.map(({ low }) => low)), pick(parts.map(({ high }) => high)))
    const domain = intersect(unionOf(parts.flatMap(({ domain }) => domain)), bounds)
    if (parts.every(({ isUnary }) => isUnary) && sizeOf(domain) <= MAX_UNARY_SIZE) {
      const rungs = valuesOf(domain)
        .slice(0, -1)
        .map((value) => this.gates[kind === 'max' ? 'and' : 'or'](parts.map((part) => part.atMost(value))))
      return new Ladder(this.gates, domain, rungs)
    }
    const terms = parts.map((part) => this.termOf(part))
    const [beyond, reached] = kind === 'max' ? (['>=', '<='] as const) : (['<=', '>='] as const)
    return this.defineBy(domain, (result) =>
      and([
        ...terms.map((term) => compare(result, beyond, term)),
        or(terms.map((term) => compare(result, reached, term))),
      ]),
    )
  }

  private select({ index: indexTerm, items: itemTerms }: Element): Integer {
    const index = this.integerOf(indexTerm)
    const items = itemTerms.map((item) => this.integerOf(item))
    const places = [...items.keys()].filter((place) => index.is(place) !== FALSE)
    if (places.length <= 1) return items[places[0]] ?? fixed(this.gates, 0)
    if (index.isUnary && places.every((place) => items[place].size === 1)) {
      return this.tabulate(index, index, (place) => (items[place] ?? items[places[0]]).low)
    }
    const position = this.termOf(index)
    return this.defineBy(unionOf(places.flatMap((place) => items[place].domain)), (result) =>
      and(
        places.map((place) =>
          implies(compare(position, '=', place), compare(result, '=', this.termOf(items[place]))),
        ),
      ),
    )
  }

  private calculate({ operator, left, right }: Arithmetic): Linear {
    if (operator === 'times') {
      const [a, b] = [left, right].map((term) => this.linearOf(term))
      if (a.weights.size === 0) return new Linear().addAll(b, a.constant)
      if (b.weights.size === 0) return new Linear().addAll(a, b.constant)
    }
    const [x, y] = [left, right].map((term) => this.integerOf(term))
    if (isSmall(x, y)) return Linear.of(this.tabulate(x, y, OPERATIONS[operator]))
    if (operator === 'times') return Linear.of(this.multiply(x, y))
    return Linear.of(operator === 'pow' ? this.power(x, y) : this.divide(x, y)[operator])
  }

  private multiply(x: Integer, y: Integer): Integer {
    const { gates } = this
    const [a, b] = [x.bits(), y.bits()]
    const product = new Linear(exact(-a.offset * b.offset)).add(x, b.offset).add(y, a.offset)
    const partials = new Map<Literal, number>()
    a.bits.forEach((p, i) => {
      b.bits.forEach((q, j) => {
        const both = gates.and([p, q])
        partials.set(both, (partials.get(both) ?? 0) + 2 ** (i + j))
      })
    })
    for (const [literal, weight] of partials) product.add(truthOf(gates, literal), weight)
    return sumOf(gates, product)
  }

  private divide(x: Integer, y: Integer): { div: Integer; mod: Integer } {
    const [dividend, divisor] = [this.termOf(x), this.termOf(y)]
    const reach = Math.floor(Math.max(-x.low, x.high) / Math.max(1, y.low))
    const slack = Math.max(-y.low, y.high, 1) - 1
    const div = this.fresh(range(x.low >= 0 && y.low >= 0 ? 0 : -reach, reach))
    const mod = this.defineBy(range(x.low < 0 ? -slack : 0, x.high > 0 ? slack : 0), (remainder) =>
      implies(
        compare(divisor, '!=', 0),
        and([
          compare(minus(dividend, remainder), '=', arithmetic(this.termOf(div), 'times', divisor)),
          compare(abs(remainder), '<', abs(divisor)),
          implies(compare(dividend, '>=', 0), compare(remainder, '>=', 0)),
          implies(compare(dividend, '<=', 0), compare(remainder, '<=', 0)),
        ]),
      ),
    )
    return { div, mod }
  }

  private power(x: Integer, y: Integer): Integer {
    if (y.low < -MAX_EXPONENT || y.high > MAX_EXPONENT) {
      throw new InputError(`an exponent must lie between -${MAX_EXPONENT} and ${MAX_EXPONENT}`)
    }
    const base = this.termOf(x)
    const powers: Term[] = [1]
    while (powers.length <= Math.max(-y.low, y.high))
      powers.push(arithmetic(powers[powers.length - 1], 'times', base))
    const items = Array.from({ length: y.high - y.low + 1 }, (_, i) =>
      y.low + i < 0 ? arithmetic(1, 'div', powers[-y.low - i]) : powers[y.low + i],
    )
    return this.integerOf(element(minus(this.termOf(y), y.low), items))
  }
}

const OPERATIONS: Record<Arithmetic['operator'], (x: number, y: number) => number> = {
  times: (x, y) => x * y,
  div: (x, y) => (y === 0 ? NaN : Number(BigInt(x) / BigInt(y))),
  mod: (x, y) => x % y,
  pow: (x, y) => (y >= 0 || Math.abs(x) === 1 ? Math.round(x ** y) : 0),
}

function isSmall(a: Integer, b: Integer): boolean {
  return a.isUnary && b.isUnary && a.size * (a === b ? 1 : b.size) <= MAX_TABULATED_PAIRS
}
