import { writeDimacs } from '../../formats/dimacs-writer'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { clausesToWrite } from '../../problems/clauses-to-write'

/** The problem's clauses as DIMACS, streamed as pieces of text. */
export const job = defineJob(async ({ source }: Inputs['encode'], context: JobContext<string>) => {
  const cnf = await clausesToWrite(source, context)
  const size = { variables: cnf.variableCount, clauses: cnf.clauseCount }
  for (const piece of writeDimacs(cnf)) {
    if (context.shouldStop()) return { ...size, complete: false }
    context.emit(piece)
  }
  return { ...size, complete: true }
})
