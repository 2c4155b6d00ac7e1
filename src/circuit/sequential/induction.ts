// k-induction: if the first k frames are good, and no run of k good frames, from any state and without repeating one,
// leads to a bad frame, then all frames are good. It suits pipelines, which forget their state after a few ticks.
//
// Follows Sheeran, Singh and Stålmarck, "Checking Safety Properties Using Induction and a SAT-Solver" (2000).
import { invert } from '../aig'
import { CONFLICTS_PER_TURN, INDUCTION_CONFLICTS, MAX_INDUCTION_DEPTH } from '../tuning'
import type { Inquiry, Stepwise } from './inquiry'
import type { Machine } from './machine'
import { Unrolling } from './unrolling'

/** The first k frames are left to other methods. If none is at work, give those that are safe as `maxDepth`. */
export function* induct(
  machine: Machine,
  inquiry: Inquiry,
  maxDepth: number = Infinity,
): Stepwise<'never' | undefined> {
  const unrolling = new Unrolling(machine, new Map(), inquiry)
  for (let depth = 0; depth <= Math.min(maxDepth, MAX_INDUCTION_DEPTH); depth++) {
    const isBad = unrolling.addFrame()
    let status
    do {
      yield
      if (unrolling.solver.statistics.conflicts > INDUCTION_CONFLICTS) return undefined
      status = unrolling.solve(isBad, CONFLICTS_PER_TURN)
    } while (status === 'unknown' || (status === 'sat' && forbidRepeatedState(unrolling)))
    if (status === 'unsat') {
      while (inquiry.safeFrames < depth) yield void (inquiry.work += machine.aig.nodeCount)
      return 'never'
    }
    unrolling.solver.requireAny([invert(isBad)])
  }
  return undefined
}

/** If the solver's run is in one state twice, rules that out and gives true. */
function forbidRepeatedState({ solver, copies }: Unrolling): boolean {
  const states = copies.states.slice(0, -1)
  const known = solver.solver.variableCount
  for (const edge of states.flat()) solver.literalOf(edge)
  // A state that the model did not cover needs another call before it can be read.
  if (solver.solver.variableCount > known) return true
  const keys = states.map((state) => state.map((edge) => Number(solver.valueOf(edge))).join(''))
  const again = keys.findIndex((key, frame) => keys.indexOf(key) < frame)
  if (again < 0) return false
  const first = states[keys.indexOf(keys[again])]
  solver.requireAny(first.map((edge, index) => copies.aig.xor(edge, states[again][index])))
  return true
}
