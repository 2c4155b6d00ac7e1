import { InputError } from '@engine/fault'
import type { Delegated } from '@engine/jobs/protocol/job'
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

  start<Result, Part>(name: string, input: unknown, onEvents?: (events: Part[]) => void): Delegated<Result> {
    const request = { name, input, threads: 1 } as JobRequest
    const { outcome, stop } = this.pool.run(request, ({ events }) => onEvents?.(events as Part[]))
    return { result: outcome.then(resultOf) as Promise<Result | undefined>, stop }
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
