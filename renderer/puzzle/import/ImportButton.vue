<script setup lang="ts">
import { ClipboardPaste } from '@lucide/vue'
import { defineAsyncComponent, shallowRef } from 'vue'
import type { SourceFile } from '@engine/window/files'
import type { Table } from '@engine/window/puzzles'
import { tableKinds } from '@engine/window/tables'
import { usePuzzle } from '../context'
import { PASTED_NAME, pastedCells } from './waiting-tables'

const ImportDialog = defineAsyncComponent(() => import('./ImportDialog.vue'))

/** Without a table, it imports the days away. */
const { table } = defineProps<{ table?: Table }>()
const { tab } = usePuzzle()
const kind = tableKinds.find(
  (one) => one.form === tab.content.form && (table ? one.table.key === table.key : one.isCalendar),
)
const dialog = shallowRef<{ initial?: SourceFile }>()

function paste(event: ClipboardEvent): void {
  const content = pastedCells(event)
  if (!content) return
  event.preventDefault()
  dialog.value = { initial: { name: PASTED_NAME, content } }
}
defineExpose({ paste })
</script>

<template>
  <button class="button quiet" @click="dialog = {}"><ClipboardPaste />Paste or import</button>
  <ImportDialog v-if="dialog" :initial="dialog.initial" :tab :kind @close="dialog = undefined" />
</template>
