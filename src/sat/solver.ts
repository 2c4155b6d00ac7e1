// Conflict-driven clause learning: decide, propagate, and on a conflict learn a clause and jump back.
// Each learned clause rules out, for good, every assignment that would fail for the same reason. The loop and
// the assumptions follow Eén and Sörensson, "An Extensible SAT-solver" (2003).
import { isLiteralOf, requireList, requireLiteral, shown, variableNamedBy } from '../cnf/checks'
import { Cnf } from '../cnf/cnf'
import type { ClauseSink, Literal, Model, Variable } from '../cnf/literal'
import { InputError } from '../fault'
import { Analyser } from './analyser'
import { GLUE_SHIFT, LEARNED, LIFE, type Ref } from './arena'
import { toCode, toLiteral, type Code } from './code'
import { Listing } from './listing'
import { Phases } from './phases'
import type { ProofTracer } from './proof'
import { Propagator } from './propagator'
import { forget, reduce } from './reduce'
import { Restarts } from './restarts'
import { Extension } from './simplify/extension'
import { simplify, type SimplifyOptions } from './simplify/simplify'
import { noStatistics, type Statistics } from './statistics'
import { VariableOrder } from './variable-order'
import { vivify } from './vivify'
import { walk } from './walk'
import {
  FOCUSED_DECAY,
  LISTING_DECAY,
  MAX_VIVIFY_PROPAGATIONS,
  MAX_WALK_VISITS,
  PROPAGATIONS_BETWEEN_STOP_CHECKS,
  REDUCE_INTERVAL,
  REDUCTIONS_PER_VIVIFY,
  STABLE_DECAY,
  VIVIFY_SHARE,
  WALK_VISITS_PER_PROPAGATION,
} from './tuning'

export type Status = 'sat' | 'unsat' | 'unknown'

export interface SolverOptions {
  /** Asked every few milliseconds. Once it is true, `solve` gives `unknown`. */
  shouldStop?: () => boolean
  proof?: ProofTracer
  onLearned?: (codes: Int32Array, size: number, glue: number) => void
  /** Conflicts before the first clean-up of learned clauses. The gaps grow from there. */
  reduceInterval?: number
  vivify?: boolean
  walk?: boolean
  shrink?: boolean
  /** Pays in one long search, but not in many short ones. */
  bumpReasons?: boolean
}

/**
 * An incremental solver: clauses and variables can be added between calls of `solve`. Naming a variable
 * makes it, and all those below it.
 */
export class Solver implements ClauseSink {
  variableCount = 0
  /** After `unsat`: the assumptions up to this index contradict the clauses. -1 if none is needed. */
  failedAssumption = -1
  /** Grows with each clause, search and propagation. */
  revision = 0

  private readonly state: Propagator
  private readonly order = new VariableOrder()
  private readonly analyser: Analyser
  private readonly phases = new Phases()
  private readonly restarts = new Restarts()
  private readonly extension = new Extension()
  private readonly counts = noStatistics()
  private clause = new Int32Array(0)
  /** By code: whether it is in `clause`. */
  private inClause = new Uint8Array(0)
  private failedCode: Code = 0
  /** What the last search found, until the solver is next used. */
  private status: Status = 'unknown'
  private reductions = 0
  private lastReduction = { conflicts: 0, propagations: 0 }
  private listing: Listing | undefined
  private lastWalkPropagations = 0
  private nextStopCheck = 0

  constructor(private readonly options: SolverOptions = {}) {
    this.state = new Propagator(options.proof)
    this.analyser = new Analyser(this.state, this.order, options.bumpReasons ?? false)
  }

  get statistics(): Statistics {
    return { ...this.counts, propagations: this.state.propagations }
  }

  newVariable(): Variable {
    this.reserve(this.variableCount + 1)
    return this.variableCount
  }

  /** Adds the clauses from index `first` on. */
  addCnf(cnf: Cnf, first: number = 0): this {
    if (!(cnf instanceof Cnf)) throw new InputError(`expected a Cnf, not ${shown(cnf)}`)
    this.reserve(cnf.variableCount)
    const add = (): void =>
      cnf.forEachClause((literals, from, to) => this.store(literals, from, to, 0), first)
    if (this.extension.hasEliminated) cnf.forEachClause(this.admit.bind(this), first)
    if (first === 0) this.state.load(cnf.clauseCount, cnf.literalCount, add)
    else add()
    return this
  }

