import { encodingNames, type EncodingName } from '../../csp/encodings/names'
import { InputError } from '../../fault'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { cspProblem } from '../../problems/constraints/csp-problem'
import { loadConstraints } from '../../problems/constraints/load-constraints'
import { narrowed } from '../../problems/load-problem'
import { typeOf } from '../../problems/type-of'
import { decide } from '../team/decide'

export interface Trial {
  encoding: EncodingName
  figures?: { variables: number; clauses: number; conflicts: number; milliseconds: number }
  /** Why it gave no answer. */
  problem?: string
}

/** Solves the problem once under each encoding. */
export const job = defineJob(
  async ({ source, secondsEach }: Inputs['compareEncodings'], context: JobContext<Trial>) => {
    const constraints = await loadConstraints(source, typeOf(source), context)
    for (const encoding of encodingNames) {
      if (context.shouldStop()) break
      context.progress(() => `Trying ${encoding}`)
      let start = Infinity
      const limited = {
        ...context,
        shouldStop: () => context.shouldStop() || performance.now() - start > 1000 * secondsEach,
      }
      try {
        const problem = cspProblem({ ...constraints, encoding }, source)
        const { variableCount: variables, clauseCount: clauses } = narrowed(
          problem,
          context.shouldStop,
        ).encode().cnf
        start = performance.now()
        const { status, statistics } = await problem.search({
          shouldStop: limited.shouldStop,
          decide: (cnf) => decide(cnf, limited),
        })
        const figures = {
          variables,
          clauses,
          conflicts: statistics.conflicts,
          milliseconds: Math.ceil(performance.now() - start),
        }
        context.emit({ encoding, figures, problem: status === 'unknown' ? 'not finished' : undefined })
      } catch (error) {
        if (!(error instanceof InputError)) throw error
        context.emit({ encoding, problem: error.message })
      }
    }
    return {}
  },
)
