<script setup lang="ts">
import { computed } from 'vue'
import { describeStart, describeTests, describeUnchecked, logicOf, notesOn } from '@engine/window/circuits'
import { circuitFormat } from '@engine/window/files'
import type { InputOf, Source } from '@engine/window/jobs'
import { counted, listedBriefly } from '@engine/window/words'
import MarkedRun from '../circuit/check/MarkedRun.vue'
import { undecidedAfter } from '../circuit/check/over-time'
import StartChoice from '../circuit/check/StartChoice.vue'
import AnswerHeadline from '../results/AnswerHeadline.vue'
import { useJob, type JobStatus } from '../results/use-job'
import type { Verdict } from '../results/verdict'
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
const marking = useJob('mark', () => ({ ...standard.value, submission: source, ...question.value }))
/** To a mark, a text that cannot be read or paired is a verdict. Here it is a fault. */
const job = computed((): JobStatus => ({ ...marking, fault: marking.fault ?? marking.result?.fault }))
const result = computed(() => marking.result?.comparison)
const notes = computed(() => (marking.result ? notesOn(marking.result) : []))
const verdict = computed((): Verdict | undefined => {
  const { tests, broken, unchecked = [] } = marking.result ?? {}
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
  const when = trace && isSequential ? ` at step ${trace.frames.length - 1}` : ''
  if (trace)
    return {
      tone: 'bad',
      text: `These differ${when}`,
      detail: differing.length > 0 ? `At ${listedBriefly(differing)}.` : undefined,
    }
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
          : partlyChecked.length > 0
            ? 'Proved wherever the table gives a value.'
            : 'Proved for every input.',
  }
})
const start = computed(() => marking.result && describeStart(marking.result))
defineExpose({ job })
</script>

<template>
  <AnswerHeadline :job :verdict heads-answer />
  <p v-if="start" class="muted">{{ start }}</p>
  <p v-for="note in notes" :key="note">{{ note }}</p>
  <p v-if="question.assumption?.trim()" class="muted">
    Assuming <code>{{ question.assumption }}</code>
  </p>
  <MarkedRun v-if="marking.result" :mark="marking.result" @show="emit('show', $event)" />
  <div v-if="result?.isSequential || question.start !== 'auto'" class="row wrap muted">
    Start
    <StartChoice
      :start="question.start ?? 'auto'"
      :reset="question.reset ?? ''"
      @update:start="tab.setParameter('start', $event)"
      @update:reset="tab.setParameter('reset', $event)"
    />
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
