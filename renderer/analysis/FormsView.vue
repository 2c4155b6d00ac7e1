<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { computed } from 'vue'
import {
  coveredValue,
  cubesOf,
  describeForms,
  formTitles,
  isProvedMinimal,
  MAX_MAP_INPUTS,
  printCubes,
  writeRowList,
  type Cube,
} from '@engine/window/analysis'
import { counted } from '@engine/window/words'
import AnswerHeadline from '../results/AnswerHeadline.vue'
import type { JobStatus } from '../results/use-job'
import type { Verdict } from '../results/verdict'
import FoldOut from '../ui/FoldOut.vue'
import type { Subject } from './subject'
import KarnaughMap from './KarnaughMap.vue'
import MinimalForm from './MinimalForm.vue'
import { mark } from './own-answer'
import PrimeList from './PrimeList.vue'

const { view, subject, job } = defineProps<{
  view: 'Minimal form' | 'Prime implicants' | 'Check my answer'
  subject: Subject
  job: JobStatus
  isEditable: boolean
}>()
const cover = defineModel<number>('cover', { required: true })
const lit = defineModel<Cube | undefined>('lit', { required: true })
const answer = defineModel<string>('answer', { required: true })
const emit = defineEmits<{ cycle: [row: number] }>()

const found = computed(() => subject.output[subject.form])
const marked = computed(() => (view === 'Check my answer' ? mark(answer.value, subject) : undefined))
const groups = computed(() =>
  marked.value
    ? (marked.value.groups?.cubes ?? [])
    : view === 'Prime implicants'
      ? found.value.primes
      : cubesOf(found.value, cover.value),
)

const verdict = computed((): Verdict => {
  if (marked.value) return marked.value.verdict
  const { primes, covers, isEveryCover } = found.value
  if (view === 'Prime implicants') {
    const essential = primes.filter(({ isEssential }) => isEssential).length
    return {
      tone: 'good',
      text: `${counted(primes.length, subject.form === 'sum' ? 'prime implicant' : 'prime implicate')}, ${essential} essential`,
      detail: `An essential one covers a ${subject.form === 'sum' ? 1 : 0} that no other does.`,
    }
  }
  if (!isProvedMinimal(found.value))
    return {
      tone: 'plain',
      text: describeForms(found.value),
      detail: `This ${formTitles[subject.form]} is right, but the search ${job.wasStopped ? 'was stopped' : 'reached its limit'}.`,
    }
  const others = covers.length - 1
  const ties = `${isEveryCover ? '' : 'At least '}${counted(others, 'other is', 'others are')} as small.`
  return {
    tone: 'good',
    text: describeForms(found.value),
    detail: `No ${formTitles[subject.form]} is smaller. ${others > 0 ? ties : isEveryCover ? 'This is the only one of its size.' : ''}`,
  }
})
const step = (by: number): number =>
  (cover.value = (cover.value + by + found.value.covers.length) % found.value.covers.length)
</script>

<template>
  <AnswerHeadline :job :verdict heads-answer>
    <div v-if="view === 'Minimal form' && found.covers.length > 1" class="row steps">
      <button class="button icon" aria-label="Previous form" @click="step(-1)"><ChevronLeft /></button>
      {{ cover + 1 }} of {{ found.covers.length }}
      <button class="button icon" aria-label="Next form" @click="step(1)"><ChevronRight /></button>
    </div>
  </AnswerHeadline>
  <MinimalForm v-if="view === 'Minimal form'" :subject :cover @point="lit = $event" />
  <template v-else-if="marked">
    <label class="row mono own"
      >{{ subject.output.name }} =<input
        v-model="answer"
        class="field grow"
        aria-label="Your expression"
        spellcheck="false"
    /></label>
    <p v-if="marked.reading" class="muted small">
      Read as <code>{{ marked.reading }}</code>
    </p>
  </template>
  <KarnaughMap
    v-if="subject.inputs.length <= MAX_MAP_INPUTS"
    :inputs="subject.inputs"
    :values="subject.output.values"
    :groups
    :lit
    :wrong-rows="marked?.wrongRows"
    :name="subject.output.name"
    :is-editable="isEditable && !marked"
    @cycle="emit('cycle', $event)"
  />
  <p v-else class="muted small">A Karnaugh map is drawn for up to {{ MAX_MAP_INPUTS }} inputs.</p>
  <p v-if="marked && subject.inputs.length <= MAX_MAP_INPUTS" class="muted small list">
    <template v-if="marked.groups"
      >Each group is one of your terms, round the {{ coveredValue(marked.groups.form) }}s that it gives.
    </template>
    <template v-if="marked.wrongRows">A marked cell shows what your expression gives there.</template>
  </p>
  <PrimeList v-if="view === 'Prime implicants'" :subject :cover @point="lit = $event" />
  <template v-else-if="!marked">
    <p v-if="subject.inputs.length <= MAX_MAP_INPUTS" class="mono muted list">
      {{ subject.output.name }}({{ subject.inputs.join(', ') }}) =
      {{ writeRowList(subject.output.values, subject.form) }}
    </p>
    <FoldOut
      v-if="found.covers.length > 1"
      :title="`${found.isEveryCover ? 'All' : 'The first'} ${found.covers.length} minimal forms`"
    >
      <div>
        <button
          v-for="(_, place) in found.covers"
          :key="place"
          class="option mono"
          :class="{ shown: place === cover }"
          :aria-current="place === cover"
          @click="cover = place"
        >
          {{ printCubes(cubesOf(found, place), subject.form, subject.inputs, subject.notation) }}
        </button>
      </div>
    </FoldOut>
  </template>
</template>

<style scoped>
.steps {
  flex: none;
  align-self: center;
  color: var(--text);
}
.own {
  font-size: 15px;
}
/* The fixed-width font draws a bar over the next letter. */
.own input {
  font-family: var(--font);
}
.list {
  text-align: center;
}
.shown {
  background: var(--accent-soft);
  font-weight: 650;
}
.option:focus-visible {
  outline: 2px solid var(--accent);
}
</style>
