import { loadProblem } from '../../problems/load-problem'
import { countable } from '../../problems/problem'
import { roundedDown } from '../../words'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { countWithHelp } from '../team/count-as-team'

/** The exact number of solutions. Meanwhile, and if it is stopped, it tells how many there are at least. */
export const job = defineJob(
  async ({ source }: Inputs['count'], context: JobContext<{ atLeast: string }>) => {
    const { cnf, projection, copies } = countable(await loadProblem(source, context, 'count'))
    let told = 0n
    function tell(bound: bigint): void {
      if (bound > told) context.emit({ atLeast: String((told = bound) * copies) })
      context.progress(() => (told > 0n ? `Counting: at least ${roundedDown(told * copies)}` : 'Counting'))
    }
    const { count, isExact, statistics } = await countWithHelp(cnf, projection, context, tell)
    return { count: String(count * copies), isExact, statistics }
  },
)
