import { computed, ref, watch, type ComputedRef, type Ref } from 'vue'
import type { Solution, Source } from '@engine/window/jobs'
import { useJob, type JobStatus } from './use-job'
import { inWords, type Verdict } from './verdict'

/** A draw takes a count first, so one job draws several. */
const DRAWN_AT_ONCE = 25

export interface Draws {
  answer: ComputedRef<{ job: JobStatus; verdict?: Verdict; solution?: Solution }>
  names: ComputedRef<readonly string[] | undefined>
  /** Whether the one on view came without a count. */
  isUneven: ComputedRef<boolean>
  isEmpty: ComputedRef<boolean>
  /** Waits for the count, however long it takes. */
  insists: Ref<boolean>
  drawAgain(): void
}

const newSeed = (): number => crypto.getRandomValues(new Int32Array(1))[0]

/** Solutions at random, one at a time. */
export function useDraws(input: () => { source: Source; text?: boolean } | undefined, noun: string): Draws {
  const seed = ref(newSeed())
  const place = ref(0)
  const insists = ref(false)
  const job = useJob(
    'draw',
    () => {
      const asked = input()
      return asked && { ...asked, seed: seed.value, howMany: DRAWN_AT_ONCE, insists: insists.value }
    },
    { isPrompt: (next, previous) => next.source === previous.source },
  )
  // The place outlasts an edit, so that mending a name keeps the draw.
  watch(seed, () => (place.value = 0), { flush: 'sync' })
  watch(
    () => input()?.source,
    () => (insists.value = false),
    { flush: 'sync' },
  )
  const drawn = computed(() =>
    job.eventCount > 0 ? job.events[Math.min(place.value, job.eventCount - 1)] : undefined,
  )

  const verdict = computed((): Verdict | undefined => {
    if (!drawn.value) return undefined
    const { among } = drawn.value
    const text = `A ${noun} at random`
    if (among === '1') return { tone: 'good', text: `This is the only ${noun}` }
    return among === undefined
      ? {
          tone: 'plain',
          text,
          detail: 'They could not be counted quickly, so some are likelier than others.',
        }
      : { tone: 'good', text, detail: `Each of ${inWords(among, noun)} had the same chance.` }
  })

  return {
    answer: computed(() => ({ job, verdict: verdict.value, solution: drawn.value })),
    names: computed(() => (job.eventCount > 0 ? job.events[0].names : undefined)),
    isUneven: computed(() => drawn.value !== undefined && drawn.value.among === undefined),
    isEmpty: computed(() => !job.isRunning && job.result?.complete === true && job.eventCount === 0),
    insists,
    drawAgain() {
      if (place.value + 1 < job.eventCount || job.isRunning)
        place.value = Math.min(place.value + 1, job.eventCount)
      else seed.value = newSeed()
    },
  }
}
