<script setup lang="ts">
import { computed } from 'vue'
import type { Source } from '@engine/window/jobs'
import { counted, formatNumber, roundedDown } from '@engine/window/words'
import VirtualRows from '../../ui/VirtualRows.vue'
import AnswerHeadline from '../AnswerHeadline.vue'
import { useJob } from '../use-job'
import { inWords, nonePass, underFocus, type Verdict } from '../verdict'

const MAX_PATTERNS = 2000
const MAX_COLUMNS = 100

const { source, noun } = defineProps<{ source: Source; noun: string }>()
const job = useJob('patterns', () => ({ source, limit: MAX_PATTERNS }))
const names = computed(() => (job.eventCount > 0 && job.events[0].names) || [])
const widths = computed(() => names.value.slice(0, MAX_COLUMNS).map(({ length }) => `${length + 2}ch`))
const isComplete = computed(() => !job.isRunning && job.result?.complete)

const verdict = computed((): Verdict | undefined => {
  if (job.eventCount === 0) return isComplete.value ? nonePass(noun, source.focus) : undefined
  const covered = job.events.reduce((total, { size }) => total + BigInt(size), 0n)
  const text = `${inWords(String(covered), noun)} in ${counted(job.eventCount, 'pattern')}`
  if (isComplete.value) return { tone: 'good', text: `${text}, all found` }
  const detail = job.wasStopped
    ? 'Stopped; there may be more.'
    : 'The window lists no more patterns than this.'
  return { tone: 'plain', text: `${text} so far`, detail: job.isRunning ? undefined : detail }
})
</script>

<template>
  <AnswerHeadline :job :verdict="underFocus(verdict, source.focus)" heads-answer
    ><slot v-if="isComplete && job.eventCount === 0"
  /></AnswerHeadline>
  <template v-if="job.eventCount > 0">
    <p class="muted small">
      A dash means that either value will do. No {{ noun }} is in two patterns.
      <template v-if="names.length > MAX_COLUMNS">
        These are the first {{ MAX_COLUMNS }} of {{ formatNumber(names.length) }} variables; choose others
        with Tell apart by.
      </template>
    </p>
    <VirtualRows class="grow mono patterns" label="Patterns" :count="job.eventCount" :row-height="26">
      <template #head>
        <div class="line muted">
          <span v-for="(width, place) in widths" :key="place" :style="{ width }">{{ names[place] }}</span>
          <span class="size">stands for</span>
        </div>
      </template>
      <template #default="{ index }">
        <div class="line">
          <span
            v-for="(width, place) in widths"
            :key="place"
            :class="{
              one: job.events[index].marks[place] === '1',
              free: job.events[index].marks[place] === '-',
            }"
            :style="{ width }"
            >{{ job.events[index].marks[place].replace('-', '–') }}</span
          >
          <span class="size muted">{{ roundedDown(BigInt(job.events[index].size)) }}</span>
        </div>
      </template>
    </VirtualRows>
  </template>
</template>

<style scoped>
.stack > .patterns {
  min-height: 200px;
}
.line {
  display: flex;
  width: max-content;
  border-bottom: 1px solid var(--line);
  background: var(--surface);
  line-height: 25px;
  text-align: center;
  white-space: nowrap;
}
.one {
  color: var(--good);
  font-weight: 700;
}
.free {
  color: var(--muted);
}
.size {
  width: 18ch;
  padding-right: 6px;
  text-align: right;
}
</style>
