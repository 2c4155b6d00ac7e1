// The expressions of the general form. Every one is a list: `x` is all of an array, `x[1,*]` one row.
import { Budget, COST } from '../../csp/budget'
import * as build from '../../csp/build'
import type { Constraint, Relation, Term } from '../../csp/model'
import { InputError } from '../../fault'
import { indicesOf, NAME, type Scope } from './declarations'

const MAX_NESTING = 200
export const TOKEN = new RegExp(`${NAME.source}|\\d+(?:\\.\\d+)?|[<>=!]=|<>|\\S`, 'gu')
const RELATIONS = new Map<string, Relation>([
  ['=', '='],
  ['==', '='],
  ['!=', '!='],
  ['<>', '!='],
  ['≠', '!='],
  ['<', '<'],
  ['>', '>'],
  ['<=', '<='],
  ['≤', '<='],
  ['>=', '>='],
  ['≥', '>='],
])
const FUNCTIONS = new Map<string, (terms: Term[]) => Term | Term[]>([
  ['sum', (terms) => build.sum(terms)],
  ['min', build.min],
  ['max', build.max],
  ['abs', (terms) => terms.map(build.abs)],
])

export function readTerms(text: string, scope: Scope): Term[] {
  return new Parser(text, scope).whole()
}

export function readTerm(text: string, scope: Scope): Term {
  return single(readTerms(text, scope))
}

/** A condition on a list holds if it does for every element. */
export function readCondition(text: string, scope: Scope): Constraint {
  return allHold(readTerms(text, scope))
}

function single(terms: Term[]): Term {
  if (terms.length === 1) return terms[0]
  throw new InputError(
    `this stands for ${terms.length} values where one is needed; pick an element, or use sum(…)`,
  )
}

export function conditionOf(term: Term): Constraint {
  if (typeof term !== 'number' && (term.kind === 'truth' || (term.kind === 'variable' && term.isBoolean)))
    return build.holds(term)
  throw new InputError('expected a condition, such as x < 3, not a number')
}

const allHold = (terms: Term[]): Constraint =>
  terms.length === 1 ? conditionOf(terms[0]) : build.and(terms.map(conditionOf))

/** Element by element; a single value goes with every element of the other list. */
export function paired<T>(left: Term[], right: Term[], combine: (a: Term, b: Term) => T): T[] {
  if (left.length === 1) return right.map((term) => combine(left[0], term))
  if (right.length === 1 || right.length === left.length)
    return left.map((term, i) => combine(term, right[i] ?? right[0]))
  throw new InputError(`a list of ${left.length} does not go with a list of ${right.length}`)
}

class Parser {
  private readonly tokens: string[]
  private at = 0
  private depth = 0
  /** A short text can stand for millions of terms, so they are counted as they are made. */
  private readonly budget: Budget

  constructor(
    text: string,
    private readonly scope: Scope,
  ) {
    this.tokens = text.replaceAll('−', '-').match(TOKEN) ?? []
    this.budget = new Budget(scope.budget.left)
  }

  whole(): Term[] {
    if (this.tokens.length === 0) throw new InputError('fill in the blank')
    const terms = this.list()
    if (this.at < this.tokens.length) throw this.unexpected('an operator')
    return terms
  }

  private list(): Term[] {
    const lists = [this.junction('or')]
    while (this.accept(',')) lists.push(this.junction('or'))
    return lists.flat()
  }

  private junction(word: 'or' | 'and'): Term[] {
    const parts = []
    do parts.push(word === 'or' ? this.junction('and') : this.comparison())
    while (this.accept(word))
    return parts.length === 1 ? parts[0] : [build.truth(build[word](parts.map(allHold)))]
  }

  private comparison(): Term[] {
    if (this.accept('not')) return [build.truth(build.not(allHold(this.nested(() => this.comparison()))))]
    const left = this.sum()
    const relation = RELATIONS.get(this.tokens[this.at])
    if (!relation) return left
    this.at++
    return paired(left, this.sum(), (a, b) => build.truth(build.compare(a, relation, b)))
  }

