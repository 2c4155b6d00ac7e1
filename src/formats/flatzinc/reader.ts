import type { Origin } from '../../cnf/cnf'
import { ENDLESS, inferDomains, isEndless } from '../../csp/bounds'
import { CspBuilder, implies, member } from '../../csp/build'
import { contains, highest, intersect, lowest, range, sizeOf, valuesOf, type Domain } from '../../csp/domain'
import type { Assignment, Csp, Rule, Variable } from '../../csp/model'
import { InputError } from '../../fault'
import { counted } from '../../words'
import { annotation } from './annotations'
import { asTerm, Calls, elementsOf, fail, MAX_ELEMENTS, type Value } from './arguments'
import type { SetValue } from './builtins'
import { matrixOf } from './matrices'
import { booleanTwins, isShown, nameOf, titlesOf } from './names'
import type { Declaration, Expression, FlatZinc } from './syntax'

/** How far a variable without bounds is followed, where any solution will do. */
const LOOSE_REACH = 2 ** 16
const DECLARATIONS = { id: 'model', label: 'Declarations' }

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

/** Says where a constraint came from, given its place in the FlatZinc and the compiler's path for it. */
export type Locate = (
  constraint: FlatZinc['constraints'][number],
  path: string | undefined,
) => Origin | undefined

export function readFlatZinc(model: FlatZinc, locate: Locate): FlatModel {
  return readWithBounds(model, locate, (endless) => {
    const named = endless.find(({ name }) => !name.startsWith('X_INTRODUCED'))
    const name = named?.name ?? 'an intermediate value'
    throw new InputError(`no bounds can be found for ${name}; give it a domain, as in "var 0..100"`)
  })
}

/**
 * For a model that may lack bounds. A solution of `narrower` is one of the model. If some variable had
 * to be given bounds, `wider` goes without the rules on those, so the model has no solution if it has none.
 */
export function readLoosely(model: FlatZinc, locate: Locate): { narrower: Csp; wider?: Csp } {
  const loose = new Set<number>()
  const { csp, rulesOn } = readWithBounds(model, locate, (endless) =>
    endless.forEach(({ index }) => loose.add(index)),
  )
  if (loose.size === 0) return { narrower: csp }
  const doubtful = rulesOn(loose)
  return {
    narrower: csp,
    wider: { variables: csp.variables, rules: csp.rules.filter((rule) => !doubtful.has(rule)) },
  }
}

type Reading = FlatModel & { rulesOn(variables: ReadonlySet<number>): Set<Rule> }

function readWithBounds(
  model: FlatZinc,
  locate: Locate,
  onEndless: (variables: Variable[]) => void,
): Reading {
  // The variables are made first, and the constraints hold them; so new bounds take a second pass.
  const first = new Reader(model, locate, new Map()).read()
  const domains = inferDomains(
    first.csp.variables,
    first.csp.rules.map(({ constraint }) => constraint),
  )
  if (domains.size === 0) return first
  const endless = [...domains].filter(([, domain]) => isEndless(domain)).map(([variable]) => variable)
  if (endless.length > 0) onEndless(endless)
  const bounds = [...domains].map(
    ([{ index }, domain]) => [index, isEndless(domain) ? near(domain) : domain] as const,
  )
  return new Reader(model, locate, new Map(bounds)).read()
}

/** The part of an endless domain that is close to its one bound, or to 0. */
function near(domain: Domain): Domain {
  const centre = Math.min(Math.max(0, lowest(domain)), highest(domain))
  return intersect(domain, range(centre - LOOSE_REACH, centre + LOOSE_REACH))
}

class Reader {
  private readonly csp = new CspBuilder()
  private readonly values = new Map<string, Value | Value[]>()
  private readonly calls = new Calls()
  /** What each rule is about. */
  private readonly subjects: Expression[][] = []
  private readonly defined = new Map<Rule, Variable>()
  private line = 1

  constructor(
    private readonly model: FlatZinc,
    private readonly locate: Locate,
    private readonly inferred: ReadonlyMap<number, Domain>,
  ) {}

  read(): Reading {
    try {
      return { ...this.readItems(), rulesOn: (variables) => this.rulesOn(variables) }
    } catch (error) {
      if (error instanceof InputError) error.place.line ??= this.line
      throw error
    }
  }

  private rulesOn(variables: ReadonlySet<number>): Set<Rule> {
    const isAmong = (value: Value): boolean =>
      typeof value === 'object' && value.kind === 'variable' && variables.has(value.index)
    return new Set(
      this.csp.rules.filter((_, i) => this.subjects[i].flatMap((one) => this.evaluate(one)).some(isAmong)),
    )
  }

