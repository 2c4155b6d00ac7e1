import { InputError, Stopped, type Fault } from '@engine/fault'
import type { JobContext } from '@engine/jobs/protocol/job'
import type { EventOf, InputOf, JobName, ResultOf } from '@engine/jobs/jobs'
import { runJob } from '@engine/jobs/run-job'
import { createServices } from '../../main/pool/services'

/** A context for running a job in the test's own thread. */
function testContext(overrides: Partial<JobContext<unknown>> = {}): JobContext<unknown> {
  return {
    shouldStop: () => false,
    emit: () => {},
    progress: (describe) => void describe(),
    warn: () => {},
    threads: 1,
    delegate: () => {
      throw new Error('a job with one thread has no one to delegate to')
    },
    services: createServices(undefined),
    ...overrides,
  }
}

/** Runs a job as a worker would, and throws if it is refused or fails. */
export async function ask<Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
  overrides: Partial<JobContext<unknown>> = {},
) {
  const events: EventOf<Name>[] = []
  const warnings: Fault[] = []
  const context = testContext({
    emit: (event) => void events.push(event as EventOf<Name>),
    warn: (fault) => void warnings.push(fault),
    ...overrides,
  })
  const outcome = await runJob({ name, input }, context)
  if (outcome.state === 'done') return { result: outcome.result as ResultOf<Name>, events, warnings }
  if (outcome.state === 'refused') throw new InputError(outcome.fault.message, outcome.fault)
  throw outcome.state === 'failed' ? new Error(outcome.fault.message) : new Stopped()
}

/** As `ask`, for a job that compiles MiniZinc. A compiler that is already warm is several times quicker. */
export function askWithCompiler<Name extends JobName>(name: Name, input: InputOf<Name>) {
  const services = createServices(undefined)
  return ask(name, input, { services }).finally(services.close)
}
