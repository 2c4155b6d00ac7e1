import * as z from 'zod'
import { readProof } from '../formats/proof-reader'
import { checkDrat, checkLrat } from '../sat/checker/check'
import { defineJob } from './job'
import { loadProblem } from './load-problem'
import { sourceFileSchema, sourceSchema } from './source'

/** Whether a proof shows that the problem's clauses have no model. */
export const job = defineJob({
  input: z.object({ source: sourceSchema, proof: sourceFileSchema }),

  async run({ source, proof }, context) {
    const { cnf } = (await loadProblem(source, context)).encode()
    const { format, steps } = readProof(proof)
    return (format === 'lrat' ? checkLrat : checkDrat)(cnf, steps, context.shouldStop)
  },
})
