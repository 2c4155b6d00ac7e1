<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef } from 'vue'
import { addRows, namesIn, type Table } from '@engine/window/puzzles'
import { counted, toFault } from '@engine/window/words'
import { asSentence } from '../results/verdict'
import { usePuzzle } from './context'

const { table } = defineProps<{ table: Table }>()
const emit = defineEmits<{ close: [] }>()
const { tryEdit } = usePuzzle()
const field = useTemplateRef('field')
const typed = ref('')
const problem = ref<string>()
const stem = computed(() => table.noun[0].toUpperCase() + table.noun.slice(1))

/** What Enter would add, so that a run which is not understood as one shows before it is added. */
const preview = computed(() => {
  try {
    const names = namesIn(typed.value)
    const shown = names.length > 4 ? [...names.slice(0, 2), '…', names.at(-1)] : names
    return names.length > 0 ? `${counted(names.length, 'row')}: ${shown.join(', ')}` : ''
  } catch (error) {
    return `${asSentence(toFault(error).message)}.`
  }
})

function add(): void {
  problem.value = tryEdit((puzzle) => addRows(puzzle, table, namesIn(typed.value)))
  if (!problem.value) emit('close')
}

onMounted(() => field.value?.focus())
</script>

<template>
  <form class="several" @submit.prevent="add" @keydown.esc.stop="emit('close')">
    <div class="row">
      <input
        ref="field"
        v-model="typed"
        class="field grow"
        aria-label="Names to add"
        :aria-invalid="!!problem"
        :placeholder="`${stem} 1 to 24, or A to F, or names with commas`"
        @input="problem = undefined"
      />
      <button class="button" :disabled="typed.trim() === ''">Add</button>
    </div>
    <p v-if="problem" class="error" role="alert">{{ asSentence(problem) }}.</p>
    <p v-else-if="preview" class="muted small">{{ preview }}</p>
  </form>
</template>

<style scoped>
.several {
  display: grid;
  gap: 4px;
}
p {
  padding-left: 10px;
}
</style>
