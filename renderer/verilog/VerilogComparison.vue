<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { computed, onUnmounted, ref, watch, watchEffect } from 'vue'
import { describeUnchecked, explainLapses, logicOf, notesOn } from '@engine/window/circuits'
import { circuitFormat } from '@engine/window/files'
import type { Source } from '@engine/window/jobs'
import { counted, listedBriefly } from '@engine/window/words'
import { undecidedAfter } from '../circuit/check/over-time'
import AnswerHeadline from '../results/AnswerHeadline.vue'
import { useJob, type JobStatus } from '../results/use-job'
import type { Verdict } from '../results/verdict'
import type { Tab } from '../shell/tab'
import IconButton from '../ui/IconButton.vue'
import { questionOf, type Compared } from './use-compared'

const { tab, source, compared } = defineProps<{ tab: Tab<string>; source: Source; compared: Compared }>()
const emit = defineEmits<{ show: [ports: Record<string, number | string> | undefined] }>()
const question = computed(() => questionOf(tab))
const match = computed({
  get: () => question.value.match ?? 'search',
  set: (how) => tab.setParameter('match', how),
})
const step = ref(0)

const drawn = computed((): Source => {
  const { name: format, version } = circuitFormat
  const content = JSON.stringify({ format, version, ...logicOf(compared.tab.content) })
  return { file: { name: compared.tab.name, content }, circuit: compared.sheet.name }
})
const marking = useJob('mark', () => ({ reference: drawn.value, submission: source, ...question.value }))
/** To a mark, a text that cannot be read or paired is a verdict. Here it is a fault. */
const job = computed((): JobStatus => ({ ...marking, fault: marking.fault ?? marking.result?.fault }))
const result = computed(() => marking.result?.comparison)
const notes = computed(() => (marking.result ? notesOn(marking.result) : []))
const verdict = computed((): Verdict | undefined => {
  if (!result.value || result.value.status === 'unknown')
    return undecidedAfter(result.value?.safeFrames, 'They agree')
  const { trace, isSequential, isAssuming, upToFrame, differing, unchecked } = result.value
  const when = trace && isSequential ? ` at step ${trace.frames.length - 1}` : ''
  if (trace)
    return {
      tone: 'bad',
      text: `These differ${when}`,
      detail: differing.length > 0 ? `At ${listedBriefly(differing)}.` : undefined,
    }
  const gap = marking.result?.broken ? 'the Verilog breaks a rule' : describeUnchecked(unchecked)
  const span =
    upToFrame !== undefined ? ` for ${counted(upToFrame, 'step')}` : isSequential ? ' for ever' : ''
  return {
    tone: gap || upToFrame !== undefined ? 'plain' : 'good',
    text: `These are equivalent${span}${gap ? `, but ${gap}` : ''}`,
    detail:
      upToFrame !== undefined
        ? 'Later steps are not checked.'
        : isAssuming
          ? 'Proved wherever the assumption holds.'
          : 'Proved for every input.',
  }
})
const frames = computed(() => result.value?.trace?.frames ?? [])
const outputs = computed(() => result.value?.seen?.[step.value] ?? [])
const legend = computed(() => explainLapses(outputs.value.flatMap(({ a, b }) => [a, b])))
const starts = computed(() =>
  Object.entries(result.value?.trace?.start ?? {}).map(([name, value]) => `${name} = ${value}`),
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
  <p v-for="note in notes" :key="note">{{ note }}</p>
  <p v-if="question.assumption?.trim()" class="muted">
    Assuming <code>{{ question.assumption }}</code>
  </p>
  <div v-if="frames.length > 0" class="card stack" role="group" aria-label="Counterexample">
    <div class="row">
      <h3 class="grow">{{ result?.isSequential ? `Step ${step}` : 'Counterexample' }}</h3>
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
      This run starts with {{ listedBriefly(starts) }}.
      <template v-if="!result?.model"
        >A register may start at any value, unless you give it one, as in <code>reg q = 0</code>.</template
      >
    </p>
  </div>
  <label class="row muted"
    >Pair the ports
    <select v-model="match">
      <option value="name">by name</option>
      <option value="search">by name, then by search</option>
      <option value="position">by position</option>
    </select>
  </label>
</template>

<style scoped>
.card {
  gap: 6px;
}
</style>
