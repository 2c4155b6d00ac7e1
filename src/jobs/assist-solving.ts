import { Eliminator } from '../sat/eliminate'
import { receiveFrom } from '../sat/sharing'
import { canSimplify, type Answer } from '../sat/solve-once'
import { Solver } from '../sat/solver'
import { defineJob } from './job'
import { unpack, type Assistance } from './second-core'

const CONFLICTS_BETWEEN_IMPORTS = 500

/** Decides clauses, with the help of what another solver learns about them. */
export const job = defineJob(
  (input: Assistance & { channel: Int32Array; race?: boolean }, { shouldStop }): Answer => {
    const cnf = unpack(input)
    const eliminator = canSimplify(cnf) ? new Eliminator(cnf, { shouldStop }) : undefined
    const solver = new Solver({ shouldStop, bumpReasons: true }).addCnf(eliminator?.simplify() ?? cnf)
    // Starting from the opposite values keeps it from retracing the other's steps.
    for (let variable = 1; variable <= cnf.variableCount; variable++) solver.prefer(variable)
    const arrivals = receiveFrom(input.channel)
    let status
    do {
      for (const clause of arrivals()) solver.addImplied(clause)
      status = solver.solve([], CONFLICTS_BETWEEN_IMPORTS)
    } while (status === 'unknown' && !shouldStop())
    const model = status === 'sat' ? (eliminator?.extend(solver.model()) ?? solver.model()) : undefined
    if (status === 'unsat' || (model && input.race)) Atomics.store(input.done, 0, 1)
    return { status, model, statistics: solver.statistics }
  },
)
