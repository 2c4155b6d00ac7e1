import { InputError, toFault } from '../fault'
import type { Job, JobContext } from './job'
import { jobs } from './jobs'
import type { JobOutcome, JobRequest } from './protocol'

/** Checks a request, which may come from anywhere, and runs it. Never throws. */
export async function runJob({ name, input }: JobRequest, context: JobContext<unknown>): Promise<JobOutcome> {
  try {
    if (!Object.hasOwn(jobs, name)) throw new InputError(`there is no job called "${name}"`)
    const { job } = (await jobs[name]()) as { job: Job<unknown, unknown, unknown> }
    const checked = job.input.safeParse(input)
    if (!checked.success) {
      const [{ path, message }] = checked.error.issues
      throw new InputError(`${[name, ...path].join('.')}: ${message}`)
    }
    return { state: 'done', result: await job.run(checked.data, context) } as JobOutcome
  } catch (error) {
    return { state: error instanceof InputError ? 'refused' : 'failed', fault: toFault(error) }
  }
}
