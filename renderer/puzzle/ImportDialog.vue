<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { describeFault, toFault } from '@engine/fault'
import { guessLayout, readRecords, type Layout } from '@engine/formats/spreadsheet/import-table'
import { readSheet, type Row } from '@engine/formats/spreadsheet/sheet'
import type { Table } from '@engine/puzzles/form'
import { counted } from '@engine/words'
import ModalDialog from '../ui/ModalDialog.vue'
import SheetInput from './SheetInput.vue'

const PREVIEW_ROWS = 6

type Records = Record<string, unknown>[]

const { table, initial, accept } = defineProps<{
  table: Table
  initial: string
  existing: Records
  accept: (records: Records) => string | undefined
}>()
const emit = defineEmits<{ close: [] }>()
const text = ref(initial)
const layout = ref<Layout>({ headerRow: -1, keys: [] })
const refusal = ref<string>()

function outcomeOf<T>(read: () => T[]): { items: T[]; problem?: string } {
  try {
    return { items: read() }
  } catch (error) {
    const fault = toFault(error)
    return { items: [], problem: fault.line ? `Line ${fault.line}: ${fault.message}` : describeFault(fault) }
  }
}
const sheet = computed(() => outcomeOf<Row>(() => readSheet({ name: 'table', content: text.value })))
const records = computed(() =>
  outcomeOf(() => (sheet.value.items.length > 0 ? readRecords(sheet.value.items, table, layout.value) : [])),
)
const problem = computed(() => sheet.value.problem ?? records.value.problem ?? refusal.value)
watch(sheet, ({ items }) => ([layout.value, refusal.value] = [guessLayout(items, table), undefined]), {
  immediate: true,
})

function finish(all: Records): void {
  refusal.value = accept(all)
  if (!refusal.value) emit('close')
}
</script>

<template>
  <ModalDialog :title="`Import ${table.title.toLowerCase()}`" :width="720" @close="emit('close')">
    <SheetInput v-model="text" :example="table.columns.map(({ title }) => title).join(', ')" />
    <template v-if="sheet.items.length > 0">
      <p v-if="layout.doubt" class="muted">{{ layout.doubt }} Check them below.</p>
      <label v-if="layout.doubt && layout.headerRow <= 0" class="row"
        ><input v-model="layout.headerRow" type="checkbox" :true-value="0" :false-value="-1" />The first row
        holds headings</label
      >
      <div class="scroll">
        <table class="data" aria-label="Preview">
          <thead>
            <tr>
              <th v-for="(_, column) in layout.keys" :key="column">
                <select v-model="layout.keys[column]" :aria-label="`Column ${column + 1} is`">
                  <option :value="undefined">(leave out)</option>
                  <option v-for="{ key, title } in table.columns" :key :value="key">{{ title }}</option>
                </select>
              </th>
            </tr>
          </thead>
          <tbody>
            <tr
              v-for="{ line, cells } in sheet.items.slice(layout.headerRow + 1).slice(0, PREVIEW_ROWS)"
              :key="line"
            >
              <td v-for="(key, column) in layout.keys" :key="column" :class="{ muted: !key }">
                {{ cells[column] }}
              </td>
            </tr>
          </tbody>
        </table>
      </div>
    </template>
    <p v-if="problem" class="error" role="alert">{{ problem }}.</p>
    <div class="row">
      <button
        class="button primary"
        :disabled="records.items.length === 0"
        @click="finish([...existing, ...records.items])"
      >
        Add {{ counted(records.items.length, 'row') }}
      </button>
      <button
        v-if="existing.length > 0"
        class="button"
        :disabled="records.items.length === 0"
        @click="finish(records.items)"
      >
        Replace the table
      </button>
    </div>
  </ModalDialog>
</template>
