import { inject, onScopeDispose, shallowReactive, watch } from 'vue'
import type { EventOf, InputOf, JobName, ResultOf } from '@engine/window/jobs'
import type { Fault } from '@engine/window/words'
import { startJob, type StartedJob } from '../shell/jobs'
import { TAB } from '../shell/tab'

const TYPING_PAUSE_MS = 180

export interface JobStatus {
  /** From the moment that the question changes until its answer is in. */
  isRunning: boolean
  /** What has come in is of an earlier question, and there is nothing for this one yet. */
  isOutdated: boolean
  startedAt: number
  seconds: number
  progress?: string
  /** What went wrong, if the input was refused or the job failed. */
  fault?: Fault
  /** What the readers left out, or read in a way that the user may not expect. */
  remarks: readonly Fault[]
  /** The fault is ours, or memory ran out. */
  hasFailed: boolean
  /** It waits to be asked, because its tab was at work when the app ended. */
  isHeld: boolean
  wasStopped: boolean
  stop(): void
  restart(): void
}

export interface LiveJob<Name extends JobName> extends JobStatus {
  /** While `isRunning`, this answers an older version of the question. */
  result?: ResultOf<Name>
  /** Grows in place; `eventCount` is what to watch. */
  events: EventOf<Name>[]
  eventCount: number
  /** It goes on from an answer to the same question, which is therefore not outdated. */
  isResumed: boolean
  resume(input: InputOf<Name>): void
}

export interface JobOptions<Name extends JobName> {
  /** How many of the last events are kept. */
  keep?: number
  /** Gets all events, before they are counted. */
  hear?(events: EventOf<Name>[]): void
  /** Whether the change of input was a single act, so that no more typing is waited for. */
  isPrompt?(next: InputOf<Name>, previous: InputOf<Name>): boolean
}

/** Keeps a job's answer up to date with its input. Without an input there is no job. */
export function useJob<Name extends JobName>(
  name: Name,
  input: () => InputOf<Name> | undefined,
  { keep = Infinity, hear, isPrompt }: JobOptions<Name> = {},
): LiveJob<Name> {
  const tab = inject(TAB, undefined)
  let current: StartedJob<Name> | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let hasHadEvents = false
  const job: LiveJob<Name> = shallowReactive({
    isRunning: false,
    get isOutdated() {
      const hasAnswered = hasHadEvents || (job.result ?? job.fault) !== undefined
      return job.isRunning && !job.isResumed && job.eventCount === 0 && hasAnswered
    },
    startedAt: 0,
    seconds: 0,
    remarks: [],
    hasFailed: false,
    isHeld: false,
    wasStopped: false,
    events: [],
    eventCount: 0,
    isResumed: false,
    resume: (next: InputOf<Name>) => schedule(next, 0, true),
    stop() {
      job.wasStopped = true
      current?.stop()
    },
    restart: () => (tab?.isHeld ? void (tab.isHeld = false) : schedule(input(), 0)),
  })

  function abandon(): void {
    clearTimeout(timer)
    current?.stop()
    current = undefined
  }

  function schedule(next: InputOf<Name> | undefined, delay: number, isResumed = false): void {
    abandon()
    hasHadEvents = next !== undefined && (hasHadEvents || job.eventCount > 0)
    Object.assign(job, {
      isResumed,
      isRunning: next !== undefined && !tab?.isHeld,
      isHeld: next !== undefined && tab?.isHeld,
      hasFailed: false,
      wasStopped: false,
      progress: undefined,
      startedAt: performance.now() + delay,
      events: [],
      eventCount: 0,
    })
    if (next === undefined) Object.assign(job, { result: undefined, fault: undefined, remarks: [] })
    else if (job.isRunning && delay === 0) void run(next)
    else if (job.isRunning) timer = setTimeout(() => void run(next), delay)
  }

  async function run(next: InputOf<Name>): Promise<void> {
    // The old remarks stay for as long as the old answer does.
    let remarks: Fault[] = []
    const started = (current = startJob({ name, input: next }, ({ events, warnings, progress }) => {
      if (current !== started) return
      const fresh = warnings.filter(({ isReading }) => !isReading)
      if (fresh.length > 0) job.remarks = remarks = [...remarks, ...fresh]
      if (events.length > 0) hear?.(events)
      job.events.push(...events)
      job.events.splice(0, job.events.length - keep)
      job.eventCount += events.length
      job.progress = progress ?? job.progress
    }))
    const outcome = await started.outcome
    if (current !== started) return
    current = undefined
    job.result = outcome.state === 'done' ? outcome.result : undefined
    job.fault = 'fault' in outcome ? outcome.fault : undefined
    job.hasFailed = outcome.state === 'failed'
    job.remarks = remarks
    job.seconds = (performance.now() - job.startedAt) / 1000
    job.isRunning = false
  }

  watch(
    input,
    (next, previous) =>
      (next === undefined || !isSame(next, previous)) &&
      schedule(next, !next || !previous || isPrompt?.(next, previous) ? 0 : TYPING_PAUSE_MS),
    { immediate: true },
  )
  watch(
    () => tab?.isHeld,
    () => job.isHeld && schedule(input(), 0),
  )
  tab?.jobs.add(job)
  onScopeDispose(() => {
    abandon()
    tab?.jobs.delete(job)
  })
  return job
}

/** An input is made anew whenever anything near it changes, and mostly says the same as before. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || a instanceof Uint8Array) return false
  return Object.keys({ ...a, ...b }).every((key) => isSame(Reflect.get(a, key), Reflect.get(b, key)))
}
