<script setup lang="ts">
import { useIntervalFn } from '@vueuse/core'
import { CircleAlert, CircleCheck, CircleHelp, CircleX, LoaderCircle, Square } from '@lucide/vue'
import { computed, ref, watchEffect } from 'vue'
import { usePointing } from '../shell/pointing'
import RemarkList from './RemarkList.vue'
import type { JobStatus } from './use-job'
import { asSentence, HELD, UNDECIDED, type Verdict } from './verdict'

/** A quicker answer replaces the old one without any sign of waiting. */
const PATIENCE_MS = 400

const {
  job,
  verdict,
  noun = 'answer',
  headsAnswer,
} = defineProps<{
  job: JobStatus
  verdict?: Verdict
  /** What is searched for. */
  noun?: string
  /** All that follows it belongs to the answer, and is dimmed while that is outdated. */
  headsAnswer?: boolean
  /** Goes on from where the job was stopped, in place of running it again. */
  resume?: () => void
}>()
const pointing = usePointing()
const now = ref(0)
const clock = useIntervalFn(() => (now.value = performance.now()), 100)
watchEffect(() => (job.isRunning ? clock.resume() : clock.pause()))

const isSlow = computed(() => job.isRunning && now.value - job.startedAt > PATIENCE_MS)
const isStale = computed(() => isSlow.value && job.isOutdated)
const fault = computed(() => (isStale.value ? undefined : job.fault))
const shown = computed((): Verdict => {
  if (job.isHeld) return HELD
  if (isStale.value)
    return {
      tone: 'plain',
      text: `No ${noun} found yet for this version`,
      detail: verdict && headsAnswer ? 'What is greyed out below is for an earlier version.' : undefined,
    }
  if (job.fault)
    return {
      tone: 'plain',
      text: 'No answer yet',
      detail: `${job.fault.line ? `Line ${job.fault.line}: ${job.fault.message}` : asSentence(job.fault.message)}.`,
    }
  return verdict ?? (job.isRunning ? { tone: 'plain', text: 'Working…' } : UNDECIDED)
})
const icon = computed(() =>
  fault.value ? CircleAlert : { good: CircleCheck, bad: CircleX, plain: CircleHelp }[shown.value.tone],
)
</script>

<template>
  <div class="stack" :class="{ outdated: isStale && headsAnswer }">
    <div class="headline" :class="fault ? 'warn' : shown.tone" role="status" :aria-busy="job.isRunning">
      <component :is="icon" />
      <div class="grow">
        <h2>{{ shown.text }}</h2>
        <p v-if="shown.detail">{{ shown.detail }}</p>
        <p v-if="shown.tone === 'good' && job.remarks.length > 0" class="small">
          This holds for the problem as it was read; see below.
        </p>
        <p v-if="shown.advice">{{ shown.advice }}</p>
      </div>
      <button v-if="resume && job.wasStopped" class="button" @click="resume">Keep searching</button>
      <button
        v-else-if="(job.wasStopped || job.isHeld || job.hasFailed) && !job.isRunning"
        class="button"
        @click="job.restart"
      >
        Run again
      </button>
      <button
        v-if="fault?.element && pointing.canSeek"
        class="button"
        @click="pointing.sought = { element: fault.element }"
      >
        Show where
      </button>
      <slot />
    </div>
    <RemarkList :remarks="job.remarks" />
    <div v-if="isSlow" class="row muted">
      <LoaderCircle class="spinner" />
      <span class="grow clip"
        >{{ job.progress ?? 'Searching' }} · {{ ((now - job.startedAt) / 1000).toFixed(1) }} s</span
      >
      <button class="button" @click="job.stop"><Square />Stop</button>
    </div>
    <slot name="below" />
  </div>
</template>

<style scoped>
.headline {
  display: flex;
  align-items: flex-start;
  gap: 10px;
  padding: 12px 14px;
  border-radius: 10px;
  background: var(--sunken);
  overflow-wrap: anywhere;
}
.headline > svg {
  width: 21px;
  height: 21px;
  margin-top: 1px;
}
h2 {
  font-size: 16px;
  line-height: 1.4;
}
p {
  color: var(--text);
}
.good {
  background: var(--good-soft);
  color: var(--good);
}
.bad {
  background: var(--bad-soft);
  color: var(--bad);
}
.warn {
  background: var(--warn-soft);
  color: var(--warn);
}
.headline :deep(.button) {
  flex: none;
  color: var(--text);
}
</style>

<style>
.outdated ~ * {
  opacity: 0.4;
  filter: grayscale(1);
}
</style>
