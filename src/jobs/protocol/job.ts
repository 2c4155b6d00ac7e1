import type { LoadContext } from '../../problems/load-context'
import type { Assistance, Assistant } from './assistance'
import type { Services } from './services'

/** What a running job can do besides computing. */
export interface JobContext<Event = never> extends LoadContext {
  /** Streams part of the answer. Events are sent in batches, and a slow reader makes this wait. */
  emit(event: Event): void
  /** Milliseconds until the time-out, if there is one. */
  timeLeft?(): number
  /** How many workers the job may keep busy at once, its own included. */
  readonly threads: number
  /** Whether a model from another worker will do. */
  readonly race?: boolean
  /**
   * Starts another job in a worker of its own; it is stopped when this one is, or ends. Its events and
   * result arrive only while this job awaits, so talk through a `SharedArrayBuffer` to work meanwhile.
   */
  delegate<Name extends Assistant>(
    name: Name,
    input: Assistance[Name]['input'],
    onEvents?: (events: Assistance[Name]['event'][]) => void,
  ): Delegated<Assistance[Name]['result']>
  readonly services: Services
}

export interface Delegated<Result> {
  /** Undefined if it was stopped before it could answer. Rejects if it was refused or failed. */
  result: Promise<Result | undefined>
  stop(): void
}

/**
 * A question that a worker can answer. Input, events and result are plain data: what JSON can
 * hold, and `Uint8Array`. A count is therefore a decimal string. It throws an `InputError` for bad
 * input. When told to stop, it returns an undecided result.
 */
export type Job<Input, Event, Result> = (input: Input, context: JobContext<Event>) => Result | Promise<Result>

export type AssistingJob<Name extends Assistant> = Job<
  Assistance[Name]['input'],
  Assistance[Name]['event'],
  Assistance[Name]['result']
>

/** Infers a job's result. Annotate its context to give the events a type. */
export function defineJob<Input, Result, Event = never>(
  job: Job<Input, Event, Result>,
): Job<Input, Event, Result> {
  return job
}
