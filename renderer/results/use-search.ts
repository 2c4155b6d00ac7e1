import { useIntervalFn } from '@vueuse/core'
import { computed, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { Advance, EventOf, InputOf } from '@engine/window/jobs'
import type { Course, Milestone } from './course'
import { useJob, type LiveJob } from './use-job'

/** A quicker search has no course worth showing. */
const LONG_SECONDS = 1
/** After so long without a solution, there may well be none. */
const STUCK_SECONDS = 6
const TICK_MS = 250
/** Above the seeds of a first search and its assistant. */
const FIRST_RESUMED_SEED = 100

export interface Search {
  job: LiveJob<'solve'>
  /** The best solution and bound. Like the course, they stay until the next search has something to show. */
  best: Readonly<Ref<Advance>>
  /** Of a long search for the best. */
  course: ComputedRef<Course | undefined>
  /** It has had no solution for some time, or was stopped without one. */
  isStuck: ComputedRef<boolean>
  /** For a search that was stopped short of a proof: goes on from its best. */
  resume: ComputedRef<(() => void) | undefined>
}

/** Finds one solution or the best, and keeps a record of the way there. */
export function useSearch(input: () => InputOf<'solve'>): Search {
  const best = shallowRef<Advance>({})
  const milestones = shallowRef<Milestone[]>([])
  /** Of the course on view, of which `earlierSeconds` passed before it was resumed. */
  const seconds = ref(0)
  let earlierSeconds = 0
  const waited = ref(0)
  const isLong = ref(false)
  let seed = FIRST_RESUMED_SEED

  const job = useJob('solve', input, { keep: 0, hear })
  const hasCourse = (): boolean => job.eventCount > 0 || job.isResumed

  function hear(events: EventOf<'solve'>[]): void {
    if (!hasCourse()) milestones.value = []
    for (const { better = best.value.better, bound } of events as Advance[]) take({ better, bound })
    record()
  }

  function take(news: Advance): void {
    best.value = job.isResumed ? bestOfBoth(best.value, news) : news
  }

  function readClock(): void {
    waited.value = job.isRunning ? (performance.now() - job.startedAt) / 1000 : job.seconds
  }

  function extendCourse(): void {
    readClock()
    seconds.value = waited.value + (job.isResumed ? earlierSeconds : 0)
    isLong.value ||= seconds.value > LONG_SECONDS
  }

  function record(): void {
    extendCourse()
    const { better: { objective } = {}, bound } = best.value
    if (objective !== undefined)
      milestones.value = [...milestones.value, { seconds: seconds.value, objective, bound }]
  }

  function finish(): void {
    const { solution = job.eventCount > 0 ? best.value.better : undefined, bound } = job.result ?? {}
    take({ better: solution, bound })
    isLong.value = false
    if (hasCourse()) record()
  }

  function resume(): void {
    earlierSeconds = hasCourse() ? seconds.value : 0
    if (!hasCourse()) milestones.value = []
    job.resume({ ...input(), resume: { values: best.value.better?.values ?? [], seed: seed++ } })
    record()
  }

  const clock = useIntervalFn(() => (hasCourse() ? extendCourse() : readClock()), TICK_MS)
  watch(() => job.startedAt, readClock)
  watch(
    () => job.isRunning,
    (isRunning) => {
      if (isRunning) return clock.resume()
      clock.pause()
      if (!job.isHeld) finish()
    },
    // The answer and its being final have to change together.
    { flush: 'sync' },
  )

  return {
    job,
    best,
    course: computed(() =>
      isLong.value && milestones.value.length > 0
        ? { milestones: milestones.value, seconds: seconds.value }
        : undefined,
    ),
    isStuck: computed(() =>
      job.isRunning
        ? !hasCourse() && waited.value > STUCK_SECONDS
        : job.wasStopped && !job.fault && !best.value.better && job.result?.status !== 'unsat',
    ),
    resume: computed(() => (!job.isRunning && signOf(best.value) !== 0 ? resume : undefined)),
  }
}

/** 1 if smaller objectives are better, and -1 if larger ones. 0 where nothing is known to be left to gain. */
const signOf = ({ better, bound }: Advance): number =>
  Math.sign((better?.objective ?? NaN) - (bound ?? NaN)) || 0

function bestOfBoth(old: Advance, news: Advance): Advance {
  const sign = signOf(old)
  const isBetter = (one = NaN, other = NaN): boolean => sign * one < sign * other
  return {
    better: isBetter(news.better?.objective, old.better?.objective) ? news.better : old.better,
    bound: isBetter(old.bound, news.bound) ? news.bound : old.bound,
  }
}
