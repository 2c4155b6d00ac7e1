// Finds bounds for terms, and from the constraints that must hold, for variables declared without any.
import { highest, intersect, lowest, range, type Domain, type Range } from './domain'
import type { Constraint, Term, Variable } from './model'
import { MAX_BOUND_ROUNDS } from './tuning'

const ANY: Range = [-Infinity, Infinity]

export const isEndless = (domain: Domain): boolean =>
  domain.length > 0 && !Number.isFinite(highest(domain) - lowest(domain))

/** New domains for the endless variables. One that is still endless has no bound that could be found. */
export function inferDomains(
  variables: readonly Variable[],
  constraints: readonly Constraint[],
): Map<Variable, Domain> {
  const domains = new Map(
    variables.filter(({ domain }) => isEndless(domain)).map((variable) => [variable, variable.domain]),
  )
  let hasChanged = domains.size > 0

  const soFar = (term: Term): Range => boundsOf(term, domains)

  function narrow(term: Term, [low, high]: Range): void {
    if (typeof term === 'number') return
    if (term.kind === 'variable') {
      const old = domains.get(term)
      if (!old || (low <= lowest(old) && highest(old) <= high)) return
      domains.set(term, intersect(old, range(Math.ceil(low), Math.floor(high))))
      hasChanged = true
    } else if (term.kind === 'sum') {
      const parts = term.terms.map((part, i) => product(soFar(part), [term.weights[i], term.weights[i]]))
      term.terms.forEach((part, i) => {
        const weight = term.weights[i]
        if (weight === 0 || typeof part === 'number' || (part.kind === 'variable' && !domains.has(part)))
          return
        const others = total(parts.toSpliced(i, 1))
        const [from, to] = [(low - others[1]) / weight, (high - others[0]) / weight]
        narrow(part, weight > 0 ? [from, to] : [to, from])
      })
    } else if (term.kind === 'abs') narrow(term.of, [-high, high])
    else if (term.kind === 'max' || term.kind === 'min')
      for (const part of term.terms) narrow(part, term.kind === 'max' ? [-Infinity, high] : [low, Infinity])
    else if (term.kind === 'element') narrow(term.index, [0, term.items.length - 1])
    else if (term.kind === 'arithmetic' && term.operator === 'times') {
      // A factor is no larger than the product, unless the other factor may be 0.
      const isNonZero = ([from, to]: Range): boolean => from > 0 || to < 0
      for (const [own, other] of [
        [term.left, term.right],
        [term.right, term.left],
      ]) {
        const size =
          own === other
            ? Math.sqrt(Math.max(high, 0))
            : isNonZero([low, high]) || isNonZero(soFar(other))
              ? reach([low, high])
              : Infinity
        narrow(own, [-size, size])
      }
    }
  }

  function apply(constraint: Constraint): void {
    if (typeof constraint === 'boolean') return
    if (constraint.kind === 'and') constraint.of.forEach(apply)
    else if (constraint.kind === 'member')
      narrow(constraint.term, [lowest(constraint.domain), highest(constraint.domain)])
    else if (constraint.kind === 'table' && constraint.allowed) {
      constraint.terms.forEach((term, i) =>
        narrow(
          term,
          constraint.rows.reduce<Range>(
            ([low, high], row) => [Math.min(low, row[i]), Math.max(high, row[i])],
            [Infinity, -Infinity],
          ),
        ),
      )
    } else if (constraint.kind === 'compare' && constraint.relation !== '!=') {
      const { left, right, relation } = constraint
      const gap: Range = {
        '=': [0, 0],
        '<': [-Infinity, -1],
        '<=': [-Infinity, 0],
        '>': [1, Infinity],
        '>=': [0, Infinity],
      }[relation] as unknown as Range
      narrow(left, total([soFar(right), gap]))
      narrow(right, total([soFar(left), [-gap[1], -gap[0]]]))
    }
  }

  for (let round = 0; hasChanged && round < MAX_BOUND_ROUNDS; round++) {
    hasChanged = false
    constraints.forEach(apply)
  }
  return domains
}

/** No value of the term lies outside these. `domains` take the place of the variables' own. */
export function boundsOf(term: Term, domains?: ReadonlyMap<Variable, Domain>): Range {
  if (typeof term === 'number') return [term, term]
  const within = (part: Term): Range => boundsOf(part, domains)
  switch (term.kind) {
    case 'variable': {
      const domain = domains?.get(term) ?? term.domain
      return domain.length > 0 ? [lowest(domain), highest(domain)] : [0, 0]
    }
    case 'truth':
      return [0, 1]
    case 'sum':
      return total(term.terms.map((part, i) => product(within(part), [term.weights[i], term.weights[i]])))
    case 'abs':
      return [0, reach(within(term.of))]
    case 'min':
    case 'max':
      return term.terms
        .map(within)
        .reduce((a, b) => [Math[term.kind](a[0], b[0]), Math[term.kind](a[1], b[1])])
    case 'element':
      return term.items.length === 0
        ? [0, 0]
        : term.items.map(within).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])])
    case 'arithmetic': {
      const [left, right] = [within(term.left), within(term.right)]
      if (term.operator === 'times') return product(left, right)
      const size = {
        div: reach(left),
        mod: Math.min(reach(left), reach(right)),
        pow: Math.max(1, reach(left) ** Math.max(0, right[1])) || 1,
      }[term.operator]
      return [left[0] >= 0 && right[0] >= 0 ? 0 : -size, size]
    }
  }
}

export const ENDLESS: Domain = [ANY]

const reach = ([low, high]: Range): number => Math.max(Math.abs(low), Math.abs(high))
const total = (ranges: Range[]): Range => ranges.reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0])

function product(a: Range, b: Range): Range {
  const corners = a.flatMap((x) => b.map((y) => (x === 0 || y === 0 ? 0 : x * y)))
  return [Math.min(...corners), Math.max(...corners)]
}
