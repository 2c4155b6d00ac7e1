import * as z from 'zod'
import { enumerate } from '../sat/enumerate'
import { Solver } from '../sat/solver'
import { defineJob } from './job'
import { assistanceSchema, unpack } from './second-core'

/** Counts by listing, while the job that asked for it counts by components. */
export const job = defineJob({
  input: assistanceSchema.extend({ projection: z.array(z.int()) }),

  run(input, { shouldStop }) {
    const models = enumerate(new Solver({ shouldStop }).addCnf(unpack(input)), input.projection)
    let count = 0
    let next = models.next()
    for (; !next.done; next = models.next()) count++
    if (next.value) Atomics.store(input.done, 0, 1)
    return count
  },
})
