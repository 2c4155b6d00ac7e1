// The rules that only count, read as quotas on atoms. An atom is "this variable has this value".
import { contains, sizeOf, valuesOf } from './domain'
import { relates } from './evaluate'
import type { Comparison, Constraint, Count, Csp, Junction, Rule, Term, Variable } from './model'
import { MAX_SHORTFALL_ATOMS, MAX_SHORTFALL_DOMAIN, MAX_SHORTFALL_LOOKS } from './tuning'

/** As a demand, the true atoms must come to at least the amount. As a cap, to at most that. */
export interface Quota {
  /** Missing where it follows from what a variable is. */
  rule?: Rule
  atoms: readonly number[]
  /** What each atom counts for, above 0. Without them, 1. */
  weights?: readonly number[]
  amount: number
}

export interface Quotas {
  demands: Quota[]
  caps: Quota[]
  /** Each variable has exactly one value, so these are both demands and caps. */
  variables: Quota[]
  /** What each atom stands for. */
  meanings: [Variable, number][]
}

/** A constant, and what each true atom adds to it. */
interface Tally {
  constant: number
  weights: Map<number, number>
}

export function quotasOf(csp: Csp): Quotas {
  const atoms = new Atoms(csp.variables)
  const demands: Quota[] = []
  const caps: Quota[] = []
  const withAlternatives: [Count, Rule | undefined][] = []

  function limit({ constant, weights }: Tally, least: number, most: number, rule?: Rule): void {
    const counted = [...weights].filter(([, weight]) => weight !== 0)
    const sign = counted.some(([, weight]) => weight < 0) ? -1 : 1
    if (counted.some(([, weight]) => sign * weight < 0)) return
    const own = counted.map(([, weight]) => sign * weight)
    const quota = {
      rule,
      atoms: counted.map(([atom]) => atom),
      weights: own.every((weight) => weight === 1) ? undefined : own,
    }
    const [low, high] = sign > 0 ? [least - constant, most - constant] : [constant - most, constant - least]
    if (low > 0) demands.push({ ...quota, amount: low })
    if (high < Infinity) caps.push({ ...quota, amount: Math.max(high, 0) })
  }

  function gatherComparison({ left, relation, right }: Comparison, rule?: Rule): void {
    const tally: Tally = { constant: 0, weights: new Map() }
    if (relation === '!=' || !atoms.addTerm(tally, left, 1) || !atoms.addTerm(tally, right, -1)) return
    const least = { '=': 0, '>=': 0, '>': 1, '<=': -Infinity, '<': -Infinity }[relation]
    const most = { '=': 0, '<=': 0, '<': -1, '>=': Infinity, '>': Infinity }[relation]
    limit(tally, least, most, rule)
  }

  function gather(constraint: Constraint, rule?: Rule): void {
    if (typeof constraint === 'boolean') return
    if (constraint.kind === 'and') return constraint.of.forEach((part) => gather(part, rule))
    const banned = atoms.where(constraint, false)
    if (banned) for (const atom of banned) caps.push({ rule, atoms: [atom], amount: 0 })
    else if (constraint.kind === 'compare') gatherComparison(constraint, rule)
    else if (constraint.kind === 'count') {
      const { of, min, max } = constraint
      const tally: Tally = { constant: 0, weights: new Map() }
      if (of.every((part) => atoms.addTruth(tally, part, 1)))
        limit(tally, min, max < of.length ? max : Infinity, rule)
      else if (max < of.length && of.some(isAlternative)) withAlternatives.push([constraint, rule])
    } else if (constraint.kind === 'all-different') {
      const takers = new Map<number, number[]>()
      for (const [value, atom] of [...new Set(constraint.terms)].flatMap((term) => [
        ...(atoms.of(term) ?? []),
      ]))
        if (value !== constraint.except && !takers.get(value)?.push(atom)) takers.set(value, [atom])
      for (const own of takers.values()) caps.push({ rule, atoms: own, amount: 1 })
    }
  }

  for (const rule of csp.rules)
    if (rule.weight === undefined) gather(rule.constraint, rule.isStructural ? undefined : rule)
  const busiestOf = busiestFinder(atoms, demands)
  // Whoever may work on two weekends may work on two Saturdays at most.
  for (const [{ of, max }, rule] of withAlternatives) {
    const tally: Tally = { constant: 0, weights: new Map() }
    if (of.every((part) => atoms.addTruth(tally, busiestOf(part), 1))) limit(tally, -Infinity, max, rule)
  }
  const variables = [...atoms.byValue.values()].map((own) => ({ atoms: [...own.values()], amount: 1 }))
  return { demands, caps, variables, meanings: atoms.meanings }
}