  addClause(literals: ArrayLike<Literal>, from: number = 0, to: number = literals?.length): void {
    requireList(literals, 'a clause')
    if (typeof to !== 'number') throw new InputError('addClause takes one array of literals')
    this.admit(literals, from, to)
    this.store(literals, from, to, 0)
  }

  /** Adds a clause that follows from the others, and so may be forgotten again. */
  addImplied(literals: ArrayLike<Literal>, glue: number = literals.length): void {
    for (let i = 0; i < literals.length; i++) if (this.extension.isEliminated(Math.abs(literals[i]))) return
    this.store(literals, 0, literals.length, LEARNED | LIFE | (glue << GLUE_SHIFT))
  }

  /** Refuses what is no literal, and makes room for new variables. */
  private admit(literals: ArrayLike<Literal>, from: number, to: number): void {
    let needed = this.variableCount
    for (let at = from; at < to; at++) {
      const literal = literals[at]
      if (!isLiteralOf(literal, needed)) needed = variableNamedBy(literal)
      else if (this.extension.isEliminated(Math.abs(literal)))
        throw new InputError(`variable ${Math.abs(literal)} has been simplified away; freeze it to keep it`)
    }
    this.reserve(needed)
  }

  /**
   * Needs known variables. Goes back to level 0 and leaves out what is settled there, so that the clause may
   * vanish, become an assignment still to be propagated, or refute the rest.
   */
  private store(literals: ArrayLike<Literal>, from: number, to: number, flags: number): void {
    const { state, clause, inClause } = this
    this.noteUse()
    this.backtrack(0)
    let size = 0
    let isTrue = false
    for (let at = from; at < to; at++) {
      const code = toCode(literals[at])
      if (state.values[code ^ 1] < 0 || inClause[code ^ 1]) isTrue = true
      else if (state.values[code] >= 0 && !inClause[code]) inClause[(clause[size++] = code)] = 1
    }
    for (let i = 0; i < size; i++) inClause[clause[i]] = 0
    if (isTrue || state.isRefuted) return
    if (size === 0) return state.refute()
    if (size < to - from) state.proof?.add(clause, 0, size)
    if (size === 1) state.assign(clause[0], 0)
    else state.attach(clause, size, flags)
  }

  /** After `sat`: says that the search will go on to other models, and not come back to this one. */
  moveOn(): void {
    const { counts, state } = this
    this.listing ??= new Listing(state, this.order)
    if (!this.listing.noteModel(counts.conflicts)) return
    forget(state)
    this.reductions = 0
    this.lastReduction = { conflicts: counts.conflicts, propagations: state.propagations }
  }

  /** Rewrites the clauses. From then on only frozen variables may be named, other than by reading `model`. */
  simplify(options: SimplifyOptions = {}): void {
    const { state, extension, variableCount } = this
    if (!this.propagate([])) return
    const newVariable = (): Variable => this.newVariable()
    simplify({ state, extension, variableCount, newVariable, shouldStop: this.options.shouldStop }, options)
  }

  /**
   * Until the next such call, ignores every clause with a variable other than these and later ones.
   * Assumptions must be among them, and `sat` says nothing about the rest.
   */
  confineTo(variables: Int32Array): void {
    this.backtrack(0)
    this.state.confineTo(variables, this.variableCount)
    this.order.clear()
    for (let i = 0; i < variables.length; i++) this.order.insert(variables[i])
  }

  /** Makes the search try this value first. */
  prefer(literal: Literal): void {
    this.admit([literal], 0, 1)
    this.phases.prefer(toCode(literal))
  }

  /** Makes the search look at this variable early. */
  prioritise(variable: Variable): void {
    this.admit([variable], 0, 1)
    this.order.bump(Math.abs(variable))
  }

  /** Searches for a model of the clauses and the assumptions, through at most `maxConflicts` conflicts. */
  solve(assumptions: readonly Literal[] = [], maxConflicts: number = Infinity): Status {
    if (typeof maxConflicts !== 'number')
      throw new InputError(`${shown(maxConflicts)} is not a number of conflicts`)
    return (this.status = this.search(assumptions, maxConflicts))
  }

