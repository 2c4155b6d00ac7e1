import { useIntervalFn } from '@vueuse/core'
import { computed, ref, shallowRef, watch, type ComputedRef } from 'vue'
import type { Advance, EventOf, InputOf, Solution } from '@engine/window/jobs'
import type { Course, Milestone } from './course'
import { useJob, type LiveJob } from './use-job'

/** A quicker search has no course worth showing. */
const LONG_SECONDS = 1
const TICK_MS = 250

export interface Search {
  job: LiveJob<'solve'>
  /** The latest that the job has sent, which may be before its result. */
  advance: ComputedRef<Advance>
  /** Of a long search for the best. Like the answer, it stays until the next search has something to show. */
  course: ComputedRef<Course | undefined>
}

/** Finds one solution or the best, and keeps a record of the way there. */
export function useSearch(input: () => InputOf<'solve'>): Search {
  const latest = shallowRef<Advance>({})
  const milestones = shallowRef<Milestone[]>([])
  const seconds = ref(0)
  const isLong = ref(false)

  const job = useJob('solve', input, { keep: 0, hear })

  function hear(events: EventOf<'solve'>[]): void {
    if (job.eventCount === 0) milestones.value = []
    for (const { better = latest.value.better, bound } of events as Advance[])
      latest.value = { better, bound }
    record(latest.value.better, latest.value.bound)
  }

  function readClock(): void {
    seconds.value = job.isRunning ? (performance.now() - job.startedAt) / 1000 : job.seconds
    isLong.value ||= seconds.value > LONG_SECONDS
  }

  function record({ objective }: Partial<Solution> = {}, bound?: number): void {
    readClock()
    if (objective !== undefined)
      milestones.value = [...milestones.value, { seconds: seconds.value, objective, bound }]
  }

  const clock = useIntervalFn(() => job.eventCount > 0 && readClock(), TICK_MS)
  watch(
    () => job.isRunning,
    (isRunning) => {
      if (isRunning) return clock.resume()
      clock.pause()
      isLong.value = false
      if (job.eventCount > 0) record(job.result?.solution, job.result?.bound)
    },
  )

  return {
    job,
    advance: computed(() => (job.eventCount > 0 ? latest.value : {})),
    course: computed(() =>
      isLong.value ? { milestones: milestones.value, seconds: seconds.value } : undefined,
    ),
  }
}
