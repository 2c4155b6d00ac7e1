import { solveOnce } from '../../sat/solve-once'
import { families } from '../../textbook/generators'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'

export interface Measurement {
  size: number
  ratio: number
  /** The mean over the samples. */
  propagations: number
  satisfiableShare: number
}

/** Solves generated clause sets, at each of the given sizes and clause ratios. */
export const job = defineJob(
  (
    { family, points, width, samples, seed }: Inputs['experiment'],
    { shouldStop, emit, progress }: JobContext<Measurement>,
  ) => {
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
)
