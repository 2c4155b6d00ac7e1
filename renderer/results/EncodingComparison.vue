<script setup lang="ts">
import { computed } from 'vue'
import type { Source } from '@engine/window/jobs'
import { formatNumber } from '@engine/window/words'
import AnswerHeadline from './AnswerHeadline.vue'
import { useJob } from './use-job'
import { asSentence, type Verdict } from './verdict'

const SECONDS_EACH = 10
const MEASURES = {
  variables: 'Variables',
  clauses: 'Clauses',
  conflicts: 'Conflicts',
  milliseconds: 'Time, ms',
}

const { source } = defineProps<{ source: Source }>()
const job = useJob('compareEncodings', () => ({ source, secondsEach: SECONDS_EACH }))
const trials = computed(() => job.events.slice(0, job.eventCount))
const share = (measure: keyof typeof MEASURES, value: number): string =>
  `${(100 * value) / Math.max(1, ...trials.value.map(({ figures }) => figures?.[measure] ?? 0))}%`

const verdict = computed((): Verdict | undefined => {
  const [fastest] = trials.value
    .filter(({ problem }) => !problem)
    .sort((a, b) => (a.figures?.milliseconds ?? 0) - (b.figures?.milliseconds ?? 0))
  return job.isRunning || !fastest
    ? undefined
    : {
        tone: 'good',
        text: `${fastest.encoding} was fastest`,
        detail: `One run each, of at most ${SECONDS_EACH} s, encoding included.`,
      }
})
</script>

<template>
  <AnswerHeadline :job :verdict />
  <table class="data">
    <thead>
      <tr>
        <th>Encoding</th>
        <th v-for="title in MEASURES" :key="title">{{ title }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ encoding, figures, problem } in trials" :key="encoding">
        <td>
          {{ encoding }}
          <div v-if="problem && figures" class="muted small">{{ problem }}</div>
        </td>
        <template v-if="figures">
          <td v-for="(_, measure) in MEASURES" :key="measure">
            {{ formatNumber(figures[measure]) }}
            <div class="meter" :style="{ width: share(measure, figures[measure]) }" />
          </td>
        </template>
        <td v-else colspan="4" class="muted small">{{ asSentence(problem ?? '') }}.</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  table-layout: fixed;
}
.meter {
  min-width: 2px;
  height: 7px;
  margin-block: 2px 4px;
  border-radius: 3px;
  background: var(--accent);
}
</style>
