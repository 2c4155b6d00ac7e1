<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { Entry } from '@engine/window/puzzles'
import { isLength, readEntry } from '@engine/window/tables'
import { toFault } from '@engine/window/words'
import { asSentence } from '../results/verdict'

/** `commit` gives the reason if it refuses a value. What was typed then stays, marked. */
const { entry, value, commit } = defineProps<{
  entry: Entry
  value: unknown
  label: string
  commit: (value: unknown) => string | undefined
}>()
const firstChoice = typeof entry.type === 'string' ? '' : entry.type[0]
const shown = computed(() => (Array.isArray(value) ? value.join(', ') : String(value ?? firstChoice)))
const typed = ref('')
const problem = ref<string>()
const isNumber = computed(() => entry.type === 'number' || entry.type === 'optional number')

watch(shown, (text) => ([typed.value, problem.value] = [text, undefined]), { immediate: true })

function submit(): void {
  try {
    problem.value = typed.value === shown.value ? undefined : commit(readEntry(entry, typed.value))
  } catch (error) {
    problem.value = toFault(error).message
  }
}
</script>

<template>
  <input
    v-if="entry.type === 'switch'"
    type="checkbox"
    :aria-label="label"
    :checked="value === true"
    @change="commit(value !== true)"
  />
  <select v-else-if="Array.isArray(entry.type)" v-model="typed" :aria-label="label" @change="submit">
    <option v-for="choice in entry.type" :key="choice">{{ choice }}</option>
  </select>
  <span v-else class="entry" :class="{ narrow: isNumber || isLength(entry) }">
    <input
      v-model="typed"
      class="field"
      :type="entry.type === 'date' ? 'date' : 'text'"
      :inputmode="isNumber ? 'numeric' : undefined"
      :aria-label="label"
      :aria-invalid="!!problem"
      :placeholder="entry.hint"
      @change="submit"
      @input="isNumber && typed !== '' && submit()"
    />
    <span v-if="problem" class="error" role="alert">{{ asSentence(problem) }}.</span>
  </span>
</template>

<style scoped>
.entry {
  display: inline-flex;
  flex-direction: column;
  min-width: 0;
}
.field {
  text-overflow: ellipsis;
  width: 100%;
}
.narrow .field {
  max-width: 76px;
}
</style>
