import { loadFunction } from '../../problems/analysis/load-function'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'

/** The function of a circuit or of formulas, bit by bit and row by row. */
export const job = defineJob(({ source }: Inputs['tabulate'], context: JobContext) =>
  loadFunction(source, context),
)
