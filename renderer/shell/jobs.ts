import type {
  InputOf,
  JobName,
  JobOutcome,
  JobReport,
  JobRequest,
  JobUpdate,
  ResultOf,
} from '@engine/window/jobs'
import { InputError } from '@engine/window/words'
import { host } from './host'

export interface StartedJob<Name extends JobName> {
  outcome: Promise<JobOutcome<Name>>
  stop(): void
}

const listeners = new Map<number, (report: JobReport) => void>()
let lastId = 0

host.onJobReport((report) => listeners.get(report.id)?.(report))

export function startJob<Name extends JobName>(
  { isBackground, ...request }: JobRequest<Name> & { isBackground?: boolean },
  /** The job waits for what this returns. */
  onUpdate?: (update: JobUpdate<Name>) => unknown,
): StartedJob<Name> {
  const id = ++lastId
  const outcome = new Promise<JobOutcome<Name>>((finish) => {
    listeners.set(id, (report) => {
      if (report.type === 'end') {
        listeners.delete(id)
        return finish(report.outcome as JobOutcome<Name>)
      }
      const handled = onUpdate?.(report.update as JobUpdate<Name>)
      // Waiting a moment paces a fast job to what the window can draw.
      const pause = new Promise((wake) => setTimeout(wake, 16))
      void Promise.all([handled, pause]).then(() => host.sendJobCommand({ type: 'received', id }))
    })
  })
  host.sendJobCommand({ type: 'start', id, request, isBackground })
  return { outcome, stop: () => host.sendJobCommand({ type: 'stop', id }) }
}

/** A job's result. Throws if there is none. */
export async function ask<Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
  onUpdate?: (update: JobUpdate<Name>) => void,
): Promise<ResultOf<Name>> {
  const outcome = await startJob({ name, input }, onUpdate).outcome
  if (outcome.state === 'done') return outcome.result
  throw outcome.state === 'stopped'
    ? new InputError('it was stopped')
    : new InputError(outcome.fault.message, outcome.fault)
}
