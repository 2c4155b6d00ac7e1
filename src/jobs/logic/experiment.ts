import * as z from 'zod'
import { solveOnce } from '../../sat/solve-once'
import { families, type FamilyName } from '../../textbook/generators'
import { defineJob, type JobContext } from '../job'

export interface Measurement {
  size: number
  ratio: number
  /** The mean over the samples. */
  propagations: number
  satisfiableShare: number
}

/** Solves generated clause sets, at each of the given sizes and clause ratios. */
export const job = defineJob({
  input: z.object({
    family: z.enum(Object.keys(families) as FamilyName[]),
    points: z.array(z.object({ size: z.int().min(1).max(10_000), ratio: z.number().positive().max(200) })),
    width: z.int().min(1).max(7),
    samples: z.int().positive(),
    seed: z.int(),
  }),

  run({ family, points, width, samples, seed }, { shouldStop, emit, progress }: JobContext<Measurement>) {
    for (const { size, ratio } of points) {
      progress(() => `Size ${size}`)
      const answers = Array.from({ length: samples }, (_, sample) =>
        solveOnce(families[family].make(size, seed + sample, width, ratio), { shouldStop }),
      )
      if (shouldStop()) return { complete: false }
      const propagations =
        answers.reduce((total, { statistics }) => total + statistics.propagations, 0) / samples
      emit({
        size,
        ratio,
        propagations,
        satisfiableShare: answers.filter(({ status }) => status === 'sat').length / samples,
      })
    }
    return { complete: true }
  },
})
