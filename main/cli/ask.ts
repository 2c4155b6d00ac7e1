import { InputError, type Warn } from '@engine/fault'
import type { EventOf, InputOf, JobName, ResultOf } from '@engine/jobs/jobs'
import type { JobOutcome, JobUpdate } from '@engine/jobs/protocol/messages'
import { WorkerPool, type RunningJob } from '../pool/pool'
import { tryInPlace } from './in-place'
import type { Options } from './options'
import { clearProgress, printFault, printRemark, showProgress } from './output'

export const pool = new WorkerPool()

type EventListener<Name extends JobName> = (events: EventOf<Name>[]) => void | Promise<void>

/** Runs a job in the pool, with its progress and warnings on standard error. Several may run at once. */
export async function submit<Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
  { timeout, threads, race }: Options,
  onEvents?: EventListener<Name>,
  onRemark?: Warn,
): Promise<JobOutcome<Name>> {
  const request = { name, input, timeout, threads, race }
  let listening: Promise<void> = Promise.resolve()
  function hear({ events, warnings, progress }: JobUpdate<Name>): Promise<void> {
    warnings.forEach(printRemark)
    if (onRemark) warnings.forEach(onRemark)
    if (progress !== undefined) showProgress(progress)
    // In turn, so that a listener that awaits still sees the events in order.
    if (events.length > 0) listening = listening.then(() => onEvents?.(events))
    return listening
  }
  const quick = pool.solverCommand ? undefined : await tryInPlace(request)
  if (quick) return hear(quick.update).then(() => quick.outcome)
  const job: RunningJob<Name> = pool.run(request, (update) => hear(update).catch(() => job.stop()))
  const outcome = await job.outcome
  await listening
  clearProgress()
  return outcome
}

/** A job's result, or undefined if it failed or was cut short. Throws an `InputError` for bad input. */
export async function ask<Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
  options: Options,
  onEvents?: EventListener<Name>,
): Promise<ResultOf<Name> | undefined> {
  const outcome = await submit(name, input, options, onEvents)
  if (outcome.state === 'refused') throw new InputError(outcome.fault.message, outcome.fault)
  if (outcome.state === 'failed') printFault(outcome.fault)
  return outcome.state === 'done' ? outcome.result : undefined
}
