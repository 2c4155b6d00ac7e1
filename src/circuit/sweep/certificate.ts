// A proof that follows the sweep. Each merge that the sweep makes becomes two lemmas on the circuit's textbook clauses,
// proved from the inputs upwards. A merged signal then stands for all below it, so each proof stays as small as it was
// in the sweep. Every lemma follows by unit propagation, and the checker needs to know nothing of circuits.
//
// Follows Chatterjee et al., "On Resolution Proofs for Combinational Equivalence" (2007).
import type { Cnf } from '../../cnf/cnf'
import { isConstant } from '../../cnf/gates'
import type { Literal, Variable } from '../../cnf/literal'
import { toCode } from '../../sat/code'
import type { ProofTracer } from '../../sat/proof'
import { Solver, type Status } from '../../sat/solver'
import { isInverted, nodeOf } from '../aig'
import { namedBits, type Netlist } from '../netlist'
import { toAig } from '../to-aig'
import {
  CERTIFIED_CONES,
  CERTIFIED_CONE_CONFLICTS,
  FIRST_SWEEP_CONFLICTS,
  JOINT_SHARE,
  MAX_LISTED_INPUTS,
  PATIENCE_GROWTH,
} from '../tuning'
import { Patterns } from './patterns'
import { sweep, type Rooted } from './sweep'

/** What `tseitin` made of a netlist, with a unit clause for each signal that is to be 1. */
export interface CircuitClauses {
  netlist: Netlist
  cnf: Cnf
  /** By signal. */
  literals: readonly Literal[]
}

/** For clauses that are known to have no model. With `unsat`, the proof is written and awaits the checker. */
export function refuteBySweeping(
  { netlist, cnf, literals }: CircuitClauses,
  proof: ProofTracer,
  shouldStop: () => boolean,
): Status {
  const demands = [...cnf.clauses()].filter((_, index) => !cnf.isDefinition(index))
  if (demands.some(({ length }) => length === 0)) return 'unsat'
  const wanted = demands.map(([literal]) => literal)
  const merger = new Merger(cnf, proof, shouldStop)
  const inputCount = namedBits(netlist.inputs).length
  const inputs = [...merger.coneOf(wanted, Infinity)]
    .filter((variable) => variable <= inputCount)
    .sort((a, b) => a - b)

  const variableOf = (signal: number): Variable => Math.abs(literals[signal])
  const signals = [...netlist.order]
    .filter((signal) => !isConstant(literals[signal]))
    .sort((a, b) => variableOf(a) - variableOf(b))
  const { aig, edges } = toAig(netlist)
  const patterns = new Patterns(aig.inputs.length)
  let graph: Rooted = aig.extract(signals.map((signal) => edges[signal]))
  for (let patience = FIRST_SWEEP_CONFLICTS; !shouldStop(); patience *= PATIENCE_GROWTH) {
    graph = sweep(graph, patterns, patience, shouldStop)
    const firsts = new Map<number, Literal>()
    for (const [i, root] of graph.roots.entries()) {
      const literal = isInverted(root) ? -literals[signals[i]] : literals[signals[i]]
      const first = firsts.get(nodeOf(root))
      if (shouldStop()) return 'unknown'
      if (nodeOf(root) === 0) merger.proveFalse(literal)
      else if (first === undefined) firsts.set(nodeOf(root), literal)
      else merger.proveEqual(literal, first)
    }
    const status = merger.refute(wanted, Infinity, JOINT_SHARE * patience)
    if (status !== 'unknown') return status
    if (inputs.length > MAX_LISTED_INPUTS) continue
    listAllInputs(inputs, proof, shouldStop)
    return shouldStop() ? 'unknown' : 'unsat'
  }
  return 'unknown'
}

/**
 * The proof that goes with trying every input: once all have values, propagation finds the conflict. The lemma on a
 * choice of the first few replaces those on its longer ones. If there is a model, the checker rejects it.
 */
function listAllInputs(inputs: readonly Variable[], proof: ProofTracer, shouldStop: () => boolean): void {
  const clause = new Int32Array(inputs.length)
  /** Afterwards the first `size` literals of `clause` follow by propagation. Gives the lemmas that this took. */
  function prepare(size: number): Int32Array[] {
    if (size === inputs.length || shouldStop()) return []
    clause[size] = toCode(inputs[size])
    const helpers = prepare(size + 1)
    const lemma = clause.slice(0, size + 1)
    proof.add(lemma, 0, lemma.length)
    for (const helper of helpers) proof.remove(helper, 0, helper.length)
    clause[size] ^= 1
    return [lemma, ...prepare(size + 1)]
  }
  prepare(0)
  proof.add([], 0, 0)
}

/** A solver on the gates' clauses alone, which writes what it learns to the proof. */
class Merger {
  private readonly solver: Solver
  /** By variable: those that its gate reads, or the one that it has been proved equal to. */
  private readonly reads: Set<Variable>[]
  private readonly merged = new Set<Variable>()

  constructor(
    cnf: Cnf,
    private readonly proof: ProofTracer,
    shouldStop: () => boolean,
  ) {
    this.solver = new Solver({ shouldStop, proof, shrink: false, vivify: false })
    this.reads = Array.from({ length: cnf.variableCount + 1 }, () => new Set())
    while (this.solver.variableCount < cnf.variableCount) this.solver.newVariable()
    for (let index = 0; index < cnf.clauseCount; index++) {
      if (!cnf.isDefinition(index)) continue
      this.solver.addClause(cnf.clause(index))
      // A gate's variable is made after those of its inputs.
      const variables = cnf.clause(index).map(Math.abs)
      const reads = this.reads[variables.reduce((a, b) => Math.max(a, b))]
      for (const variable of variables) reads.add(variable)
    }
  }

  proveFalse(literal: Literal): void {
    this.merge(literal, [], [[literal]])
  }

  proveEqual(literal: Literal, earlier: Literal): void {
    if (literal === earlier) return
    const cases = [1, -1].map((sign) => [sign * literal, -sign * earlier])
    this.merge(literal, [Math.abs(earlier)], cases)
  }

  /** If the literals cannot all hold, going by about `most` variables below them, makes that a lemma. */
  refute(literals: readonly Literal[], most: number, maxConflicts: number): Status {
    this.solver.confineTo(Int32Array.from(this.coneOf(literals, most)))
    const status = this.solver.solve(literals, maxConflicts)
    if (status !== 'unsat') return status
    const lemma = literals.map((literal) => -literal)
    this.proof.add(lemma.map(toCode), 0, lemma.length)
    this.solver.addClause(lemma)
    return status
  }

  /** Nearest first. */
  coneOf(literals: readonly Literal[], most: number): Set<Variable> {
    const cone = new Set(literals.map(Math.abs))
    for (const variable of cone) {
      if (cone.size >= most) break
      for (const input of this.reads[variable]) cone.add(input)
    }
    return cone
  }

  /** The sweep has shown that none of the cases can occur, so the last attempt needs no limit. */
  private merge(literal: Literal, replacements: Variable[], cases: Literal[][]): void {
    const variable = Math.abs(literal)
    if (this.merged.has(variable)) return
    const isRefuted = (literals: Literal[]): boolean =>
      CERTIFIED_CONES.some((most) => this.refute(literals, most, CERTIFIED_CONE_CONFLICTS) === 'unsat') ||
      this.refute(literals, Infinity, Infinity) === 'unsat'
    if (!cases.every(isRefuted)) return
    this.merged.add(variable)
    this.reads[variable] = new Set(replacements)
  }
}
