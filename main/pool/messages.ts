import type { JobOutcome, JobRequest, JobUpdate } from '@engine/jobs/protocol/messages'

export interface Assignment {
  request: JobRequest
  signals: SharedArrayBuffer
  /** The signals of the job that delegated this one, which stop it too. */
  parentSignals?: SharedArrayBuffer
  /** From the user's settings or flags. It is no part of a request, so no document can supply it. */
  solverCommand?: string
}

export type WorkerMessage = { update: JobUpdate } | { outcome: JobOutcome }
