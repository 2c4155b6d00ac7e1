// Counting without listing. Once some variables have values, the open clauses often fall into parts that
// share no variable; their counts multiply, and a part that comes up again is looked up. The solver rules
// out every branch without a model first, which also makes it sound to use what its learned clauses imply.
//
// Follows Sang et al., "Combining Component Caching and Clause Learning for Effective Model Counting" (2004).
import type { Cnf } from '../cnf/cnf'
import { isTrue, type Literal, type Model, type Variable } from '../cnf/literal'
import { Solver, type Status } from './solver'
import { CACHE_ENTRY_CHARACTERS, CONFLICTS_BETWEEN_PAUSES, MAX_CACHED_CHARACTERS } from './tuning'

/** Will do where no variable lies outside those being split. */
const NO_MODEL: Model = new Uint8Array(0)

export interface Component {
  /** A stretch of the variables that it was split from, in any order. */
  variables: Int32Array
  /** The open variables and the shortened clauses, which together say what the part is. */
  key: string | undefined
  /** The projected variable in most open clauses, or 0 if none is projected. */
  branch: Variable
  /** Whether it is a single clause. */
  isClause: boolean
}

/** Returns the count, or undefined if it was stopped. */
export type PausingCount = Generator<void, bigint | undefined>

/** A count in progress. It yields each count that it depends on, and is given that one's result. */
type Counting = Generator<Counting | 'pause', bigint | undefined, bigint | undefined>

export class ComponentCounter {
  readonly solver: Solver
  private readonly clausesOf: number[][]
  private readonly clauses: Int32Array[]
  private readonly isProjected: Uint8Array
  private readonly variableStamps: Float64Array
  private readonly scopeStamps: Float64Array
  private readonly clauseStamps: Float64Array
  private readonly uses: Int32Array
  private readonly variables: Int32Array
  private readonly cache = new Map<string, bigint>()
  private path: Literal[] = []
  private cachedCharacters = 0
  /** In the keys of the components along the path. */
  private heldCharacters = 0
  private stamp = 0

  constructor(
    cnf: Cnf,
    projection: readonly Variable[],
    private readonly shouldStop: () => boolean,
  ) {
    const size = cnf.variableCount + 1
    this.solver = new Solver({ shouldStop }).addCnf(cnf)
    this.clauses = [...cnf.clauses()]
    this.clausesOf = Array.from({ length: size }, () => [])
    this.clauses.forEach((clause, index) => clause.forEach((l) => this.clausesOf[Math.abs(l)].push(index)))
    this.isProjected = new Uint8Array(size)
    for (const variable of projection) this.isProjected[variable] = 1
    this.variableStamps = new Float64Array(size)
    this.scopeStamps = new Float64Array(size)
    this.clauseStamps = new Float64Array(cnf.clauseCount)
    this.uses = new Int32Array(size)
    this.variables = Int32Array.from({ length: cnf.variableCount }, (_, i) => i + 1)
  }

  /** Counts those that agree with the cube, whose literals are from the projection. Undefined if it was stopped. */
  count(cube: readonly Literal[] = []): bigint | undefined {
    const counting = this.counting(cube)
    let step = counting.next()
    while (!step.done) step = counting.next()
    return step.value
  }

  /** The same, with a pause after each small piece of work. Starting a count voids any unfinished one. */
  *counting(cube: readonly Literal[]): PausingCount {
    this.path = [...cube]
    this.heldCharacters = 0
    // The path can be as long as there are variables, which is more than the machine's stack holds.
    const stack = [this.countUnderPath(this.variables)]
    let result: bigint | undefined
    while (stack.length > 0) {
      const step = stack[stack.length - 1].next(result)
      if (step.done) {
        result = step.value
        stack.pop()
      } else if (step.value === 'pause') yield
      else stack.push(step.value)
    }
    return result
  }

  /** What is left to count under the cube; undefined if propagation shows that it has no model. */
  componentsUnder(cube: readonly Literal[]): Component[] | undefined {
    return this.solver.propagate(cube) ? this.split(this.variables, NO_MODEL).components : undefined
  }

  /** `witness` is a model that agrees with the path, where one is known. */
  private *countUnderPath(variables: Int32Array, witness?: Model): Counting {
    const { solver, path } = this
    let status: Status = 'unknown'
    while (status === 'unknown') {
      yield 'pause'
      if (this.shouldStop()) return undefined
      status = witness ? 'sat' : solver.solve(path, CONFLICTS_BETWEEN_PAUSES)
    }
    if (status === 'unsat') return 0n
    const model = witness ?? solver.model()
    solver.propagate(path)
    const { components, free } = this.split(variables, model)
    let product = 1n << BigInt(free)
    for (const component of components) {
      const count = this.knownCount(component) ?? (yield this.countComponent(component, model))
      if (count === undefined) return undefined
      product *= count
    }
    return product
  }

