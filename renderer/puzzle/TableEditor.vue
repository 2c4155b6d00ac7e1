<script setup lang="ts">
import { ClipboardPaste, Plus, X } from 'lucide-vue-next'
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import { unusedName } from '@engine/circuit/drawing/drawing'
import { withRecords } from '@engine/formats/spreadsheet/puzzle-sheet'
import type { Entry, Table } from '@engine/puzzles/form'
import { asSentence } from '../results/verdict'
import IconButton from '../ui/IconButton.vue'
import { tryChange, usePuzzle } from './context'
import EntryField from './EntryField.vue'
import ImportDialog from './ImportDialog.vue'
import { withReferencesRenamed } from './renaming'

const PAGE = 40

const { table } = defineProps<{ table: Table }>()
const { tab, fault } = usePuzzle()
const section = useTemplateRef('section')
const rows = computed(() => Reflect.get(tab.content, table.key) as Record<string, unknown>[])
const shownCount = ref(PAGE)
/** The text to import, while the dialog is open. */
const pasted = ref<string>()
const columns = computed(
  () =>
    `${table.columns.map(({ type }) => (type === 'text' || type === 'names' ? 'minmax(0, 1fr)' : '66px')).join(' ')} 30px`,
)

const setRows = (records: Record<string, unknown>[]): string | undefined =>
  tryChange(tab, () => withRecords(tab.content, table, records))

function setCell(index: number, { key }: Entry, value: unknown): string | undefined {
  const row = rows.value[index]
  const changed = withRecords(tab.content, table, rows.value.with(index, { ...row, [key]: value }))
  return tryChange(
    tab,
    () => (key === 'name' ? withReferencesRenamed(changed, table, String(row.name), String(value)) : changed),
    `${table.key} ${index} ${key}`,
  )
}

async function addRow(): Promise<void> {
  const isTaken = (name: string): boolean => rows.value.some((row) => row.name === name)
  const name =
    table.key === 'variables'
      ? unusedName([...'ABCDEFGH'].find((letter) => !isTaken(letter)) ?? 'x', isTaken, '')
      : unusedName(asSentence(table.noun), isTaken)
  setRows([...rows.value, table.key === 'edges' ? { from: 'A', to: 'B' } : { ...table.blank, name }])
  shownCount.value = Math.max(shownCount.value, rows.value.length)
  await nextTick()
  ;[...(section.value?.querySelectorAll('.cells') ?? [])].at(-1)?.querySelector('input')?.select()
}

/** Several cells from a spreadsheet go through the preview; a single one is ordinary typing. */
function paste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text') ?? ''
  if (pasted.value !== undefined || !/[\t\n]/.test(text.trim())) return
  event.preventDefault()
  pasted.value = text
}
</script>

<template>
  <section ref="section" class="stack" :aria-label="table.title" @paste="paste">
    <div class="row">
      <h2 class="grow">{{ table.title }}</h2>
      <button class="button quiet" @click="pasted = ''"><ClipboardPaste />Paste or import</button>
      <button class="button" @click="addRow"><Plus />Add {{ table.noun }}</button>
    </div>
    <div v-if="rows.length > 0" class="rows">
      <div class="cells muted small">
        <span v-for="{ key, title } in table.columns" :key>{{ title }}</span>
      </div>
      <template v-for="(row, index) in rows.slice(0, shownCount)" :key="index">
        <div class="cells">
          <EntryField
            v-for="entry in table.columns"
            :key="entry.key"
            :entry
            :value="row[entry.key]"
            :label="`${entry.title} of ${table.noun} ${index + 1}`"
            :commit="(value) => setCell(index, entry, value)"
          />
          <IconButton
            :icon="X"
            :label="`Remove ${table.noun} ${index + 1}`"
            @click="setRows(rows.toSpliced(index, 1))"
          />
        </div>
        <p v-if="fault?.element === `${table.key}:${index}`" class="error">
          {{ asSentence(fault.message) }}.
        </p>
      </template>
      <button v-if="rows.length > shownCount" class="button quiet" @click="shownCount += 5 * PAGE">
        Show more of {{ rows.length }}
      </button>
    </div>
    <ImportDialog
      v-if="pasted !== undefined"
      :table
      :initial="pasted"
      :existing="rows"
      :accept="setRows"
      @close="pasted = undefined"
    />
  </section>
</template>

<style scoped>
.rows {
  display: grid;
  gap: 4px;
}
.cells {
  display: grid;
  grid-template-columns: v-bind(columns);
  gap: 4px;
  align-items: start;
}
.cells.muted span {
  padding-left: 10px;
}
</style>
