import * as z from 'zod'
import { Eliminator } from '../sat/eliminate'
import { receiveFrom } from '../sat/sharing'
import { canSimplify } from '../sat/solve-once'
import { Solver } from '../sat/solver'
import { defineJob } from './job'
import { assistanceSchema, unpack } from './second-core'

const CONFLICTS_BETWEEN_IMPORTS = 500

/** Tries to refute clauses, with the help of what another solver learns about them. */
export const job = defineJob({
  input: assistanceSchema.extend({ channel: z.instanceof(Int32Array) }),

  run(input, { shouldStop }) {
    const cnf = unpack(input)
    const solver = new Solver({ shouldStop, bumpReasons: true }).addCnf(
      canSimplify(cnf) ? new Eliminator(cnf, { shouldStop }).simplify() : cnf,
    )
    // Starting from the opposite values keeps it from retracing the other's steps.
    for (let variable = 1; variable <= cnf.variableCount; variable++) solver.prefer(variable)
    const arrivals = receiveFrom(input.channel)
    let status
    do {
      for (const clause of arrivals()) solver.addImplied(clause)
      status = solver.solve([], CONFLICTS_BETWEEN_IMPORTS)
    } while (status === 'unknown' && !shouldStop())
    if (status === 'unsat') Atomics.store(input.done, 0, 1)
    return solver.statistics
  },
})
