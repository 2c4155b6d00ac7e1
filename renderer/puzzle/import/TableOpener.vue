<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { computed, defineAsyncComponent, ref } from 'vue'
import type { Puzzle } from '@engine/window/puzzles'
import type { Tab } from '../../shell/tab'
import { useWorkspace } from '../../shell/workspace'
import { PASTED_NAME, pastedCells, previewTable, waitingTables } from './waiting-tables'

const ImportDialog = defineAsyncComponent(() => import('./ImportDialog.vue'))

const workspace = useWorkspace()
const turn = ref(0)
const puzzleTab = computed(() =>
  workspace.active?.kind === 'puzzle' ? (workspace.active as Tab<Puzzle>) : undefined,
)

function next(): void {
  waitingTables.value = waitingTables.value.slice(1)
  turn.value++
}

useEventListener('paste', (event) => {
  const isTaken = event.defaultPrevented || (event.target as Element).closest('input, textarea')
  const content = pastedCells(event)
  if (content && !isTaken && (!workspace.active || puzzleTab.value))
    previewTable({ name: PASTED_NAME, content })
})
</script>

<template>
  <ImportDialog
    v-if="waitingTables.length > 0"
    :key="turn"
    :initial="waitingTables[0]"
    :tab="puzzleTab"
    @close="next"
  />
</template>
