import { dimacsText } from '../../formats/dimacs-writer'
import { readDrat } from '../../formats/proof-reader'
import { checkDrat } from '../../sat/checker/check'
import { DratWriter } from '../../sat/proof'
import { solveOnce } from '../../sat/solve-once'
import { MAX_GIVEN, smallRefutation } from '../../textbook/refutation'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'
import { loadProblem } from '../../problems/load-problem'

/** Refutes a problem's clauses afresh, with a proof, and has the independent checker read that proof. */
export const job = defineJob(async ({ source }: Inputs['certify'], context) => {
  const { shouldStop, progress } = context
  const problem = await loadProblem(source, context)
  const { cnf, refute } = problem.encode()
  const pieces: string[] = []
  const writer = new DratWriter((piece) => pieces.push(new TextDecoder().decode(piece)))
  progress(() => 'Writing the proof')
  const status = refute?.(writer, shouldStop) ?? solveOnce(cnf, { shouldStop, proof: writer }).status
  if (status === 'sat') throw new Error('these clauses have a model, so there is nothing to certify')
  writer.flush()
  progress(() => 'Checking the proof')
  const proof = pieces.join('')
  const verdict =
    status === 'unknown'
      ? { status }
      : checkDrat(cnf, readDrat({ name: 'proof', content: proof }), shouldStop)
  return {
    verdict,
    clauseCount: cnf.clauseCount,
    dimacs: dimacsText(cnf),
    proof,
    // Helper variables make a refutation too long to read.
    refutation: smallRefutation(problem.encodePlainly?.(MAX_GIVEN)?.cnf ?? cnf),
  }
})
