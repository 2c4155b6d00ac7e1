import * as z from 'zod'
import { writeDimacs } from '../formats/dimacs-writer'
import { defineJob, type JobContext } from './job'
import { loadProblem } from './load-problem'
import { sourceSchema } from './source'

/** The problem's clauses as DIMACS, streamed as pieces of text. */
export const job = defineJob({
  input: z.object({ source: sourceSchema }),

  async run({ source }, context: JobContext<string>) {
    const { cnf } = (await loadProblem(source, context)).encode()
    const size = { variables: cnf.variableCount, clauses: cnf.clauseCount }
    for (const piece of writeDimacs(cnf)) {
      if (context.shouldStop()) return { ...size, complete: false }
      context.emit(piece)
    }
    return { ...size, complete: true }
  },
})