  private readItems(): FlatModel {
    const { declarations, constraints, goal } = this.model
    const declared = new Map<string, Declaration>()
    for (const declaration of declarations) {
      this.line = declaration.line
      if (declared.has(declaration.name)) fail(`${declaration.name} is declared twice`)
      declared.set(declaration.name, declaration)
    }
    const shown = declarations.filter(isShown)
    const titles = titlesOf(shown, declared)
    const twins = booleanTwins(constraints, declared, titles)
    for (const declaration of declarations)
      if (!twins.has(declaration.name)) this.declare(declaration, titles.get(declaration.name))
    for (const [name, twin] of twins) this.values.set(name, this.evaluate(twin))
    for (const declaration of declarations)
      if (declaration.value !== undefined) this.alias(declaration, declaration.value)

    for (const call of constraints) {
      const { name, args, line, annotations } = call
      this.line = line
      if (name === 'bool2int' && args.length === 2 && twins.has(nameOf(args[1]))) continue
      const [path] = annotation(annotations, 'mzn_path') ?? []
      const origin = this.locate(
        call,
        typeof path === 'object' && path.kind === 'string' ? path.text : undefined,
      )
      const constraint = this.calls.constraintOf(name, () => args.map((argument) => this.evaluate(argument)))
      if (origin) this.csp.require(origin, constraint)
      else this.csp.define(DECLARATIONS, constraint)
      this.subjects.push(args)
      this.noteDefined(annotations)
    }
    this.line = goal.line
    if (goal.direction && goal.objective !== undefined)
      this.csp.objective = { direction: goal.direction, term: asTerm(this.evaluate(goal.objective)) }
    const outputs = shown.map((declaration) => this.outputOf(declaration))
    const matrices = outputs.flatMap(({ name, ranges = [] }, i) =>
      matrixOf(this.values.get(name), ranges.length > 1 ? sizeOf(ranges[0]) : shown[i].rowCount),
    )
    this.csp.advice = { flattening: { defined: this.defined, matrices } }
    return { csp: this.csp, outputs }
  }

  /** Of the last rule. An annotation is a hint, so one that makes no sense is passed over. */
  private noteDefined(annotations: Expression[]): void {
    const value = this.values.get(nameOf(annotation(annotations, 'defines_var')?.[0]))
    if (typeof value === 'object' && 'index' in value && value.kind === 'variable')
      this.defined.set(this.csp.rules[this.csp.rules.length - 1], value)
  }

  private declare(
    { name, type, domain, length, isVariable, value, line }: Declaration,
    title: string | undefined,
  ): void {
    this.line = line
    if (type === 'float' && isVariable)
      fail(
        `${title ?? 'the model'} needs float variables, and clauses can hold only finitely many values; scale them to integers`,
      )
    if (value !== undefined) return
    if (!isVariable) fail(`the parameter ${name} has no value`)
    const variable = (suffix: string, isBoolean: boolean): Variable => {
      const own = isBoolean
        ? ([[0, 1]] as const)
        : (this.inferred.get(this.csp.variables.length) ?? domain ?? ENDLESS)
      if (this.csp.variables.length > 5 * MAX_ELEMENTS)
        fail('the model has more than the limit of 5,000,000 variables')
      return this.csp.variable({
        name: (title ?? name) + suffix,
        domain: own,
        isBoolean,
        isHelper: title === undefined,
      })
    }
    const make = (suffix: string): Value => {
      if (type !== 'set') return variable(suffix, type === 'bool')
      if (!domain) fail(`the set ${title ?? name} needs a range for its elements`)
      const members = new Map(
        elementsOf(domain).map((element) => [element, variable(`${suffix}∋${element}`, true)]),
      )
      return {
        kind: 'set',
        universe: domain,
        isFixed: false,
        members: [...members.values()],
        has: (element) => this.calls.asCondition(members.get(element) ?? 0),
      }
    }
    if ((length ?? 0) > MAX_ELEMENTS) fail('an array is limited to 1,000,000 elements')
    this.values.set(
      name,
      length === undefined ? make('') : Array.from({ length }, (_, i) => make(`[${i + 1}]`)),
    )
  }

  private alias({ name, type, domain, length, isVariable, line }: Declaration, expression: Expression): void {
    this.line = line
    if (type === 'float') return
    const value = this.evaluate(expression)
    if ((Array.isArray(value) ? value.length : undefined) !== length)
      fail(
        `${name} must be ${length === undefined ? 'a single value' : `an array of ${counted(length, 'element')}`}`,
      )
    this.values.set(name, value)
    if (!isVariable || !domain) return
    for (const item of [value].flat()) {
      if (typeof item !== 'object' || item.kind !== 'set') this.csp.define(DECLARATIONS, member(item, domain))
      else
        for (const element of elementsOf(item.universe))
          if (!contains(domain, element)) this.csp.define(DECLARATIONS, implies(item.has(element), false))
    }
    while (this.subjects.length < this.csp.rules.length) this.subjects.push([expression])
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
    if (expression.kind !== 'name') fail(`a ${expression.kind} cannot be turned into clauses`)
    const value = this.values.get(expression.name)
    const found =
      expression.index === undefined ? value : Array.isArray(value) ? value[expression.index - 1] : undefined
    return found ?? fail(`${expression.name} is not declared, or has no such element`)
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
}
