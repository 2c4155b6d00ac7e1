import { layoutOf } from '../../problems/browsing/cells'
import { freeIn, patternsOf } from '../../problems/browsing/patterns'
import { loadProblem } from '../../problems/load-problem'
import { distinctSolutions } from '../../problems/problem'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { takeUpTo } from '../protocol/take'

export interface ListedPattern {
  /** A `0`, `1` or `-` for each name. */
  marks: string
  /** How many solutions it stands for. */
  size: string
  /** On the first pattern only. */
  names?: string[]
}

/** All solutions as patterns that do not overlap, or the first `limit` patterns, streamed. */
export const job = defineJob(
  async ({ source, limit }: Inputs['patterns'], context: JobContext<ListedPattern>) => {
    const problem = await loadProblem(source, context, 'list')
    const encoded = distinctSolutions(problem)
    const layout = layoutOf(problem, encoded)
    return takeUpTo(limit, patternsOf(encoded, layout, context.shouldStop), (pattern, index) => {
      const free = freeIn(pattern) + (encoded.freeVariables ?? 0)
      context.emit({
        marks: pattern.map((value) => (value === undefined ? '-' : Number(value))).join(''),
        size: String(1n << BigInt(free)),
        names: index === 0 ? layout.telling.map(({ name }) => name) : undefined,
      })
    })
  },
)
