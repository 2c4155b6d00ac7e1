import type { Origin } from '../../cnf/cnf'
import { ENDLESS, inferDomains, isEndless } from '../../csp/bounds'
import { CspBuilder, holds, iff, implies, member } from '../../csp/build'
import { contains, intersect, sizeOf, unionOf, valuesOf, type Domain } from '../../csp/domain'
import type { Assignment, Constraint, Csp, Term, Variable } from '../../csp/model'
import { InputError } from '../../fault'
import { builtins, type Arguments, type SetValue } from './builtins'
import type { Call, Declaration, Expression, FlatZinc } from './syntax'

const MAX_ELEMENTS = 1_000_000

type Value = Term | (SetValue & { kind: 'set'; members: Variable[] })
export type FlatValue = number | boolean | number[]

/** A variable or array that makes up a solution. */
export interface Output {
  name: string
  /** The index ranges of an array. */
  ranges?: Domain[]
  valuesIn(assignment: Assignment): FlatValue[]
}

export interface FlatModel {
  csp: Csp
  outputs: Output[]
}

/** Says where a constraint came from, given its line in the FlatZinc and the compiler's path for it. */
export type Locate = (line: number, path: string | undefined) => Origin | undefined

export function readFlatZinc(model: FlatZinc, locate: Locate): FlatModel {
  // The variables are made first, and the constraints hold them; so new bounds take a second pass.
  const first = new Reader(model, locate, new Map()).read()
  const domains = inferDomains(
    first.csp.variables,
    first.csp.rules.map(({ constraint }) => constraint),
  )
  const endless = [...domains].filter(([, domain]) => isEndless(domain)).map(([variable]) => variable)
  if (endless.length > 0) {
    const { name } = endless.find(({ name }) => !name.startsWith('X_INTRODUCED')) ?? {
      name: 'an intermediate value',
    }
    throw new InputError(`no bounds can be found for ${name}; give it a domain, as in "var 0..100"`)
  }
  return domains.size === 0
    ? first
    : new Reader(model, locate, new Map([...domains].map(([{ index }, domain]) => [index, domain]))).read()
}

const annotation = (annotations: Expression[], name: string): Expression[] | undefined => {
  const found = annotations.find((one) => typeof one === 'object' && 'name' in one && one.name === name)
  return found === undefined ? undefined : ((found as Partial<Call>).args ?? [])
}

class Reader {
  private readonly csp = new CspBuilder()
  private readonly values = new Map<string, Value | Value[]>()
  private readonly conditions = new Map<Term, Constraint>()
  private line = 1

  constructor(
    private readonly model: FlatZinc,
    private readonly locate: Locate,
    private readonly inferred: ReadonlyMap<number, Domain>,
  ) {}

  read(): FlatModel {
    const { declarations, constraints, goal } = this.model
    const declared = new Map(declarations.map((declaration) => [declaration.name, declaration]))
    const shown = declarations.filter(
      ({ annotations }) => annotation(annotations, 'output_var') ?? annotation(annotations, 'output_array'),
    )
    const titles = this.titlesOf(shown, declared)
    const twins = this.booleanTwins(declared, titles)
    for (const declaration of declarations)
      if (!twins.has(declaration.name)) this.declare(declaration, titles.get(declaration.name))
    for (const [name, twin] of twins) this.values.set(name, this.evaluate(twin))
    for (const declaration of declarations)
      if (declaration.value !== undefined) this.alias(declaration, declaration.value)

    for (const { name, args, line, annotations } of constraints) {
      this.line = line
      if (name === 'bool2int' && twins.has(nameOf(args[1]))) continue
      const [path] = annotation(annotations, 'mzn_path') ?? []
      const origin = this.locate(
        line,
        typeof path === 'object' && path.kind === 'string' ? path.text : undefined,
      )
      if (origin) this.csp.require(origin, this.constraintOf(name, args))
      else this.csp.define({ id: 'model', label: 'Declarations' }, this.constraintOf(name, args))
    }
    this.line = goal.line
    if (goal.direction && goal.objective !== undefined)
      this.csp.objective = { direction: goal.direction, term: this.asTerm(this.evaluate(goal.objective)) }
    return { csp: this.csp, outputs: shown.map((declaration) => this.outputOf(declaration)) }
  }

