<script setup lang="ts">
import { reactive, ref, shallowRef } from 'vue'
import type { Question, Term } from '@engine/window/handouts'
import { toFault, type Fault } from '@engine/window/words'
import ModalDialog from '../../ui/ModalDialog.vue'
import FaultNote from '../FaultNote.vue'

const { questions, earlier, save } = defineProps<{
  questions: Question[]
  earlier: Term
  /** Throws for answers that cannot be used. */
  save: (term: Term) => Promise<void>
}>()
const emit = defineEmits<{ close: [] }>()

const term = reactive<Term>(Object.fromEntries(questions.map(({ key }) => [key, earlier[key] ?? ''])))
const fault = shallowRef<Fault>()
const isSaving = ref(false)

async function submit(): Promise<void> {
  isSaving.value = true
  try {
    await save({ ...term })
    emit('close')
  } catch (error) {
    fault.value = toFault(error)
  } finally {
    isSaving.value = false
  }
}
</script>

<template>
  <ModalDialog title="When is it?" @close="emit('close')">
    <p class="muted">A calendar needs dates and times that the plan does not have.</p>
    <form class="stack" @submit.prevent="submit">
      <div v-for="{ key, about, example, isOptional } in questions" :key class="question">
        <label>
          <span>{{ about }}{{ isOptional ? ', unless it takes all day' : '' }}</span>
          <input
            v-model="term[key]"
            class="field"
            :type="key === 'monday' ? 'date' : 'text'"
            :required="!isOptional"
            :placeholder="`e.g. ${example}`"
            :aria-invalid="fault?.element === key"
            @input="fault = undefined"
          />
        </label>
        <FaultNote v-if="fault?.element === key" role="alert" :fault />
      </div>
      <FaultNote v-if="fault && !questions.some(({ key }) => key === fault?.element)" role="alert" :fault />
      <div class="row">
        <span class="grow" />
        <button type="button" class="button" @click="emit('close')">Cancel</button>
        <button class="button primary" :disabled="isSaving">Save</button>
      </div>
    </form>
  </ModalDialog>
</template>

<style scoped>
.question,
label {
  display: grid;
  gap: 4px;
}
label span::first-letter {
  text-transform: uppercase;
}
</style>
