import { InputError } from '../../fault'
import { readingsOf } from '../../formats/proof-reader'
import { checkDrat, checkLrat, type ProofVerdict } from '../../sat/checker/check'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'
import { loadProblem } from '../../problems/load-problem'

/** Whether a proof shows that the problem's clauses have no model. */
export const job = defineJob(async ({ source, proof }: Inputs['checkProof'], context) => {
  const { cnf } = (await loadProblem(source, context)).encode()
  const [likelier, other] = readingsOf(proof, cnf).map(
    ({ format, steps }) =>
      (): ProofVerdict =>
        (format === 'lrat' ? checkLrat : checkDrat)(cnf, steps, context.shouldStop),
  )
  const verdict = likelier()
  if (verdict.status !== 'rejected' || !other) return verdict
  // Both checkers are sound, so where the format is in doubt either may vouch for the proof.
  try {
    const second = other()
    return second.status === 'rejected' ? verdict : second
  } catch (error) {
    if (error instanceof InputError) return verdict
    throw error
  }
})
