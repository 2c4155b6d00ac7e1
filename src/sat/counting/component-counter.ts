// Counting without listing. The count of a component is the sum over both values of one of its variables, and the count
// of a branch is the product over the components that are left of it. A component that comes up again is looked up.
//
// Learned clauses speak of all the clauses, so beside a component that has no model they can make another's count come
// out too low. The product is 0 then, and what was cached on the way to it is forgotten.
//
// Follows Sang et al., "Combining Component Caching and Clause Learning for Effective Model Counting" (2004).
import type { Cnf } from '../../cnf/cnf'
import type { Literal, Model, Variable } from '../../cnf/literal'
import type { Random } from '../../random'
import { toCode, toLiteral, type Code } from '../code'
import { Solver } from '../solver'
import { addStatistics, type Statistics } from '../statistics'
import { Cache } from './cache'
import { BRANCH, Components, IS_CLAUSE, SIZE, type Component } from './components'
import { rankByTree } from './decomposition'
import { prepare } from './prepare'
import { Trail } from './trail'
import {
  BARREN_CONFLICTS,
  MAX_CACHE_WORDS,
  MAX_PATH_WORDS,
  QUESTION_CONFLICTS,
  STEPS_BETWEEN_PAUSES,
  STEPS_PER_CONFLICT,
  STEPS_PER_PROPAGATION,
} from './tuning'

/** Returns the count, or undefined if it was stopped or ran out of room. */
export type PausingCount = Generator<void, bigint | undefined>

/** A component whose count is under way. */
interface Frame {
  component: Component
  /** The decision of the branch that is still to come, or 0. */
  other: Code
  /** The count of the finished branch. */
  sum: bigint
  /** Of the current branch: the product so far, and the components that wait, the smallest last. */
  product: bigint
  waiting: Component[]
  /** How things stood before the current branch. */
  level: number
  stackEnd: number
  cacheMark: number
}

const EVERYTHING: Component = 0

export class ComponentCounter {
  /** Knows the same clauses, and is far better at finding out whether a path has a model at all. */
  private readonly solver: Solver
  private readonly trail: Trail
  private readonly components: Components
  private readonly cache: Cache
  private readonly isCounted: Uint8Array
  private readonly frames: Frame[] = []
  /** The latest model that the solver has found. Its values are tried first. */
  private readonly witness: Model
  /** The conflicts that there had been when a branch last came to more than 0. */
  private lastFruitful = 0

  constructor(
    cnf: Cnf,
    private readonly projection: readonly Variable[],
    private readonly shouldStop: () => boolean,
    cacheWords: number = MAX_CACHE_WORDS,
  ) {
    this.solver = new Solver({ shouldStop }).addCnf(cnf)
    const prepared = prepare(cnf, projection, this.solver, shouldStop)
    this.isCounted = prepared.isCounted
    this.trail = new Trail(prepared.state, rankByTree(prepared.clauses, cnf.variableCount))
    this.components = new Components(prepared, this.trail.scores)
    this.cache = new Cache(this.components, cacheWords)
    this.witness = new Uint8Array(cnf.variableCount + 1)
  }

  get statistics(): Statistics {
    return addStatistics(this.trail.statistics, this.solver.statistics)
  }

  /** The work done so far. */
  get steps(): number {
    return this.components.steps + stepsOf(this.statistics)
  }

  /** Counts those that agree with the cube, whose literals are from the projection. Undefined if it was stopped. */
  count(cube: readonly Literal[] = []): bigint | undefined {
    return finish(this.counting(cube))
  }

  /** The same, with a pause after each small piece of work. Starting a count voids any unfinished one. */
  *counting(cube: readonly Literal[]): PausingCount {
    this.reset()
    return this.trail.state.isRefuted ? 0n : yield* this.countWithin(EVERYTHING, cube.map(toCode))
  }

  /** In a pause: how many models the count is sure of. If the path has a model, so has each component that waits. */
  atLeast(): bigint {
    const { solver, frames } = this
    const path = this.trail.state.decisions.map(toLiteral)
    let status = solver.solve(path, QUESTION_CONFLICTS)
    while (status === 'unsat' && solver.failedAssumption >= frames[1]?.level) {
      path.length = solver.failedAssumption
      status = solver.solve(path, QUESTION_CONFLICTS)
    }
    if (status !== 'sat') return 0n
    let count = 0n
    for (const frame of frames.toReversed()) {
      if (frame.level < path.length || frame === frames[0]) count = frame.sum + frame.product * (count || 1n)
      else if (frame.level === path.length) count = frame.sum
    }
    return count
  }

  /** The largest component under the cube, and its best projected variable or 0. Undefined if the cube fails at once. */
  largestUnder(cube: readonly Literal[]): { size: number; branch: Variable } | undefined {
    const { trail, components } = this
    this.reset()
    if (trail.state.isRefuted || !cube.every((literal) => trail.decide(toCode(literal)))) return undefined
    const largest = this.split(EVERYTHING).at(0)
    const within = new Set(largest === undefined ? [] : components.variablesOf(largest))
    const candidates = this.projection.filter((variable) => within.has(variable))
    const branch = candidates.reduce(
      (a, b) => (trail.scores[b] > trail.scores[a] ? b : a),
      candidates[0] ?? 0,
    )
    return { size: branch === 0 ? 0 : within.size, branch }
  }