  private knownCount({ variables, key, isClause }: Component): bigint | undefined {
    if (!isClause) return key === undefined ? undefined : this.cache.get(key)
    const projected = variables.reduce((total, variable) => total + this.isProjected[variable], 0)
    // One assignment makes a clause false, unless another variable can still save it.
    return (1n << BigInt(projected)) - (projected === variables.length ? 1n : 0n)
  }

  private *countComponent(component: Component, model: Model): Counting {
    const { variables, branch } = component
    // The keys along a long path would take memory by the square of its length.
    if (this.heldCharacters > MAX_CACHED_CHARACTERS) component.key = undefined
    const { key } = component
    const literal = model[branch] ? branch : -branch
    this.heldCharacters += key?.length ?? 0
    this.path.push(literal)
    const agreeing = yield this.countUnderPath(variables, model)
    this.path[this.path.length - 1] = -literal
    const others = agreeing === undefined ? undefined : yield this.countUnderPath(variables)
    this.path.pop()
    this.heldCharacters -= key?.length ?? 0
    if (agreeing === undefined || others === undefined) return undefined
    if (key !== undefined) this.remember(key, agreeing + others)
    return agreeing + others
  }

  private remember(key: string, count: bigint): void {
    this.cachedCharacters += key.length + CACHE_ENTRY_CHARACTERS
    if (this.cachedCharacters > MAX_CACHED_CHARACTERS) {
      this.cache.clear()
      this.cachedCharacters = 0
    }
    this.cache.set(key, count)
  }

  /**
   * The parts that need counting, and how many projected variables are in no open clause. It rearranges
   * `variables` so that each part is a stretch of them, and the whole path shares one array.
   */
  private split(variables: Int32Array, model: Model): { components: Component[]; free: number } {
    const components: Component[] = []
    let free = 0
    let end = 0
    this.stamp++
    for (let i = 0; i < variables.length; i++) this.scopeStamps[variables[i]] = this.stamp
    for (const variable of variables.slice().sort()) {
      if (this.variableStamps[variable] === this.stamp) continue
      if (this.solver.valueOf(variable) !== 0) {
        variables[end++] = variable
        continue
      }
      const component = this.componentAround(variable, model)
      variables.set(component.variables, end)
      component.variables = variables.subarray(end, (end += component.variables.length))
      if (component.branch === 0) continue
      if (this.uses[variable] === 0) free++
      else components.push(component)
    }
    return { components, free }
  }

  /**
   * A value that set a part apart from the others may have come of a clause that the solver has since
   * forgotten. It still follows from the path, so any model has it.
   */
  private valueOf(literal: Literal, model: Model): number {
    const value = this.solver.valueOf(literal)
    if (value !== 0 || this.scopeStamps[Math.abs(literal)] === this.stamp) return value
    return isTrue(model, literal) ? 1 : -1
  }

  private componentAround(seed: Variable, model: Model): Component {
    const { variableStamps, clauseStamps, uses, stamp } = this
    const found = [seed]
    const shortened: number[] = []
    let [clauseCount, literalCount] = [0, 0]
    variableStamps[seed] = stamp
    uses[seed] = 0
    for (let next = 0; next < found.length; next++) {
      for (const index of this.clausesOf[found[next]]) {
        if (clauseStamps[index] === stamp) continue
        clauseStamps[index] = stamp
        const clause = this.clauses[index]
        let at = 0
        while (at < clause.length && this.valueOf(clause[at], model) <= 0) at++
        if (at < clause.length) continue
        let open = 0
        for (at = 0; at < clause.length; at++) {
          const variable = Math.abs(clause[at])
          if (this.valueOf(variable, model) !== 0) continue
          open++
          if (variableStamps[variable] !== stamp) {
            variableStamps[variable] = stamp
            uses[variable] = 0
            found.push(variable)
          }
          uses[variable]++
        }
        if (open < clause.length) shortened.push(index)
        clauseCount++
        literalCount += open
      }
    }
    const variables = Int32Array.from(found).sort()
    let branch = 0
    for (const variable of variables) {
      if (this.isProjected[variable] && (branch === 0 || uses[variable] > uses[branch])) branch = variable
    }
    const key = `${variables.join()};${Int32Array.from(shortened).sort().join()}`
    return { variables, key, branch, isClause: clauseCount === 1 && literalCount === variables.length }
  }
}
