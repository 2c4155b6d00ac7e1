import type { Warn } from '../../fault'
import type { Services } from './services'

/** What a running job can do besides computing. */
export interface JobContext<Event = never> {
  /** True once the user pressed Stop or the time ran out. Cheap; ask every few milliseconds. */
  shouldStop(): boolean
  /** Streams part of the answer. Events are sent in batches, and a slow reader makes this wait. */
  emit(event: Event): void
  /** Says in a few words how far the job is. Call it freely: `describe` runs a few times a second. */
  progress(describe: () => string): void
  /** Remarks travel with the answer. */
  readonly warn: Warn
  /** How many workers the job may keep busy at once, its own included. */
  readonly threads: number
  /** Whether a model from another worker will do. */
  readonly race?: boolean
  /**
   * Starts another job in a worker of its own; it is stopped when this one is, or ends. Its events and
   * result arrive only while this job awaits, so talk through a `SharedArrayBuffer` to work meanwhile.
   */
  delegate<Result, Part = never>(
    name: string,
    input: unknown,
    onEvents?: (events: Part[]) => void,
  ): Delegated<Result>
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

/** Infers a job's result. Annotate its context to give the events a type. */
export function defineJob<Input, Result, Event = never>(
  job: Job<Input, Event, Result>,
): Job<Input, Event, Result> {
  return job
}
