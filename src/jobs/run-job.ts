import { InputError, Stopped, toFault } from '../fault'
import type { Job, JobContext } from './protocol/job'
import { jobs } from './jobs'
import type { JobOutcome, JobRequest } from './protocol/messages'

/** Never throws: every way of ending is an outcome. */
export async function runJob({ name, input }: JobRequest, context: JobContext<unknown>): Promise<JobOutcome> {
  try {
    const { job } = (await jobs[name]()) as { job: Job<unknown, unknown, unknown> }
    return { state: 'done', result: await job(input, context) } as JobOutcome
  } catch (error) {
    if (error instanceof Stopped) return { state: 'stopped' }
    return { state: error instanceof InputError ? 'refused' : 'failed', fault: toFault(error) }
  }
}
