<script setup lang="ts">
import { ClipboardPaste, Plus } from '@lucide/vue'
import { computed, ref } from 'vue'
import { addDataTable, membersBySet, type General } from '@engine/window/general'
import { pastedCells } from '../import/waiting-tables'
import DataGrid from './DataGrid.vue'
import PasteTable from './PasteTable.vue'
import { useGeneral } from './use-general'

const { puzzle } = defineProps<{ puzzle: General }>()
const { apply } = useGeneral()
const members = computed(() => membersBySet(puzzle))
/** The text with which the dialog opens. */
const pasted = ref<string>()

function paste(event: ClipboardEvent): void {
  const text = event.defaultPrevented ? undefined : pastedCells(event)
  if (text === undefined) return
  event.preventDefault()
  pasted.value = text
}
</script>

<template>
  <section class="stack" aria-label="Data" @paste="paste">
    <div class="row">
      <h2 class="grow">Data</h2>
      <button class="button quiet" aria-haspopup="dialog" @click="pasted = ''">
        <ClipboardPaste />Paste a table
      </button>
      <button class="button" @click="apply(addDataTable)"><Plus />Add table</button>
    </div>
    <DataGrid v-for="(table, index) in puzzle.data" :key="index" :puzzle :table :index :members />
    <PasteTable v-if="pasted !== undefined" :puzzle :initial="pasted" @close="pasted = undefined" />
  </section>
</template>