  /**
   * One of the counted assignments, each with the same chance, as a model. It takes each branch with a chance in
   * proportion to its count. Needs a count above 0 to have been made. Undefined if it was stopped.
   */
  draw(random: Random): Model | undefined {
    const { trail, components, cache, solver } = this
    this.reset()
    const chosen: Literal[] = []
    const waiting = [EVERYTHING]
    for (let component = waiting.pop(); component !== undefined; component = waiting.pop()) {
      if (component !== EVERYTHING) {
        const variable = cache.branchOf(component) ?? components.words[component + BRANCH]
        if (!this.isCounted[variable]) continue
        const ifTrue = finish(this.countWithin(component, [2 * variable]))
        const ifFalse = finish(this.countWithin(component, [2 * variable + 1]))
        if (ifTrue === undefined || ifFalse === undefined) return undefined
        chosen.push(random.bigBelow(ifTrue + ifFalse) < ifTrue ? variable : -variable)
        trail.decide(toCode(chosen[chosen.length - 1]))
      }
      for (const part of this.split(component)) waiting.push(part)
      for (const variable of components.free) chosen.push(random.below(2) ? variable : -variable)
    }
    return solver.solve(chosen) === 'sat' ? solver.model() : undefined
  }

  private reset(): void {
    this.trail.backtrack(0)
    this.components.end = this.components.words[EVERYTHING]
  }

  /** If it ends with a count, it leaves the trail and the stack as they were. */
  private *countWithin(component: Component, decisions: readonly Code[]): PausingCount {
    const frame = this.newFrame(component, 0)
    this.frames.splice(0, Infinity, frame)
    this.branch(frame, decisions)
    while (!this.search(this.components.steps + STEPS_BETWEEN_PAUSES)) {
      if (this.shouldStop() || this.components.end > MAX_PATH_WORDS) return undefined
      if (this.trail.loosenIfDue()) {
        this.abandonAbove(-1)
        this.close(frame)
        this.branch(frame, decisions)
      }
      yield
    }
    return frame.sum
  }

  /** Goes on until the first frame has its sum, and then gives true; or until that much work is done. */
  private search(untilSteps: number): boolean {
    const { frames, trail, components, cache } = this
    while (components.steps < untilSteps) {
      if (trail.conflicts > this.lastFruitful + BARREN_CONFLICTS) this.askSolver()
      const frame = frames[frames.length - 1]
      const next = frame.product === 0n ? undefined : frame.waiting.pop()
      if (next !== undefined) {
        this.enter(next)
        continue
      }
      this.close(frame)
      if (frame.other !== 0) {
        const { other } = frame
        frame.other = 0
        // Without counted variables, all that matters is whether there is a model.
        if (frame.sum === 0n || this.isCounted[other >> 1]) this.branch(frame, [other])
        continue
      }
      if (frames.length === 1) return true
      frames.pop()
      cache.add(frame.component, frame.sum)
      frames[frames.length - 1].product *= frame.sum
    }
    return false
  }

  private newFrame(component: Component, other: Code): Frame {
    const [level, stackEnd, cacheMark] = [this.trail.state.level, this.components.end, this.cache.mark]
    return { component, other, sum: 0n, product: 0n, waiting: [], level, stackEnd, cacheMark }
  }

  private enter(component: Component): void {
    const variable = this.components.words[component + BRANCH]
    const code = 2 * variable + 1 - this.witness[variable]
    const frame = this.newFrame(component, code ^ 1)
    this.frames.push(frame)
    this.branch(frame, [code])
  }

  private branch(frame: Frame, decisions: readonly Code[]): void {
    if (decisions.every((code) => this.trail.decide(code))) this.open(frame)
    else this.components.steps += STEPS_PER_CONFLICT
  }

  /** Starts on a branch whose decisions have been made. */
  private open(frame: Frame): void {
    const { components, cache } = this
    const parts = this.split(frame.component)
    const { words } = components
    frame.product = 1n << BigInt(components.free.length)
    for (const part of parts) {
      const known = words[part + IS_CLAUSE] ? (1n << BigInt(words[part + SIZE])) - 1n : cache.countOf(part)
      if (known === undefined) frame.waiting.push(part)
      else frame.product *= known
    }
  }

  private close(frame: Frame): void {
    const { trail, cache } = this
    if (frame.product === 0n) cache.forgetSince(frame.cacheMark)
    else this.lastFruitful = trail.conflicts
    frame.sum += frame.product
    frame.product = 0n
    frame.waiting.length = 0
    frame.cacheMark = cache.mark
    trail.backtrack(frame.level)
    this.components.end = frame.stackEnd
  }

  /** What is left of the component, the largest part first. */
  private split(component: Component): Component[] {
    const { components } = this
    const parts: Component[] = []
    let part = components.end
    components.split(component)
    const { words } = components
    for (; part < components.end; part = words[part]) parts.push(part)
    return parts.length > 1 ? parts.sort((a, b) => words[b + SIZE] - words[a + SIZE]) : parts
  }

  /** If the path has no model, it is cut back to the branch that has none. */
  private askSolver(): void {
    const { solver, trail } = this
    this.lastFruitful = trail.conflicts
    const status = solver.solve(trail.state.decisions.map(toLiteral), QUESTION_CONFLICTS)
    if (status === 'sat') solver.model(this.witness)
    if (status === 'unsat') this.abandonAbove(solver.failedAssumption)
  }

  /** The branch that was decided on at this level comes to nothing, with all that was begun in it. */
  private abandonAbove(level: number): void {
    const { frames } = this
    while (frames.length > 1 && frames[frames.length - 1].level > level) frames.pop()
    frames[frames.length - 1].product = 0n
  }
}

export const stepsOf = ({ propagations, conflicts }: Statistics): number =>
  STEPS_PER_PROPAGATION * propagations + STEPS_PER_CONFLICT * conflicts

function finish(counting: PausingCount): bigint | undefined {
  let step = counting.next()
  while (!step.done) step = counting.next()
  return step.value
}
