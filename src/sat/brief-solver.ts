// A solver for very many questions, most of which take only a few conflicts. There a plain solver spends its time on
// variables that have nothing to do with the question, and on keeping them in order. This one sees only the variables
// that it is given, and orders only those that were in a recent conflict; the rest are decided as they come.
//
// Follows Su et al., "Deeply Optimizing the SAT Solver for the IC3 Algorithm" (2025).
import type { ClauseSink, Literal, Variable } from '../cnf/literal'
import { Analyser } from './analyser'
import { GLUE_SHIFT, LEARNED, LIFE, type Ref } from './arena'
import { resized, toCode, toLiteral, type Code } from './code'
import { Propagator } from './propagator'
import { reduce } from './reduce'
import type { Status } from './solver'
import { BRIEF_RESTART_CONFLICTS, RECENT_CONFLICTS, REDUCE_INTERVAL, STABLE_DECAY } from './tuning'
import { VariableOrder } from './variable-order'

export class BriefSolver implements ClauseSink {
  private readonly state = new Propagator()
  private readonly order = new VariableOrder()
  private readonly analyser = new Analyser(this.state, { bump: (variable) => this.bump(variable) }, false)
  private variableCount = 0
  private conflicts = 0
  private nextReduction = REDUCE_INTERVAL
  /** By variable: its last value, and the number of conflicts until which it is kept in order. */
  private phases = new Uint8Array(0)
  private recentUntil = new Int32Array(0)
  /** The variables of this question. Those before `undecided` have values. */
  private domain = new Int32Array(0)
  private domainSize = 0
  private undecided = 0
  private failedCode: Code = 0

  constructor(private readonly shouldStop: () => boolean) {}

  get propagations(): number {
    return this.state.propagations
  }

  newVariable(): Variable {
    if (++this.variableCount >= this.phases.length) {
      const room = 2 * this.variableCount + 1
      for (const part of [this.state, this.order, this.analyser]) part.reserve(room)
      this.phases = resized(this.phases, room)
      this.recentUntil = resized(this.recentUntil, room)
      this.domain = new Int32Array(room)
    }
    return this.variableCount
  }

  addClause(literals: ArrayLike<Literal>): void {
    const { state } = this
    this.leaveQuestion()
    const codes: Code[] = []
    for (let i = 0; i < literals.length; i++) {
      const code = toCode(literals[i])
      if (state.values[code ^ 1] < 0 || codes.includes(code ^ 1)) return
      if (state.values[code] >= 0 && !codes.includes(code)) codes.push(code)
    }
    if (codes.length === 0) state.refute()
    else if (codes.length === 1) state.assign(codes[0], 0)
    else state.attach(codes, codes.length, 0)
  }

  /**
   * Searches for a model of the assumptions, and of the clauses whose variables are all in `groups`. No variable may be
   * there twice. `clause` holds for this question alone.
   */
  solve(
    assumptions: readonly Literal[],
    groups: readonly ArrayLike<Variable>[],
    clause?: readonly Literal[],
  ): Status {
    if (!clause) return this.search(assumptions, groups)
    // No later question has this variable, so none sees the clause or what is learned from it.
    const guard = this.newVariable()
    this.addClause([-guard, ...clause])
    return this.search([guard, ...assumptions], [...groups, [guard]])
  }

  /** After `sat`. False for a variable that the question left out. */
  isTrue(variable: Variable): boolean {
    return this.state.values[toCode(-variable)] < 0
  }

  /** After `unsat`: assumptions that cannot all hold. */
  core(): Literal[] {
    if (this.state.isRefuted) return []
    const behind = this.analyser.clauseBehind(Int32Array.of(this.failedCode), 0, 1)
    return [toLiteral(this.failedCode), ...behind.map((code) => toLiteral(code ^ 1))]
  }

  private search(assumptions: readonly Literal[], groups: readonly ArrayLike<Variable>[]): Status {
    const { state } = this
    this.confineTo(groups)
    let restarts = 0
    let nextRestart = this.conflicts + BRIEF_RESTART_CONFLICTS
    while (!state.isRefuted) {
      const conflict = state.propagate()
      if (conflict !== 0) {
        this.learnFrom(conflict)
      } else if (state.level < assumptions.length) {
        this.failedCode = toCode(assumptions[state.level])
        if (state.values[this.failedCode] < 0) return 'unsat'
        state.decide(this.failedCode)
      } else if (this.conflicts >= this.nextReduction) {
        reduce(state)
        this.nextReduction = this.conflicts + REDUCE_INTERVAL
      } else if (this.conflicts >= nextRestart) {
        if (this.shouldStop()) return 'unknown'
        this.backtrack(assumptions.length)
        nextRestart = this.conflicts + BRIEF_RESTART_CONFLICTS * Math.sqrt(++restarts)
      } else {
        const variable = this.order.best(state.values) || this.nextUndecided()
        if (variable === 0) return 'sat'
        state.decide((variable << 1) | (this.phases[variable] ^ 1))
      }
    }
    return 'unsat'
  }

  private confineTo(groups: readonly ArrayLike<Variable>[]): void {
    const { domain, order, recentUntil, conflicts } = this
    this.leaveQuestion()
    let size = 0
    for (const group of groups) {
      domain.set(group, size)
      size += group.length
    }
    this.state.confineTo(domain.subarray(0, size), this.variableCount)
    order.clear()
    for (let i = 0; i < size; i++) if (recentUntil[domain[i]] > conflicts) order.insert(domain[i])
    this.domainSize = size
    this.undecided = 0
  }

  private nextUndecided(): Variable {
    const { domain, domainSize } = this
    const { values } = this.state
    let at = this.undecided
    while (at < domainSize && values[domain[at] << 1] !== 0) at++
    this.undecided = at
    return at < domainSize ? domain[at] : 0
  }

  private bump(variable: Variable): void {
    this.recentUntil[variable] = this.conflicts + RECENT_CONFLICTS
    this.order.bump(variable)
  }

  private learnFrom(conflict: Ref): void {
    const { state, analyser } = this
    this.conflicts++
    if (state.level === 0) return state.refute()
    analyser.analyse(conflict, false)
    this.order.decay(STABLE_DECAY)
    this.backtrack(analyser.jumpLevel)
    const { clause, size, glue } = analyser
    state.assign(clause[0], size > 1 ? state.attach(clause, size, LEARNED | LIFE | (glue << GLUE_SHIFT)) : 0)
  }

  private backtrack(level: number): void {
    const { state, order, phases, recentUntil, conflicts } = this
    if (level >= state.level) return
    const { trail, assigned } = state
    for (let at = state.levelStarts[level]; at < assigned; at++) {
      const variable = trail[at] >> 1
      phases[variable] = ~trail[at] & 1
      if (recentUntil[variable] > conflicts) order.insert(variable)
    }
    state.backtrack(level)
    this.undecided = 0
  }

  /** Goes back to level 0. The next question makes its own order. */
  private leaveQuestion(): void {
    const { state, phases } = this
    if (state.level === 0) return
    const { trail, assigned } = state
    for (let at = state.levelStarts[0]; at < assigned; at++) phases[trail[at] >> 1] = ~trail[at] & 1
    state.backtrack(0)
  }
}
