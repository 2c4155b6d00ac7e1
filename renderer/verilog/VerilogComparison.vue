<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { computed, onUnmounted, ref, watch, watchEffect } from 'vue'
import { describeUnchecked, explainLapses, logicOf } from '@engine/window/circuits'
import { circuitFormat } from '@engine/window/files'
import type { Source } from '@engine/window/jobs'
import { counted, listedBriefly } from '@engine/window/words'
import { undecidedAfter } from '../circuit/check/over-time'
import AnswerHeadline from '../results/AnswerHeadline.vue'
import { useJob } from '../results/use-job'
import type { Verdict } from '../results/verdict'
import IconButton from '../ui/IconButton.vue'
import type { Compared } from './use-compared'

const { source, compared } = defineProps<{ source: Source; compared: Compared }>()
const emit = defineEmits<{ show: [ports: Record<string, number | string> | undefined] }>()
const match = ref<'name' | 'position'>('name')
const step = ref(0)

const drawn = computed((): Source => {
  const { name: format, version } = circuitFormat
  const content = JSON.stringify({ format, version, ...logicOf(compared.tab.content) })
  return { file: { name: compared.tab.name, content }, circuit: compared.sheet.name }
})
const job = useJob('compare', () => ({
  source: drawn.value,
  other: source,
  match: match.value,
  inDetail: true,
}))
const verdict = computed((): Verdict | undefined => {
  if (!job.result || job.result.status === 'unknown')
    return undecidedAfter(job.result?.safeFrames, 'They agree')
  const { trace, isSequential, upToFrame, differing, unchecked } = job.result
  const when = trace && isSequential ? ` at step ${trace.frames.length - 1}` : ''
  if (trace)
    return {
      tone: 'bad',
      text: `These differ${when}`,
      detail: differing.length > 0 ? `At ${listedBriefly(differing)}.` : undefined,
    }
  const gap = describeUnchecked(unchecked)
  const span =
    upToFrame !== undefined ? ` for ${counted(upToFrame, 'step')}` : isSequential ? ' for ever' : ''
  return {
    tone: gap || upToFrame !== undefined ? 'plain' : 'good',
    text: `These are equivalent${span}${gap ? `, but ${gap}` : ''}`,
    detail: upToFrame === undefined ? 'Proved for every input.' : 'Later steps are not checked.',
  }
})
const frames = computed(() => job.result?.trace?.frames ?? [])
const outputs = computed(() => job.result?.seen?.[step.value] ?? [])
const legend = computed(() => explainLapses(outputs.value.flatMap(({ a, b }) => [a, b])))
const starts = computed(() =>
  Object.entries(job.result?.trace?.start ?? {}).map(([name, value]) => `${name} = ${value}`),
)

watch(frames, ({ length }) => (step.value = length - 1), { flush: 'sync' })
watchEffect(() => {
  const inputs = frames.value[step.value]
  emit('show', inputs && { ...inputs, ...Object.fromEntries(outputs.value.map(({ name, a }) => [name, a])) })
})
onUnmounted(() => emit('show', undefined))
defineExpose({ job })
</script>

<template>
  <AnswerHeadline :job :verdict heads-answer />
  <div v-if="frames.length > 0" class="card stack" role="group" aria-label="Counterexample">
    <div class="row">
      <h3 class="grow">{{ job.result?.isSequential ? `Step ${step}` : 'Counterexample' }}</h3>
      <template v-if="frames.length > 1">
        <IconButton :icon="ChevronLeft" label="Previous step" :disabled="step <= 0" @click="step--" />
        <IconButton
          :icon="ChevronRight"
          label="Next step"
          :disabled="step + 1 >= frames.length"
          @click="step++"
        />
      </template>
    </div>
    <div class="row wrap">
      <span v-for="(value, name) in frames[step]" :key="name" class="chip mono"
        >{{ name }} = {{ value }}</span
      >
    </div>
    <table class="data">
      <thead>
        <tr>
          <th>Output</th>
          <th>Verilog</th>
          <th>Drawing</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ name, a, b } in outputs" :key="name" :class="{ 'is-marked': a !== b }">
          <td>{{ name }}</td>
          <td class="mono">{{ b }}</td>
          <td class="mono">{{ a }}{{ a === b ? '' : ' ≠' }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="legend" class="muted small">{{ legend }}</p>
    <p v-if="starts.length > 0" class="muted small">
      This run starts with {{ listedBriefly(starts) }}. A register may start at any value, unless you give it
      one, as in <code>reg q = 0</code>.
    </p>
  </div>
  <label class="row muted"
    >Pair the ports
    <select v-model="match">
      <option value="name">by name</option>
      <option value="position">by position</option>
    </select>
  </label>
</template>

<style scoped>
.card {
  gap: 6px;
}
</style>
