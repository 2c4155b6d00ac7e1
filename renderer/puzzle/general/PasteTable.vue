<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import {
  addPastedTable,
  listedBriefly,
  pastedGrid,
  proposedNames,
  type PastedNames,
  type General,
} from '@engine/window/general'
import { toFault } from '@engine/window/words'
import { asSentence } from '../../results/verdict'
import ModalDialog from '../../ui/ModalDialog.vue'
import { useGeneral } from './use-general'

const EXAMPLE = 'Items, weight, price\nTent, 5, 90\nStove, 2, 40'

const { puzzle, initial } = defineProps<{ puzzle: General; initial: string }>()
const emit = defineEmits<{ close: [] }>()
const { tryEdit } = useGeneral()
const text = ref(initial)
const names = ref<PastedNames>({ rows: '', columns: '', name: '' })
const refusal = ref<string>()

const read = computed((): { grid?: string[][]; problem?: string } => {
  try {
    return text.value.trim() === '' ? {} : { grid: pastedGrid(text.value) }
  } catch (error) {
    return { problem: toFault(error).message }
  }
})
const top = computed(() => read.value.grid?.[0].slice(1) ?? [])
const side = computed(() => read.value.grid?.slice(1).map(([heading]) => heading) ?? [])
const problem = computed(() => read.value.problem ?? refusal.value)

watch(read, ({ grid }) => grid && (names.value = proposedNames(puzzle, grid)), { immediate: true })
watch(names, () => (refusal.value = undefined), { deep: true })

function add(): void {
  const { grid } = read.value
  if (!grid) return
  refusal.value = tryEdit((puzzle) => addPastedTable(puzzle, grid, names.value))
  if (refusal.value === undefined) emit('close')
}
</script>

<template>
  <ModalDialog title="Paste a table" :width="560" @close="emit('close')">
    <form class="stack" @submit.prevent="add">
      <p class="muted">Paste or type cells with their headings in the first row and the first column.</p>
      <textarea
        v-model="text"
        class="field mono"
        aria-label="Cells"
        rows="8"
        wrap="off"
        spellcheck="false"
        :placeholder="EXAMPLE"
      />
      <div v-if="read.grid" class="names">
        <label for="pasted-rows">Set of the rows</label>
        <input id="pasted-rows" v-model="names.rows" class="field" />
        <span class="muted small clip">{{ listedBriefly(side) }}</span>
        <template v-if="top.length > 0">
          <label for="pasted-columns">Set of the columns</label>
          <input id="pasted-columns" v-model="names.columns" class="field" placeholder="None" />
          <span class="muted small clip"
            >{{ names.columns ? '' : 'Data named ' }}{{ listedBriefly(top) }}</span
          >
        </template>
        <template v-if="names.columns">
          <label for="pasted-name">Name of the table</label>
          <input id="pasted-name" v-model="names.name" class="field" />
          <code class="muted clip">{{ names.name }}[{{ side[0] }}, {{ top.at(-1) }}]</code>
        </template>
      </div>
      <p v-if="problem" class="error" role="alert">{{ asSentence(problem) }}.</p>
      <button class="button primary" :disabled="!read.grid">Add</button>
    </form>
  </ModalDialog>
</template>

<style scoped>
textarea {
  resize: vertical;
  tab-size: 12;
}
.names {
  display: grid;
  grid-template-columns: auto 130px minmax(0, 1fr);
  gap: 6px 10px;
  align-items: center;
}
.primary {
  align-self: end;
  padding-inline: 18px;
}
</style>
