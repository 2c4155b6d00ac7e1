import { writeDimacs } from '../../formats/dimacs-writer'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { loadProblem } from '../../problems/load-problem'

/** The problem's clauses as DIMACS, streamed as pieces of text. */
export const job = defineJob(async ({ source }: Inputs['encode'], context: JobContext<string>) => {
  const { cnf } = (await loadProblem(source, context)).encode()
  const size = { variables: cnf.variableCount, clauses: cnf.clauseCount }
  for (const piece of writeDimacs(cnf)) {
    if (context.shouldStop()) return { ...size, complete: false }
    context.emit(piece)
  }
  return { ...size, complete: true }
})
