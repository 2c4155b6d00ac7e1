// A call of a FlatZinc predicate as a constraint. Every argument is read, as the type that is wanted.
import { holds, iff, implies } from '../../csp/build'
import { sizeOf, unionOf, valuesOf, type Domain } from '../../csp/domain'
import type { Constraint, Term, Variable } from '../../csp/model'
import { InputError } from '../../fault'
import { counted } from '../../words'
import { builtins, type Arguments, type SetValue } from './builtins'

export const MAX_ELEMENTS = 1_000_000

export type Value = Term | (SetValue & { kind: 'set'; members: Variable[] })

/** Of these predicates, how many of the first arguments are arrays that must be equally long. */
const PARALLEL_ARRAYS: [RegExp, number][] = [
  [/_lin_|^fzn_disjunctive$/, 2],
  [/^fzn_cumulative$/, 3],
]

export function fail(message: string): never {
  throw new InputError(message)
}

export function elementsOf(domain: Domain): number[] {
  return sizeOf(domain) <= MAX_ELEMENTS ? valuesOf(domain) : fail('a set is limited to 1,000,000 elements')
}

export function asTerm(value: Value | Value[]): Term {
  return Array.isArray(value) || (typeof value === 'object' && value.kind === 'set')
    ? fail('expected a single number or Boolean')
    : value
}

export class Calls {
  private readonly conditions = new Map<Term, Constraint>()

  asCondition(value: Value | Value[]): Constraint {
    const term = asTerm(value)
    if (typeof term === 'number' ? term !== 0 && term !== 1 : term.kind === 'variable' && !term.isBoolean)
      fail(`expected a Boolean, not ${typeof term === 'number' ? term : 'an integer'}`)
    const condition = typeof term === 'number' ? term === 1 : (this.conditions.get(term) ?? holds(term))
    this.conditions.set(term, condition)
    return condition
  }

  /** `evaluate` gives the arguments, which is tried only for a predicate that is known. */
  constraintOf(name: string, evaluate: () => (Value | Value[])[]): Constraint {
    const [, base, form] = /^(.*?)(_reif|_imp)?$/.exec(name) ?? []
    if (!Object.hasOwn(builtins, base))
      fail(
        /float/.test(name)
          ? 'float constraints cannot be turned into clauses; scale them to integers'
          : `the constraint ${name} is not supported`,
      )
    const values = evaluate()
    const count = values.length - Number(form !== undefined)
    let wanted = 0
    function at(place: number): Value | Value[] {
      wanted = Math.max(wanted, place + 1)
      return place < count ? values[place] : fail(`${name} needs more arguments`)
    }
    const listAt = (place: number): Value[] =>
      Array.isArray(at(place))
        ? (at(place) as Value[])
        : fail(`argument ${place + 1} of ${name} must be an array`)
    const asSet = (value: Value | Value[]): SetValue =>
      typeof value === 'object' && 'universe' in value ? value : fail(`${name} needs a set here`)
    const reader: Arguments = {
      count,
      term: (place) => asTerm(at(place)),
      terms: (place) => listAt(place).map(asTerm),
      numbers: (place) =>
        listAt(place).map((value) =>
          typeof value === 'number' ? value : fail(`argument ${place + 1} of ${name} must be fixed numbers`),
        ),
      bool: (place) => this.asCondition(at(place)),
      bools: (place) => listAt(place).map((value) => this.asCondition(value)),
      set: (place) => asSet(at(place)),
      sets: (place) => listAt(place).map(asSet),
      elementsOf: (...sets) => elementsOf(unionOf(sets.flatMap(({ universe }) => universe))),
    }
    const [, arrays = 0] = PARALLEL_ARRAYS.find(([pattern]) => pattern.test(base)) ?? []
    for (let place = 1; place < arrays; place++)
      if (listAt(place).length !== listAt(0).length) fail(`the arrays of ${name} must be equally long`)
    const constraint = builtins[base](reader)
    // Over an empty array, a predicate may have no use for its other arguments.
    if (wanted < count && !values.some((value) => Array.isArray(value) && value.length === 0))
      fail(`${name} has ${counted(count - wanted, 'argument')} too many`)
    return form ? (form === '_reif' ? iff : implies)(this.asCondition(values[count]), constraint) : constraint
  }
}
