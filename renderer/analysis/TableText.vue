<script setup lang="ts">
import { useTimeoutFn } from '@vueuse/core'
import { onBeforeUnmount, ref, watch } from 'vue'
import { readTable, writeTable, type TruthTable } from '@engine/window/circuits'
import { toFault } from '@engine/window/words'

/** Long enough that a row which is half typed is not complained of. */
const PAUSE_MS = 600

const table = defineModel<TruthTable>({ required: true })
const problem = defineModel<string>('problem', { required: true })

const text = ref('')
/** The table as the typed text last gave it. That text keeps its spacing and its cursor. */
let typed: string | undefined
watch(
  () => writeTable(table.value),
  (written) => {
    if (written !== typed) text.value = written
    typed = undefined
    problem.value = ''
  },
  { immediate: true },
)
onBeforeUnmount(() => (problem.value = ''))

function read(): void {
  try {
    const next = readTable(text.value)
    if (writeTable(next) !== writeTable(table.value)) {
      typed = writeTable(next)
      table.value = next
    }
    problem.value = ''
  } catch (error) {
    problem.value = `in the table, ${toFault(error).message}`
  }
}

const { start: readAfterPause } = useTimeoutFn(read, PAUSE_MS, { immediate: false })
</script>

<template>
  <textarea
    v-model="text"
    class="field mono"
    rows="12"
    aria-label="Truth table"
    spellcheck="false"
    :aria-invalid="problem !== ''"
    @input="readAfterPause()"
    @change="read"
  />
</template>
