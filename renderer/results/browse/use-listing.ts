import { computed, type ComputedRef } from 'vue'
import type { Solution, Source, Statistics } from '@engine/window/jobs'
import { counted, formatNumber } from '@engine/window/words'
import { useJob, type JobStatus } from '../use-job'
import type { Verdict } from '../verdict'

/** Each solution in order of cost stays in the solver as a clause. */
const MAX_RANKED = 2000
const A_FEW = 8

export const ORDERS = {
  cost: 'Best first',
  found: 'As they are found',
  apart: 'A few that differ most',
  textbook: 'With textbook blocking clauses',
}

export type Order = keyof typeof ORDERS

export interface Listing {
  job: JobStatus
  /** Grows in place, so `count` says how many there are. */
  solutions: Solution[]
  count: number
  isComplete: boolean
  statistics?: Statistics
  /** For the list as a whole. */
  verdict?: Verdict
}

/** A list of solutions, from whichever job gives the order that is asked for. */
export function useListing(
  request: () => { source: Source; text?: boolean; limit: number } | undefined,
  order: () => Order,
  noun: string,
): ComputedRef<Listing> {
  function asked(orders: Order[], most: number = Infinity): ReturnType<typeof request> {
    const input = orders.includes(order()) ? request() : undefined
    return input && { ...input, limit: Math.min(input.limit, most) }
  }
  const found = useJob('enumerate', () => asked(['found']))
  const textbook = useJob('enumerate', () => {
    const input = asked(['textbook'])
    return input && { ...input, textbook: true }
  })
  const cost = useJob('rank', () => asked(['cost'], MAX_RANKED))
  const apart = useJob('apart', () => asked(['apart'], A_FEW))

  const isTied = (): boolean => cost.events[0].objective === cost.events.at(-1)?.objective

  function verdictOn(job: JobStatus, count: number, isComplete: boolean): Verdict {
    const some = counted(count, noun)
    if (isComplete) return { tone: 'good', text: `${some}, all found` }
    if (job.isRunning) return { tone: 'plain', text: `${some} so far` }
    if (job.wasStopped)
      return { tone: 'plain', text: `${some} so far`, detail: 'Stopped; there may be more.' }
    if (apart.result) {
      const { distance, cellCount } = apart.result
      const detail = `Any two differ in at least ${formatNumber(distance)} of ${counted(cellCount, 'value')}.`
      return { tone: 'good', text: `${some} that lie far apart`, detail }
    }
    return {
      tone: 'plain',
      text:
        order() !== 'cost'
          ? `The first ${some}`
          : isTied()
            ? `${some}, all equally good`
            : `The best ${some}`,
      detail: `There are more${order() === 'cost' ? ', and some may be as good as the last' : ''}. Count gives the total, and Export writes them all to a file.`,
    }
  }

  return computed(() => {
    const job = { found, textbook, cost, apart }[order()]
    const { events: solutions, eventCount: count, result } = job
    const isComplete = !job.isRunning && result?.complete === true
    const verdict = count > 0 ? verdictOn(job, count, isComplete) : undefined
    return { job, solutions, count, isComplete, verdict, statistics: result?.statistics }
  })
}
