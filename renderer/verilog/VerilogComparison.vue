<script setup lang="ts">
import { computed } from 'vue'
import {
  countingReset,
  describeStart,
  describeTests,
  describeUnchecked,
  logicOf,
  notesOn,
  underLikeliestPairing,
} from '@engine/window/circuits'
import { circuitFormat } from '@engine/window/files'
import type { InputOf, Source } from '@engine/window/jobs'
import { counted, listedBriefly } from '@engine/window/words'
import MarkedRun from '../circuit/check/MarkedRun.vue'
import { undecidedAfter } from '../circuit/check/over-time'
import StartChoice from '../circuit/check/StartChoice.vue'
import StepLimit from '../circuit/check/StepLimit.vue'
import AnswerHeadline from '../results/AnswerHeadline.vue'
import { useJob, type JobStatus } from '../results/use-job'
import { asSentence, type Verdict } from '../results/verdict'
import { sourceOf } from '../shell/files'
import type { Tab } from '../shell/tab'
import { questionOf, type Compared } from './use-compared'

const { tab, source, compared } = defineProps<{ tab: Tab<string>; source: Source; compared: Compared }>()
const emit = defineEmits<{ show: [ports: Record<string, number | string> | undefined] }>()
const question = computed(() => questionOf(tab))
const match = computed({
  get: () => question.value.match ?? 'search',
  set: (how) => tab.setParameter('match', how),
})
const bound = computed({
  get: () => question.value.bound,
  set: (steps) => tab.setParameter('bound', String(steps ?? '')),
})

const standard = computed((): Pick<InputOf<'mark'>, 'reference' | 'usesTests'> => {
  if ('file' in compared)
    return {
      reference: { ...sourceOf(compared.file), circuit: compared.circuit },
      usesTests: compared.usesTests,
    }
  const { name: format, version } = circuitFormat
  const content = JSON.stringify({ format, version, ...logicOf(compared.tab.content) })
  return { reference: { file: { name: compared.tab.name, content }, circuit: compared.sheet.name } }
})
const input = computed(() => ({
  ...standard.value,
  submission: source,
  ...question.value,
  ignoresSavedBound: true,
}))
const marking = useJob('mark', () => input.value)
const mark = computed(() => marking.result && underLikeliestPairing(marking.result))
/** To a mark, a text that cannot be read or paired is a verdict. Here it is a fault, unless there is a run to show. */
const job = computed((): JobStatus => ({
  ...marking,
  fault: marking.fault ?? (mark.value?.example ? undefined : mark.value?.fault),
}))
const result = computed(() => mark.value?.comparison)
const notes = computed(() => (mark.value ? notesOn(mark.value) : []))
const verdict = computed((): Verdict | undefined => {
  const { tests, broken, fault, pairs, unchecked = [] } = mark.value ?? {}
  if (fault) return { tone: 'plain', text: 'The ports do not match', detail: `${asSentence(fault.message)}.` }
  const gap = broken ? 'the submission breaks a rule' : describeUnchecked(unchecked)
  if (tests?.failure)
    return { tone: 'bad', text: 'A test fails', detail: `It differs ${describeTests(tests)}.` }
  if (tests && !result.value?.trace && marking.result?.verdict !== 'unknown')
    return {
      tone: gap ? 'plain' : 'good',
      text: `Equivalent ${describeTests(tests)}${gap ? `, but ${gap}` : ''}`,
    }
  if (!result.value || result.value.status === 'unknown')
    return undecidedAfter(result.value?.safeFrames, 'They agree')
  const { trace, isSequential, isAssuming, upToFrame, differing, partlyChecked } = result.value
  if (trace) {
    const where = differing.length > 0 ? `At ${listedBriefly(differing)}` : 'They differ'
    return {
      tone: 'bad',
      text: `These differ${isSequential ? ` at step ${trace.frames.length - 1}` : ''}`,
      detail: `${where}${countingReset(result.value)}${pairs ? ', with the ports paired as below' : ''}.`,
    }
  }
  const but = gap ? `, but ${gap}` : ''
  if (upToFrame !== undefined)
    return {
      tone: 'plain',
      text: `No difference in ${counted(upToFrame, 'step')}${but}`,
      detail: 'Not proved: later steps are not checked.',
    }
  return {
    tone: gap ? 'plain' : 'good',
    text: `These are equivalent${isSequential ? ' for ever' : ''}${but}`,
    detail: isAssuming
      ? 'Proved wherever the assumption holds.'
      : partlyChecked.length > 0
        ? 'Proved wherever the table gives a value.'
        : 'Proved for every input.',
  }
})
const start = computed(() => marking.result && describeStart(marking.result))
defineExpose({ job, mark, input })
</script>

<template>
  <AnswerHeadline :job :verdict heads-answer>
    <template #below>
      <div v-if="result?.upToFrame !== undefined">
        <button class="button" @click="bound = undefined">Check for ever</button>
      </div>
    </template>
  </AnswerHeadline>
  <p v-if="start" class="muted">{{ start }}</p>
  <p v-for="note in notes" :key="note">{{ note }}</p>
  <p v-if="question.assumption?.trim()" class="muted">
    Assuming <code>{{ question.assumption }}</code>
  </p>
  <MarkedRun v-if="mark" :mark @show="emit('show', $event)" />
  <div v-if="result?.isSequential || question.start !== 'auto'" class="row wrap muted">
    Start
    <StartChoice
      :start="question.start ?? 'auto'"
      :reset="question.reset ?? ''"
      @update:start="tab.setParameter('start', $event)"
      @update:reset="tab.setParameter('reset', $event)"
    />
  </div>
  <StepLimit v-if="result?.isSequential" v-model="bound" />
  <label class="row muted"
    >Pair the ports
    <select v-model="match">
      <option value="name">by name</option>
      <option value="search">by name, then by search</option>
      <option value="position">by position</option>
    </select>
  </label>
</template>
