<script setup lang="ts">
import { useLocalStorage } from '@vueuse/core'
import { computed, ref, watch } from 'vue'
import { forms, formTitles, type Cube, type Form } from '@engine/window/analysis'
import type { Drawing } from '@engine/window/circuits'
import type { Source } from '@engine/window/jobs'
import { notations, notationTitles, type Notation } from '@engine/window/logic'
import AnswerHeadline from '../results/AnswerHeadline.vue'
import { useJob } from '../results/use-job'
import { asSentence } from '../results/verdict'
import TabStrip from '../ui/TabStrip.vue'
import BuildView from './BuildView.vue'
import FormsView from './FormsView.vue'

const VIEWS = ['Minimal form', 'Prime implicants', 'Check my answer', 'Build a circuit'] as const
const MAX_EQUAL_FORMS = 200

const { source } = defineProps<{ source: Source; isEditable: boolean }>()
const chosenOutput = defineModel<string | undefined>('output', { required: true })
const lit = defineModel<Cube | undefined>('lit', { required: true })
const emit = defineEmits<{ cycle: [row: number, output: string]; built: [drawing: Drawing] }>()

const job = useJob('minimise', () => ({ source, limit: MAX_EQUAL_FORMS }))
const view = ref<(typeof VIEWS)[number]>('Minimal form')
const form = ref<Form>('sum')
const notation = useLocalStorage<Notation>('minimal-form-notation', 'algebra')
/** Which of the equally small forms is on view and will be built, by form and output. */
const covers = ref<Record<string, number>>({})
/** The user's own expression for each output. */
const answers = ref(new Map<string, string>())
// A new name in the place of one that has gone is a rename, and the expression follows it.
watch(
  () => job.result?.outputs.map(({ name }) => name) ?? [],
  (names, former) =>
    former.forEach((old, place) => {
      const isRenamed = place < names.length && !names.includes(old) && !former.includes(names[place])
      if (isRenamed) answers.value.set(names[place], answers.value.get(old) ?? '')
    }),
)
const coverOf = (output: string, of: Form): number => covers.value[`${of} ${output}`] ?? 0
watch(
  () => job.result,
  () => (covers.value = {}),
  { flush: 'sync' },
)

const subject = computed(() => {
  if (!job.result) return undefined
  const { inputs, outputs } = job.result
  const output = outputs.find(({ name }) => name === chosenOutput.value) ?? outputs[0]
  return { inputs, output, form: form.value, notation: notation.value }
})
// A term that goes away under the pointer never says that it was left.
watch([subject, view], () => (lit.value = undefined))
</script>

<template>
  <div class="bar"><TabStrip v-model="view" label="View" :choices="VIEWS" /></div>
  <div class="grow scroll stack padded" tabindex="0" role="region" :aria-label="view">
    <AnswerHeadline v-if="!job.result || !subject" :job />
    <BuildView
      v-else-if="view === 'Build a circuit'"
      :job
      noun="the table"
      :cover-of
      :source
      action="Open in the editor"
      @built="emit('built', $event)"
    />
    <template v-else>
      <div class="row wrap">
        <TabStrip
          v-if="job.result.outputs.length > 1"
          class="outputs mono"
          label="Output"
          :model-value="subject.output.name"
          :choices="job.result.outputs.map(({ name }) => name)"
          @update:model-value="chosenOutput = $event"
        />
        <span class="grow" />
        <select v-model="form" aria-label="Form">
          <option v-for="choice in forms" :key="choice" :value="choice">
            {{ asSentence(formTitles[choice]) }}
          </option>
        </select>
        <select v-model="notation" aria-label="Notation">
          <option v-for="choice in notations" :key="choice" :value="choice">
            {{ notationTitles[choice] }}
          </option>
        </select>
      </div>
      <FormsView
        v-model:lit="lit"
        :view
        :subject
        :job
        :is-editable
        :cover="coverOf(subject.output.name, form)"
        :answer="answers.get(subject.output.name) ?? ''"
        @update:answer="answers.set(subject.output.name, $event)"
        @update:cover="covers[`${form} ${subject.output.name}`] = $event"
        @cycle="emit('cycle', $event, subject.output.name)"
      />
    </template>
  </div>
</template>

<style scoped>
.outputs :deep(.button) {
  min-width: 32px;
}
</style>