  /** The variables that a solution shows, each with the name to give its Boolean variables. */
  private titlesOf(shown: Declaration[], declared: Map<string, Declaration>): Map<string, string> {
    const titles = new Map<string, string>()
    const visit = (name: string, title: string): void => {
      if (titles.has(name)) return
      titles.set(name, title)
      const value = declared.get(name)?.value
      if (typeof value === 'object' && value.kind === 'array')
        value.items.forEach((item, i) => visit(nameOf(item), `${title}[${i + 1}]`))
      else visit(nameOf(value), title)
    }
    for (const { name, value } of shown) {
      // The compiler renames arrays of several dimensions, but the path of an element still has the name.
      const element =
        typeof value === 'object' && value.kind === 'array'
          ? declared.get(nameOf(value.items.find(nameOf)))
          : undefined
      const path = JSON.stringify(annotation(element?.annotations ?? [], 'mzn_path') ?? '')
      visit(name, (name.startsWith('X_INTRODUCED') && /\|id\|(\w+);/.exec(path)?.[1]) || name)
    }
    return titles
  }

  /** An integer that is only a Boolean's 0 or 1 can be that very variable. */
  private booleanTwins(
    declared: Map<string, Declaration>,
    titles: Map<string, string>,
  ): Map<string, Expression> {
    const twins = new Map<string, Expression>()
    const calls = this.model.constraints.filter(({ name }) => name === 'bool2int')
    const uses = new Map<string, number>()
    for (const { args } of calls) uses.set(nameOf(args[1]), (uses.get(nameOf(args[1])) ?? 0) + 1)
    for (const { args } of calls) {
      const [flag, number] = args.map((argument) => declared.get(nameOf(argument)))
      const arePlain = [flag, number].every(
        (one) => one?.isVariable && one.value === undefined && one.length === undefined,
      )
      if (
        !number ||
        !arePlain ||
        flag?.type !== 'bool' ||
        number.type !== 'int' ||
        titles.has(number.name) ||
        uses.get(number.name) !== 1
      )
        continue
      if ([0, 1].every((value) => contains(number.domain ?? ENDLESS, value))) twins.set(number.name, args[0])
    }
    return twins
  }

  private declare(
    { name, type, domain, length, isVariable, value, line }: Declaration,
    title: string | undefined,
  ): void {
    this.line = line
    if (type === 'float' && isVariable)
      throw this.error(
        `${title ?? 'the model'} needs float variables, and clauses can hold only finitely many values; scale them to integers`,
      )
    if (value !== undefined) return
    const variable = (suffix: string, isBoolean: boolean): Variable => {
      const own = isBoolean
        ? ([[0, 1]] as const)
        : (this.inferred.get(this.csp.variables.length) ?? domain ?? ENDLESS)
      if (this.csp.variables.length > 5 * MAX_ELEMENTS)
        throw this.error('the model has more than the limit of 5,000,000 variables')
      return this.csp.variable({
        name: (title ?? name) + suffix,
        domain: own,
        isBoolean,
        isHelper: title === undefined,
      })
    }
    const make = (suffix: string): Value => {
      if (type !== 'set') return variable(suffix, type === 'bool')
      if (!domain) throw this.error(`the set ${title ?? name} needs a range for its elements`)
      const members = new Map(
        this.elementsOf(domain).map((element) => [element, variable(`${suffix}∋${element}`, true)]),
      )
      return {
        kind: 'set',
        universe: domain,
        isFixed: false,
        members: [...members.values()],
        has: (element) => this.asCondition(members.get(element) ?? 0),
      }
    }
    if ((length ?? 0) > MAX_ELEMENTS) throw this.error('an array is limited to 1,000,000 elements')
    this.values.set(
      name,
      length === undefined ? make('') : Array.from({ length }, (_, i) => make(`[${i + 1}]`)),
    )
  }

  private alias({ name, type, domain, isVariable, line }: Declaration, expression: Expression): void {
    this.line = line
    if (type === 'float') return
    const value = this.evaluate(expression)
    this.values.set(name, value)
    for (const item of isVariable && domain ? [value].flat() : []) {
      const origin = { id: 'model', label: 'Declarations' }
      if (typeof item !== 'object' || item.kind !== 'set') this.csp.define(origin, member(item, domain ?? []))
      else
        for (const element of this.elementsOf(item.universe))
          if (!contains(domain ?? [], element)) this.csp.define(origin, implies(item.has(element), false))
    }
  }

