// What is worth finding out before a count, since the search would else find it out again in every branch.
//
// Follows Lagniez and Marquis, "Preprocessing for Propositional Model Counting" (2014), and, for definitions,
// Lagniez, Lonca and Marquis, "Improving Model Counting by Leveraging Definability" (2016).
import type { Cnf } from '../../cnf/cnf'
import type { Literal, Variable } from '../../cnf/literal'
import { FLAGS, LEARNED, LITERALS } from '../arena'
import { toCode, type Code } from '../code'
import { Propagator } from '../propagator'
import { Extension } from '../simplify/extension'
import { simplify } from '../simplify/simplify'
import { Solver } from '../solver'
import { BACKBONE_PROPAGATIONS, DEFINITION_PROPAGATIONS, QUESTION_CONFLICTS } from './tuning'

export interface Prepared {
  /** At level 0 and fully propagated, unless it is refuted. It has one more variable, which is true. */
  state: Propagator
  /** The open literals of each clause that is still open. */
  clauses: Code[][]
  /** By variable: whether its values tell models apart. */
  isCounted: Uint8Array
}

/** `solver` has the same clauses, and keeps what it learns here. */
export function prepare(
  cnf: Cnf,
  projection: readonly Variable[],
  solver: Solver,
  shouldStop: () => boolean,
): Prepared {
  const { variableCount } = cnf
  const variables = Array.from({ length: variableCount }, (_, i) => i + 1)
  const isCounted = new Uint8Array(variableCount + 2)
  for (const variable of projection) isCounted[variable] = 1
  const state = load(cnf, [variableCount + 1, ...backbone(solver, variables)])
  if (state.propagate() !== 0) state.refute()
  const helpers = variables.filter((variable) => !isCounted[variable] && state.values[2 * variable] === 0)
  if (helpers.length > 0 && !state.isRefuted)
    for (const variable of definedAmong(helpers, cnf, shouldStop)) isCounted[variable] = 1

  if (!state.isRefuted) {
    const extension = new Extension()
    extension.reserve(variableCount + 2)
    const newVariable = (): never => {
      throw new Error('only factoring makes variables')
    }
    const frozen = variables.filter((variable) => isCounted[variable])
    simplify({ state, extension, variableCount, newVariable, shouldStop }, { frozen, growths: [0, 0] })
  }
  if (!state.isRefuted && state.propagate() !== 0) state.refute()
  return { state, clauses: state.isRefuted ? [] : openClauses(state), isCounted }
}

function load(cnf: Cnf, units: readonly Literal[]): Propagator {
  const state = new Propagator()
  state.reserve(cnf.variableCount + 2)
  function add(literals: Iterable<Literal>): void {
    const distinct = new Set(literals)
    const codes = Array.from(distinct, toCode)
    if ([...distinct].some((literal) => distinct.has(-literal))) return
    if (codes.length > 1) state.attach(codes, codes.length, 0)
    else if (codes.length === 0 || state.values[codes[0]] < 0) state.refute()
    else if (state.values[codes[0]] === 0) state.assign(codes[0], 0)
  }
  state.load(cnf.clauseCount, cnf.literalCount, () => {
    for (const clause of cnf.clauses()) add(clause)
  })
  for (const unit of units) add([unit])
  return state
}

function openClauses({ arena, values }: Propagator): Code[][] {
  const clauses: Code[][] = []
  for (let ref = 1; ref < arena.end; ref = arena.next(ref)) {
    const codes = [...arena.words.subarray(ref + LITERALS, arena.next(ref))]
    if (!(arena.words[ref + FLAGS] & LEARNED) && codes.every((code) => values[code] <= 0))
      clauses.push(codes.filter((code) => values[code] === 0))
  }
  return clauses
}

/** Literals that all models share, as far as the budget goes. */
function backbone(solver: Solver, variables: readonly Variable[]): Literal[] {
  const limit = solver.statistics.propagations + BACKBONE_PROPAGATIONS
  let status = solver.solve([], QUESTION_CONFLICTS)
  while (status === 'unknown' && solver.statistics.propagations < limit) {
    const before = solver.statistics.conflicts
    status = solver.solve([], QUESTION_CONFLICTS)
    if (solver.statistics.conflicts === before) break
  }
  if (status !== 'sat') return []
  const shared: Literal[] = []
  let candidates = variables.map((variable) => variable * solver.valueOf(variable))
  while (candidates.length > 0 && solver.statistics.propagations < limit) {
    const literal = candidates.pop() ?? 0
    status = solver.solve([-literal], QUESTION_CONFLICTS)
    if (status === 'sat') candidates = candidates.filter((other) => solver.valueOf(other) > 0)
    if (status !== 'unsat') continue
    shared.push(literal)
    solver.addClause([literal])
  }
  return shared
}

/**
 * The helpers that have only one possible value once all other variables have theirs, as the gates of a circuit do.
 * They never multiply a count, so they can be branched on. By Padoa's test: two copies of the clauses that share all
 * other variables cannot differ on them.
 */
function definedAmong(helpers: readonly Variable[], cnf: Cnf, shouldStop: () => boolean): Variable[] {
  const solver = new Solver({ shouldStop }).addCnf(cnf)
  const twins = Int32Array.from({ length: cnf.variableCount + 1 }, (_, variable) => variable)
  for (const helper of helpers) twins[helper] = solver.newVariable()
  const twinOf = (literal: Literal): Literal => Math.sign(literal) * twins[Math.abs(literal)]
  for (const clause of cnf.clauses())
    if (clause.some((literal) => twinOf(literal) !== literal)) solver.addClause(clause.map(twinOf))

  const defined: Variable[] = []
  const loose = new Set<Variable>()
  for (const helper of helpers) {
    if (solver.statistics.propagations > DEFINITION_PROPAGATIONS || shouldStop()) break
    if (loose.has(helper)) continue
    const status = solver.solve([helper, -twins[helper]], QUESTION_CONFLICTS)
    if (status === 'sat')
      for (const other of helpers)
        if (solver.valueOf(other) !== solver.valueOf(twins[other])) loose.add(other)
    if (status !== 'unsat') continue
    defined.push(helper)
    solver.addClause([-helper, twins[helper]])
    solver.addClause([helper, -twins[helper]])
  }
  return defined
}
