import type { Fault } from '../../fault'
import type { EventOf, InputOf, JobName, ResultOf } from '../jobs'

export interface JobRequest<Name extends JobName = JobName> {
  name: Name
  input: InputOf<Name>
  /** Seconds after which the job is told to stop, counted from when a worker takes it. */
  timeout?: number
  /** How many workers it may keep busy; the machine's cores if left out. */
  threads?: number
  /** Takes models as any worker finds them, so they or their order may differ from run to run. */
  race?: boolean
}

/** What a job has to say since its last update. */
export interface JobUpdate<Name extends JobName = JobName> {
  events: EventOf<Name>[]
  warnings: Fault[]
  progress?: string
}

export type JobOutcome<Name extends JobName = JobName> =
  | { state: 'done'; result: ResultOf<Name> }
  /** The input is at fault. */
  | { state: 'refused'; fault: Fault }
  /** We are at fault, or memory ran out. The question is undecided. */
  | { state: 'failed'; fault: Fault }
  /** It was stopped before it could give even an undecided result. */
  | { state: 'stopped' }

/** From the window to the process that holds the workers. */
export type JobCommand =
  /** Nobody has asked for a background job, such as a thumbnail's, so it must cost them nothing. */
  | { type: 'start'; id: number; request: JobRequest; isBackground?: boolean }
  | { type: 'stop'; id: number }
  /** The window has taken in an update, so the job may send another. */
  | { type: 'received'; id: number }

/** And back. */
export type JobReport =
  { type: 'update'; id: number; update: JobUpdate } | { type: 'end'; id: number; outcome: JobOutcome }