  /**
   * Assumption i is the decision of level i + 1. On `sat` the trail is left as the model; on `unknown` what
   * was learned is kept, so another call carries on.
   */
  private search(assumptions: readonly Literal[], maxConflicts: number): Status {
    const { state, counts, restarts } = this
    const conflictLimit = counts.conflicts + maxConflicts
    this.keepSharedDecisions(assumptions)
    this.phases.forgetProgress()
    while (!state.isRefuted) {
      const conflict = state.propagate()
      if (conflict !== 0) {
        this.learnFrom(conflict)
        if (!state.isRefuted && this.isStopped()) return 'unknown'
      } else if (state.level < assumptions.length) {
        if (!this.assume(assumptions[state.level])) return 'unsat'
      } else if (state.assigned === this.variableCount || this.order.best(state.values) === 0) return 'sat'
      else if (counts.conflicts >= conflictLimit || this.isStopped()) return 'unknown'
      else if (this.isReductionDue()) this.cleanUp()
      else if (restarts.isDue() && !this.quickListing()) this.restart(assumptions.length)
      else this.decide()
    }
    return 'unsat'
  }

  /**
   * Assigns the assumptions and what they imply, and no more; false if they contradict the clauses.
   * Read the outcome with `valueOf`.
   */
  propagate(assumptions: readonly Literal[]): boolean {
    const { state } = this
    this.keepSharedDecisions(assumptions)
    while (!state.isRefuted) {
      const conflict = state.propagate()
      if (conflict !== 0) this.learnFrom(conflict)
      else if (state.level === assumptions.length) return true
      else if (!this.assume(assumptions[state.level])) break
    }
    this.status = 'unsat'
    return false
  }

  /** 1 for true, -1 for false, 0 for open. After `sat` this reads the model, until the solver is next used. */
  valueOf(literal: Literal): number {
    if (isLiteralOf(literal, this.variableCount)) return this.state.values[toCode(literal)]
    requireLiteral(literal)
    return 0
  }

  /** After `sat`. */
  model(into: Model = new Uint8Array(this.variableCount + 1)): Model {
    if (this.status !== 'sat') throw new InputError('there is a model only straight after solve gives "sat"')
    const { values } = this.state
    for (let variable = 1; variable < into.length; variable++)
      into[variable] = (values[variable << 1] + 1) >> 1
    this.extension.extend(into)
    return into
  }

  /** After `unsat`: assumptions that cannot all hold. */
  core(): Literal[] {
    if (this.state.isRefuted) return []
    if (this.status !== 'unsat')
      throw new InputError('there is a core only straight after solve gives "unsat"')
    const behind = this.analyser.clauseBehind(Int32Array.of(this.failedCode), 0, 1)
    return [this.failedCode, ...behind.map((code) => code ^ 1)].map(toLiteral)
  }

  /**
   * After `sat`: extends `assumptions` by decisions on the projection that imply all of its values in
   * the model. `isProjected` is by variable.
   */
  appendDecisions(assumptions: Literal[], projection: readonly Variable[], isProjected: Uint8Array): void {
    const { state } = this
    let level = assumptions.length
    while (level < state.level && isProjected[state.decisions[level] >> 1]) level++
    if (level < state.level) {
      const open = projection.filter((variable) => state.levels[variable] > level)
      // A true literal tends to settle more than a false one, as in "x = 3" against "x ≠ 3".
      const codes = open.map((variable) => toCode(variable * this.valueOf(variable)))
      this.backtrack(level)
      for (const code of [...codes.filter((c) => !(c & 1)), ...codes.filter((c) => c & 1)]) {
        if (state.values[code] !== 0) continue
        state.decide(code)
        state.propagate()
      }
    }
    while (assumptions.length < state.level) assumptions.push(toLiteral(state.decisions[assumptions.length]))
  }

  private reserve(variables: number): void {
    if (variables >= this.state.levels.length) {
      const room = Math.max(variables + 1, 2 * this.state.levels.length)
      for (const part of [this.state, this.order, this.analyser, this.phases, this.extension])
        part.reserve(room)
      this.clause = new Int32Array(room)
      this.inClause = new Uint8Array(2 * room)
    }
    while (this.variableCount < variables) this.order.insert(++this.variableCount)
  }

  /** A call goes on from the last one for as far as its assumptions were decided there. */
  private keepSharedDecisions(assumptions: readonly Literal[]): void {
    requireList(assumptions, 'the assumptions')
    const { decisions } = this.state
    const most = Math.min(decisions.length, assumptions.length)
    let shared = 0
    while (shared < most && decisions[shared] === toCode(assumptions[shared])) shared++
    this.admit(assumptions, shared, assumptions.length)
    this.noteUse()
    this.backtrack(shared)
    this.failedAssumption = -1
  }

  private noteUse(): void {
    this.revision++
    this.status = 'unknown'
  }

  /** Needs propagation to be complete. Opens a level for the assumption, or notes that it is false. */
  private assume(literal: Literal): boolean {
    const code = toCode(literal)
    if (this.state.values[code] < 0) {
      this.failedAssumption = this.state.level
      this.failedCode = code
      return false
    }
    this.state.decide(code)
    return true
  }