  private sum(): Term[] {
    const [parts, signs] = [[this.product()], [1]]
    let longest = parts[0]
    for (let sign; (sign = this.accept('+', '-'));) {
      const part = this.product()
      longest = paired(longest, part, (first) => first)
      this.budget.spend(longest.length * 2 * COST.slot)
      parts.push(part)
      signs.push(sign === '+' ? 1 : -1)
    }
    if (parts.length === 1) return parts[0]
    this.budget.spend(longest.length * (COST.node + parts.length * COST.slot))
    return longest.map((_, i) =>
      build.sum(
        parts.map((part) => part[i] ?? part[0]),
        signs,
      ),
    )
  }

  private product(): Term[] {
    let terms = this.nested(() => this.factor())
    for (let sign; (sign = this.accept('*', '×', 'div', 'mod'));) {
      const operator = sign === 'div' || sign === 'mod' ? sign : 'times'
      terms = paired(
        terms,
        this.nested(() => this.factor()),
        (a, b) =>
          operator === 'times' && typeof a === 'number'
            ? build.sum([b], [a])
            : build.arithmetic(a, operator, b),
      )
      this.budget.spend(terms.length * 2 * COST.node)
    }
    return terms
  }

  private factor(): Term[] {
    if (this.accept('-'))
      return this.nested(() => this.factor()).map((term) =>
        typeof term === 'number' ? 0 - term : build.sum([term], [-1]),
      )
    if (this.accept('(')) return this.closedBy(')', this.list())
    const token = this.tokens[this.at] ?? ''
    if (!/^[\p{L}\d_]/u.test(token)) throw this.unexpected('a name or a number')
    this.at++
    if (/^\d/.test(token)) {
      if (!/^\d{1,15}$/.test(token))
        throw new InputError(`${token} is not a whole number of at most 15 digits`)
      return [Number(token)]
    }
    const apply = FUNCTIONS.get(token.toLowerCase())
    if (apply && this.accept('(')) return [apply(this.closedBy(')', this.list()))].flat()
    return this.named(token)
  }

  private named(name: string): Term[] {
    const { arrays, valueNumbers } = this.scope
    const array = arrays.get(name)
    if (!array) {
      const value = valueNumbers.get(name)
      if (value !== undefined) return [value]
      if (name === 'true' || name === 'false') return [build.truth(name === 'true')]
      throw new InputError(`there is no variable or value called "${name}"`)
    }
    if (!this.accept('[')) return array.variables
    const wanted: (Term | undefined)[] = []
    do wanted.push(this.accept('*') ? undefined : single(this.sum()))
    while (this.accept(','))
    this.closedBy(']', [])
    const [index] = wanted
    if (array.sizes.length === 1 && wanted.length === 1 && typeof index === 'object')
      return [build.element(build.minus(index, 1), array.variables)]
    const { sizes, variables } = array
    const isInside = (place: Term | undefined, axis: number): place is number | undefined =>
      place === undefined || (typeof place === 'number' && place >= 1 && place <= sizes[axis])
    if (wanted.length === sizes.length && wanted.every(isInside))
      return indicesOf(sizes, wanted).map(
        (at) => variables[at.reduce((offset, one, axis) => offset * sizes[axis] + one - 1, 0)],
      )
    throw new InputError(
      array.sizes.length > 0
        ? `${name} has indices from 1 up to [${array.sizes}], or * for all`
        : `${name} is not an array`,
    )
  }

  private nested(read: () => Term[]): Term[] {
    if (++this.depth > MAX_NESTING) throw new InputError(`nested more than ${MAX_NESTING} levels deep`)
    const terms = read()
    this.depth--
    this.budget.spend(terms.length * COST.node)
    return terms
  }

  private closedBy(bracket: string, terms: Term[]): Term[] {
    if (!this.accept(bracket)) throw this.unexpected(`"${bracket}"`)
    return terms
  }

  private accept(...tokens: string[]): string | undefined {
    return tokens.includes(this.tokens[this.at]?.toLowerCase())
      ? this.tokens[this.at++].toLowerCase()
      : undefined
  }

  private unexpected(expected: string): InputError {
    const found = this.tokens[this.at]
    return new InputError(
      found === '/'
        ? 'for whole-number division write div'
        : `expected ${expected} but found ${found ? `"${found}"` : 'the end'}`,
    )
  }
}