const isAlternative = (test: Constraint): test is Junction => typeof test === 'object' && test.kind === 'or'

/** Makes the function that narrows "this or that" to the one which the demands press on the hardest. */
function busiestFinder(atoms: Atoms, demands: readonly Quota[]): (test: Constraint) => Constraint {
  const pressures = new Float64Array(atoms.meanings.length)
  for (const { atoms: own, weights, amount } of demands)
    if (!weights) for (const atom of own) pressures[atom] = Math.max(pressures[atom], amount / own.length)
  const pressureOn = (test: Constraint): number =>
    atoms.where(test, true)?.reduce((total, atom) => total + pressures[atom], 0) ?? -1
  return (test) =>
    isAlternative(test) ? (test.of.toSorted((a, b) => pressureOn(b) - pressureOn(a))[0] ?? false) : test
}

/** Numbers the atoms. Its methods give up on whatever is more than a sum of tests on single variables. */
class Atoms {
  readonly byValue = new Map<Term, Map<number, number>>()
  readonly meanings: [Variable, number][] = []
  private looks = 0

  constructor(variables: readonly Variable[]) {
    for (const variable of variables) {
      if (sizeOf(variable.domain) > MAX_SHORTFALL_DOMAIN || this.meanings.length > MAX_SHORTFALL_ATOMS)
        continue
      this.byValue.set(
        variable,
        new Map(valuesOf(variable.domain).map((value) => [value, this.meanings.push([variable, value]) - 1])),
      )
    }
  }

  /** The atoms of a variable, by value. */
  of(term: Term): Map<number, number> | undefined {
    const atoms = this.byValue.get(term)
    return (this.looks += atoms?.size ?? 0) <= MAX_SHORTFALL_LOOKS ? atoms : undefined
  }

  /** For a test on one variable: the atoms for which it is `wanted`. */
  where(test: Constraint, wanted: boolean): number[] | undefined {
    if (typeof test === 'boolean') return undefined
    if (test.kind === 'not') return this.where(test.of, !wanted)
    const having = (term: Term, holds: (value: number) => boolean): number[] | undefined => {
      const atoms = this.of(term)
      const found: number[] = []
      atoms?.forEach((atom, value) => holds(value) === wanted && found.push(atom))
      return atoms && found
    }
    if (test.kind === 'member') return having(test.term, (value) => contains(test.domain, value))
    if (test.kind !== 'compare') return undefined
    const { left, relation, right } = test
    return typeof right === 'number' ? having(left, (value) => relates(value, relation, right)) : undefined
  }

  addTruth(tally: Tally, test: Constraint, factor: number): boolean {
    if (typeof test === 'boolean') return this.addTerm(tally, Number(test), factor)
    const atoms = this.where(test, true)
    for (const atom of atoms ?? []) addWeight(tally, atom, factor)
    return atoms !== undefined
  }

  addTerm(tally: Tally, term: Term, factor: number): boolean {
    if (typeof term === 'number') {
      tally.constant += factor * term
      return true
    }
    switch (term.kind) {
      case 'sum':
        return term.terms.every((part, i) => this.addTerm(tally, part, factor * term.weights[i]))
      case 'truth':
        return this.addTruth(tally, term.of, factor)
      case 'element':
        return this.addLookUp(tally, term.index, term.items, factor)
      case 'variable':
        // Clauses do well enough on sums of larger numbers.
        return this.addLookUp(tally, term, [0, 1], factor)
      case 'arithmetic': {
        const { left, operator, right } = term
        const [times, of] = typeof left === 'number' ? [left, right] : [right, left]
        return operator === 'times' && typeof times === 'number' && this.addTerm(tally, of, factor * times)
      }
      default:
        return false
    }
  }

  private addLookUp(tally: Tally, index: Term, items: readonly Term[], factor: number): boolean {
    const atoms = this.of(index)
    for (const [value, atom] of atoms ?? []) {
      const item = items[value]
      if (typeof item !== 'number') return false
      addWeight(tally, atom, factor * item)
    }
    return atoms !== undefined
  }
}

function addWeight({ weights }: Tally, atom: number, weight: number): void {
  weights.set(atom, (weights.get(atom) ?? 0) + weight)
}
