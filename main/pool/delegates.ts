import { InputError } from '@engine/fault'
import type { JobContext } from '@engine/jobs/protocol/job'
import type { JobOutcome, JobRequest } from '@engine/jobs/protocol/messages'
import { WorkerPool } from './pool'
import type { Signals } from './signals'

/** The jobs that one job has started. Their workers are its worker's children, and die with it. */
export class Delegates {
  private readonly pool: WorkerPool

  constructor(signals: Signals) {
    // The job itself keeps to its allowance of threads.
    this.pool = new WorkerPool(Infinity, signals)
  }

  readonly start: JobContext['delegate'] = (name, input, onEvents) => {
    const { outcome, stop } = this.pool.run({ name, input, threads: 1 } as JobRequest, ({ events }) =>
      onEvents?.(events as never[]),
    )
    return { result: outcome.then(resultOf) as Promise<never>, stop }
  }

  close(): void {
    void this.pool.close()
  }
}

function resultOf(outcome: JobOutcome): unknown {
  if (outcome.state === 'refused') throw new InputError(outcome.fault.message, outcome.fault)
  if (outcome.state === 'failed') throw new Error(outcome.fault.message)
  return outcome.state === 'done' ? outcome.result : undefined
}
