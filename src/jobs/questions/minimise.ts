import { minimise } from '../../circuit/analysis/minimise'
import { loadFunction } from '../../problems/analysis/load-function'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'

/** The minimal sum of products and product of sums of each output, with up to `limit` equally small ones. */
export const job = defineJob(async ({ source, limit = 1 }: Inputs['minimise'], context: JobContext) =>
  minimise(await loadFunction(source, context), {
    limit,
    shouldStop: context.shouldStop,
    onOutput: (name) => context.progress(() => `Minimising ${name}`),
  }),
)