  private constraintOf(name: string, args: Expression[]): Constraint {
    const [, base, form] = /^(.*?)(_reif|_imp)?$/.exec(name) ?? []
    if (!Object.hasOwn(builtins, base))
      throw this.error(
        /float/.test(name)
          ? 'float constraints cannot be turned into clauses; scale them to integers'
          : `the constraint ${name} is not supported`,
      )
    const values = args.map((argument) => this.evaluate(argument))
    const at = (place: number): Value | Value[] => values[place] ?? this.fail(`${name} needs more arguments`)
    const listAt = (place: number): Value[] =>
      Array.isArray(at(place))
        ? (at(place) as Value[])
        : this.fail(`argument ${place + 1} of ${name} must be an array`)
    const asSet = (value: Value | Value[]): SetValue =>
      typeof value === 'object' && 'universe' in value ? value : this.fail(`${name} needs a set here`)
    const reader: Arguments = {
      count: args.length - Number(form !== undefined),
      term: (place) => this.asTerm(at(place)),
      terms: (place) => listAt(place).map((value) => this.asTerm(value)),
      numbers: (place) =>
        listAt(place).map((value) =>
          typeof value === 'number'
            ? value
            : this.fail(`argument ${place + 1} of ${name} must be fixed numbers`),
        ),
      bool: (place) => this.asCondition(at(place)),
      bools: (place) => listAt(place).map((value) => this.asCondition(value)),
      set: (place) => asSet(at(place)),
      sets: (place) => listAt(place).map(asSet),
      elementsOf: (...sets) => this.elementsOf(unionOf(sets.flatMap(({ universe }) => universe))),
    }
    if (base.includes('_lin_') && listAt(0).length !== listAt(1).length)
      throw this.error(`${name} needs a coefficient for each variable`)
    const constraint = builtins[base](reader)
    return form ? (form === '_reif' ? iff : implies)(reader.bool(reader.count), constraint) : constraint
  }

  private evaluate(expression: Expression): Value | Value[] {
    if (typeof expression !== 'object') return Number(expression)
    if (expression.kind === 'array') return expression.items.flatMap((item) => this.evaluate(item))
    if (expression.kind === 'set')
      return {
        kind: 'set',
        universe: expression.domain,
        isFixed: true,
        members: [],
        has: (element) => contains(expression.domain, element),
      }
    if (expression.kind !== 'name') throw this.error(`a ${expression.kind} cannot be turned into clauses`)
    const value = this.values.get(expression.name)
    const found =
      expression.index === undefined ? value : Array.isArray(value) ? value[expression.index - 1] : undefined
    return found ?? this.fail(`${expression.name} is not declared, or has no such element`)
  }

  private outputOf({ name, type, annotations, line }: Declaration): Output {
    this.line = line
    const items = [this.values.get(name) ?? []].flat()
    const [indices] = annotation(annotations, 'output_array') ?? []
    const read = (item: Value, assignment: Assignment): FlatValue => {
      if (typeof item === 'object' && item.kind === 'set')
        return valuesOf(item.universe).filter(
          (_, i) => item.isFixed || assignment[item.members[i].index] === 1,
        )
      const value = typeof item === 'number' ? item : assignment[(item as Variable).index]
      return type === 'bool' ? value === 1 : value
    }
    return {
      name,
      ranges:
        indices === undefined
          ? undefined
          : [this.evaluate(indices)]
              .flat()
              .map((set) => intersect((set as SetValue).universe ?? [], ENDLESS)),
      valuesIn: (assignment) => items.map((item) => read(item, assignment)),
    }
  }

  private elementsOf(domain: Domain): number[] {
    return sizeOf(domain) <= MAX_ELEMENTS
      ? valuesOf(domain)
      : this.fail('a set is limited to 1,000,000 elements')
  }

  private asTerm(value: Value | Value[]): Term {
    return Array.isArray(value) || (typeof value === 'object' && value.kind === 'set')
      ? this.fail('expected a single number or Boolean')
      : value
  }

  private asCondition(value: Value | Value[]): Constraint {
    const term = this.asTerm(value)
    const condition = typeof term === 'number' ? term === 1 : (this.conditions.get(term) ?? holds(term))
    this.conditions.set(term, condition)
    return condition
  }

  private fail(message: string): never {
    throw this.error(message)
  }

  private error(message: string): InputError {
    return new InputError(message, { line: this.line })
  }
}

function nameOf(expression: Expression | undefined): string {
  return typeof expression === 'object' && expression.kind === 'name' ? expression.name : ''
}