  /** Needs propagation to be complete, and an open variable. */
  private decide(): void {
    this.counts.decisions++
    this.state.decide(
      this.quickListing()?.decision(this.counts.conflicts) ??
        this.phases.choose(this.order.best(this.state.values), this.restarts.isStable),
    )
  }

  private quickListing(): Listing | undefined {
    return this.listing?.isQuick(this.counts.conflicts) ? this.listing : undefined
  }

  /**
   * Needs a false clause. Jumps back and leaves the learned clause asserted but not yet propagated; at level
   * 0 it leaves the clauses refuted.
   */
  private learnFrom(conflict: Ref): void {
    const { state, analyser, restarts } = this
    this.counts.conflicts++
    if (state.level === 0) return state.refute()
    const isListing = this.quickListing() !== undefined
    analyser.analyse(conflict, this.options.shrink !== false && !isListing)
    const { clause, size, glue } = analyser
    restarts.noteConflict(glue)
    this.order.decay(isListing ? LISTING_DECAY : restarts.isStable ? STABLE_DECAY : FOCUSED_DECAY)
    if (restarts.isStable)
      this.phases.noteProgress(state.trail, state.levelStarts[0], state.levelStarts[state.level - 1])
    this.backtrack(analyser.jumpLevel)
    state.proof?.add(clause, 0, size)
    this.options.onLearned?.(clause, size, glue)
    state.assign(clause[0], size > 1 ? state.attach(clause, size, LEARNED | LIFE | (glue << GLUE_SHIFT)) : 0)
  }

  /** Also saves the values that it undoes, and puts their variables back in the order. */
  private backtrack(level: number): void {
    const { state, order } = this
    if (level >= state.level) return
    const { trail } = state
    const { saved } = this.phases
    for (let at = state.levelStarts[level]; at < state.assigned; at++) {
      saved[trail[at] >> 1] = ~trail[at] & 1
      order.insert(trail[at] >> 1)
    }
    state.backtrack(level)
  }

  /** Needs propagation to be complete, and an open variable. Keeps the first `assumed` levels. */
  private restart(assumed: number): void {
    const { state, order } = this
    this.counts.restarts++
    this.restarts.noteRestart()
    // Decisions that would be made again at once are kept.
    const nextScore = order.scores[order.best(state.values)]
    let level = assumed
    while (level < state.level && order.scores[state.decisions[level] >> 1] > nextScore) level++
    this.backtrack(level)
    const isAtBest = this.restarts.isStable && this.phases.resetIfDue(this.counts.conflicts)
    if (isAtBest && assumed === 0 && this.options.walk !== false) this.walkFromBest()
  }

  /** Needs a search without assumptions. Leaves level 0, with the outcome in the saved values. */
  private walkFromBest(): void {
    const { state } = this
    const budget = WALK_VISITS_PER_PROPAGATION * (state.propagations - this.lastWalkPropagations)
    this.lastWalkPropagations = state.propagations
    // Not `this.backtrack`, which would save the abandoned values over the best ones.
    for (let at = 0; at < state.assigned; at++) this.order.insert(state.trail[at] >> 1)
    state.backtrack(0)
    walk(state, this.phases.saved, Math.min(budget, MAX_WALK_VISITS))
  }

  private isReductionDue(): boolean {
    const interval = (this.options.reduceInterval ?? REDUCE_INTERVAL) * Math.sqrt(this.reductions + 1)
    return this.counts.conflicts >= this.lastReduction.conflicts + interval
  }

  /** Needs propagation to be complete. May leave level 0, or the clauses refuted, and voids all refs. */
  private cleanUp(): void {
    const { state } = this
    if (++this.reductions % REDUCTIONS_PER_VIVIFY === 0 && this.options.vivify !== false) {
      this.backtrack(0)
      const budget =
        REDUCTIONS_PER_VIVIFY * VIVIFY_SHARE * (state.propagations - this.lastReduction.propagations)
      vivify(state, this.analyser, Math.min(budget, MAX_VIVIFY_PROPAGATIONS))
    }
    if (!state.isRefuted) reduce(state)
    this.lastReduction = { conflicts: this.counts.conflicts, propagations: state.propagations }
  }

  private isStopped(): boolean {
    if (this.state.propagations < this.nextStopCheck) return false
    if (this.options.shouldStop?.()) return true
    this.nextStopCheck = this.state.propagations + PROPAGATIONS_BETWEEN_STOP_CHECKS
    return false
  }
}
