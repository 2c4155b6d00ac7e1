// Finding the gate at fault. A gate can be the only fault just if, with its output set free, every failing
// input can be mended. The idea is that of Smith et al., "Fault Diagnosis and Logic Debugging Using Boolean
// Satisfiability" (2005).
import { seededWords } from '../random'
import { FALSE, invert, TRUE, type Edge } from './aig'
import { AigSolver } from './aig-solver'
import { portValues } from './compare'
import type { Miter } from './miter'
import type { Signal } from './netlist'
import { lowerGate, toAig } from './to-aig'
import { CONFLICTS_PER_QUESTION, MAX_MENDING_ROUNDS, SAMPLED_FAILURES } from './tuning'

/** Some inputs on which the circuits differ, as unlike each other as chance makes them. */
export function sampleFailures({ netlist, differs }: Miter, shouldStop: () => boolean): bigint[][] {
  const { aig, edges } = toAig(netlist)
  const solver = new AigSolver(aig, shouldStop)
  const random = seededWords(1)
  const inputs = aig.inputs.map((node) => solver.literalOf(node << 1))
  const fails = [differs, ...netlist.constraints.map(({ signal }) => signal)].map((signal) => edges[signal])
  const failures: bigint[][] = []
  while (failures.length < SAMPLED_FAILURES && solver.solve(fails, CONFLICTS_PER_QUESTION) === 'sat') {
    failures.push(
      portValues(
        netlist,
        inputs.map((input) => solver.solver.valueOf(input) > 0),
      ),
    )
    solver.solver.propagate([])
    for (const input of inputs) {
      solver.solver.prefer(random() & 1 ? input : -input)
      solver.solver.prioritise(input)
    }
  }
  return failures
}

/**
 * Makes a test for whether changing only the given signals could remove every difference: for each input
 * there must be values for them that do. It looks for an input that defeats all the values tried so far,
 * then for values that mend that input, until one of the two does not exist.
 */
export function couldMend(
  { netlist, differs }: Miter,
  shouldStop: () => boolean,
): (signals: readonly Signal[]) => boolean {
  const { aig, edges: original } = toAig(netlist)
  const inputs = aig.inputs.map((node) => node << 1)
  const allowed = netlist.constraints.map(({ signal }) => original[signal])

  function differsWith(signals: readonly Signal[], values: readonly Edge[]): Edge {
    const edges = original.slice()
    const isChanged = new Uint8Array(edges.length)
    const forced = new Map(signals.map((signal, i) => [signal, values[i]]))
    for (const signal of netlist.order) {
      const gate = netlist.gates[signal]
      if (!forced.has(signal) && !gate.inputs.some((input) => isChanged[input])) continue
      edges[signal] = forced.get(signal) ?? lowerGate(aig, gate, edges)
      isChanged[signal] = 1
    }
    return edges[differs]
  }

  return (signals) => {
    const solver = new AigSolver(aig, shouldStop)
    const free = signals.map(() => aig.input())
    const stillDiffers = differsWith(signals, free)
    const failures = [...allowed, original[differs]]
    for (let round = 0; round < MAX_MENDING_ROUNDS; round++) {
      if (solver.solve(failures, CONFLICTS_PER_QUESTION) !== 'sat') return true
      const input = inputs.map((edge) => (solver.valueOf(edge) ? edge : invert(edge)))
      const status = solver.solve([...input, invert(stillDiffers)], CONFLICTS_PER_QUESTION)
      if (status !== 'sat') return status === 'unknown'
      failures.push(
        differsWith(
          signals,
          free.map((edge) => (solver.valueOf(edge) ? TRUE : FALSE)),
        ),
      )
    }
    return true
  }
}
