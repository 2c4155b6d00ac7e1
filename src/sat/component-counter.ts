// Counting without listing. Once some variables have values, the open clauses often fall into parts that
// share no variable; their counts multiply, and a part that comes up again is looked up. The solver rules
// out every branch without a model first, which also makes it sound to use what its learned clauses imply.
import type { Cnf } from '../cnf/cnf'
import type { Literal, Model, Variable } from '../cnf/literal'
import { Solver } from './solver'

const MAX_CACHED_CHARACTERS = 40_000_000

export interface Component {
  variables: Int32Array
  /** The open variables and the shortened clauses, which together say what the part is. */
  key: string
  /** The projected variable in most open clauses, or 0 if none is projected. */
  branch: Variable
}

export class ComponentCounter {
  readonly solver: Solver
  private readonly clausesOf: number[][]
  private readonly clauses: Int32Array[]
  private readonly isProjected: Uint8Array
  private readonly variableStamps: Float64Array
  private readonly clauseStamps: Float64Array
  private readonly uses: Int32Array
  private readonly variables: Int32Array
  private readonly cache = new Map<string, bigint>()
  private path: Literal[] = []
  private cachedCharacters = 0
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
    this.clauseStamps = new Float64Array(cnf.clauseCount)
    this.uses = new Int32Array(size)
    this.variables = Int32Array.from({ length: cnf.variableCount }, (_, i) => i + 1)
  }

  /** Counts those that agree with the cube, whose literals are from the projection. Undefined if it was stopped. */
  count(cube: readonly Literal[] = []): bigint | undefined {
    this.path = [...cube]
    return this.countUnderPath(this.variables)
  }

  /** What is left to count under the cube; undefined if propagation shows that it has no model. */
  componentsUnder(cube: readonly Literal[]): Component[] | undefined {
    return this.solver.propagate(cube) ? this.split(this.variables).components : undefined
  }

  /** `witness` is a model that agrees with the path, where one is known. */
  private countUnderPath(variables: Int32Array, witness?: Model): bigint | undefined {
    const { solver, path } = this
    const status = this.shouldStop() ? 'unknown' : witness ? 'sat' : solver.solve(path)
    if (status !== 'sat') return status === 'unsat' ? 0n : undefined
    const model = witness ?? solver.model()
    solver.propagate(path)
    const { components, free } = this.split(variables)
    let product = 1n << BigInt(free)
    for (const component of components) {
      const count = this.cache.get(component.key) ?? this.countComponent(component, model)
      if (count === undefined) return undefined
      product *= count
    }
    return product
  }

  private countComponent({ variables, key, branch }: Component, model: Model): bigint | undefined {
    const literal = model[branch] ? branch : -branch
    this.path.push(literal)
    const agreeing = this.countUnderPath(variables, model)
    this.path[this.path.length - 1] = -literal
    const others = agreeing === undefined ? undefined : this.countUnderPath(variables)
    this.path.pop()
    if (agreeing === undefined || others === undefined) return undefined
    this.cachedCharacters += key.length + 40
    if (this.cachedCharacters > MAX_CACHED_CHARACTERS) {
      this.cache.clear()
      this.cachedCharacters = 0
    }
    this.cache.set(key, agreeing + others)
    return agreeing + others
  }

  /** The parts that need counting, and how many projected variables are in no open clause. */
  private split(variables: Int32Array): { components: Component[]; free: number } {
    const components: Component[] = []
    let free = 0
    this.stamp++
    for (const variable of variables) {
      if (this.variableStamps[variable] === this.stamp || this.solver.valueOf(variable) !== 0) continue
      const component = this.componentAround(variable)
      if (component.branch === 0) continue
      if (this.uses[variable] === 0) free++
      else components.push(component)
    }
    return { components, free }
  }

  private componentAround(seed: Variable): Component {
    const { solver, variableStamps, clauseStamps, uses, stamp } = this
    const found = [seed]
    const shortened: number[] = []
    variableStamps[seed] = stamp
    uses[seed] = 0
    for (let next = 0; next < found.length; next++) {
      for (const index of this.clausesOf[found[next]]) {
        if (clauseStamps[index] === stamp) continue
        clauseStamps[index] = stamp
        const clause = this.clauses[index]
        let at = 0
        while (at < clause.length && solver.valueOf(clause[at]) <= 0) at++
        if (at < clause.length) continue
        let open = 0
        for (at = 0; at < clause.length; at++) {
          const variable = Math.abs(clause[at])
          if (solver.valueOf(variable) !== 0) continue
          open++
          if (variableStamps[variable] !== stamp) {
            variableStamps[variable] = stamp
            uses[variable] = 0
            found.push(variable)
          }
          uses[variable]++
        }
        if (open < clause.length) shortened.push(index)
      }
    }
    const variables = Int32Array.from(found).sort()
    let branch = 0
    for (const variable of variables) {
      if (this.isProjected[variable] && (branch === 0 || uses[variable] > uses[branch])) branch = variable
    }
    return { variables, key: `${variables.join()};${Int32Array.from(shortened).sort().join()}`, branch }
  }
}
