import { readProof } from '../formats/proof-reader'
import { checkDrat, checkLrat } from '../sat/checker/check'
import type { Inputs } from './inputs'
import { defineJob } from './job'
import { loadProblem } from './load-problem'

/** Whether a proof shows that the problem's clauses have no model. */
export const job = defineJob(async ({ source, proof }: Inputs['checkProof'], context) => {
  const { cnf } = (await loadProblem(source, context)).encode()
  const { format, steps } = readProof(proof)
  return (format === 'lrat' ? checkLrat : checkDrat)(cnf, steps, context.shouldStop)
})
