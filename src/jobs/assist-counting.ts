import { ComponentCounter } from '../sat/component-counter'
import { defineJob } from './job'
import { unpack, type Assistance } from './second-core'

/** Counts by components without a break, which the job that asked for it can do only between its listing. */
export const job = defineJob((input: Assistance & { projection: number[] }, { shouldStop }) => {
  const count = new ComponentCounter(unpack(input), input.projection, shouldStop).count()
  if (count !== undefined) Atomics.store(input.done, 0, 1)
  return count
})
