// A worker takes longer to start than a tiny problem takes to solve, so such a problem is first tried
// on this thread. Nothing can interrupt it here, so it gets only a moment, and then starts over in a worker.
import type { Fault } from '@engine/fault'
import { typeOf } from '@engine/problems/type-of'
import { isOf, type Family } from '@engine/formats/file-type'
import type { JobName } from '@engine/jobs/jobs'
import type { JobOutcome, JobRequest, JobUpdate } from '@engine/jobs/protocol/messages'
import { runJob } from '@engine/jobs/run-job'
import type { Source } from '@engine/problems/source'
import { createServices } from '../pool/services'

const MOMENT_MS = 25
const MAX_BYTES = 4096
/** These jobs on these formats do nothing lengthy without asking whether to stop. */
const JOBS: JobName[] = ['solve', 'enumerate', 'count']
const FAMILIES: Family[] = ['clauses', 'logic']

/** Undefined if the job needs a worker. */
export async function tryInPlace<Name extends JobName>(
  request: JobRequest<Name>,
): Promise<{ update: JobUpdate<Name>; outcome: JobOutcome<Name> } | undefined> {
  if (!JOBS.includes(request.name) || !isTiny((request.input as { source: Source }).source)) return undefined
  const events: unknown[] = []
  const warnings: Fault[] = []
  let deadline: number | undefined
  let isLate = false
  const outcome = await runJob(request, {
    shouldStop: () => (isLate ||= performance.now() > (deadline ??= performance.now() + MOMENT_MS)),
    emit: (event) => void events.push(event),
    progress() {},
    warn: (fault) => void warnings.push(fault),
    threads: 1,
    delegate() {
      throw new Error('a job with one thread has no one to delegate to')
    },
    services: createServices(undefined),
  })
  // A failure may come of this thread's smaller stack.
  if (isLate || outcome.state === 'failed') return undefined
  return { update: { events, warnings } as JobUpdate<Name>, outcome: outcome as JobOutcome<Name> }
}

function isTiny(source: Source): boolean {
  const { content } = source.file
  if (content.length > MAX_BYTES || !isOf(typeOf(source), ...FAMILIES)) return false
  // A short file may still be large once unpacked, or declare millions of variables.
  return !/[^\P{Cc}\s]|^\s*p\s+cnf\s+\d{5}/imu.test(Buffer.from(content).toString())
}
