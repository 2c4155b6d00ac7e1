<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, ref, useTemplateRef } from 'vue'
import {
  cellReader,
  EMPTY_MEANINGS,
  headingsOf,
  removeDataTable,
  removeStrayCells,
  setDataCells,
  setDataLayout,
  setDataNames,
  strayInWords,
  type DataTable,
  type General,
} from '@engine/window/general'
import type { Entry } from '@engine/window/puzzles'
import IconButton from '../../ui/IconButton.vue'
import EntryField from '../EntryField.vue'
import FaultNote from '../FaultNote.vue'
import { useGeneral } from './use-general'

const NAMES: Entry = { key: 'names', title: 'Names', type: 'names', hint: 'weight, price' }
const CELLS_A_PAGE = 1000
const SIDES = { rows: ['Rows', 'just one'], columns: ['Columns', 'one for each name'] } as const

const { puzzle, table, index, members } = defineProps<{
  puzzle: General
  table: DataTable
  index: number
  members?: Map<string, string[]>
}>()
const { fault, tryEdit, apply } = useGeneral()
const body = useTemplateRef('body')
const headings = computed(() => headingsOf(table, members))
const textAt = computed(() => cellReader(table))
const pages = ref(1)
const shownRows = computed(() =>
  headings.value.rows.slice(0, pages.value * Math.ceil(CELLS_A_PAGE / (headings.value.columns.length || 1))),
)
const stray = computed(() => members && strayInWords(table, headings.value))
/** A set that is gone stays on offer, so that the choice tells the truth. */
const setsFor = (side: 'rows' | 'columns'): Set<string> =>
  new Set([...puzzle.sets.map(({ name }) => name), table[side] ?? []].flat())

function choose(key: 'rows' | 'columns' | 'empty', { target }: Event): void {
  const select = target as HTMLSelectElement
  const chosen = select.value || undefined
  // If the edit is refused, nothing is drawn anew.
  select.value = table[key] ?? ''
  apply((puzzle) => setDataLayout(puzzle, index, { [key]: chosen }))
}

function type(row: number, column: number, { target }: Event): void {
  apply((puzzle) => setDataCells(puzzle, index, [row, column], [[(target as HTMLInputElement).value]]))
}

function paste(row: number, column: number, event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text').replace(/\r?\n$/, '') ?? ''
  if (!/[\t\n]/.test(text)) return
  event.preventDefault()
  const block = text.split(/\r?\n/).map((line) => line.split('\t'))
  apply((puzzle) => setDataCells(puzzle, index, [row, column], block))
}

function move(row: number, column: number): void {
  body.value?.rows[row]?.querySelectorAll('input')[column].focus()
}
</script>

<template>
  <div class="card stack" role="group" :aria-label="`Table ${index + 1}`">
    <div class="row top">
      <EntryField
        class="grow"
        :entry="NAMES"
        :value="table.names"
        :label="`Names of table ${index + 1}`"
        :commit="(names) => tryEdit((puzzle) => setDataNames(puzzle, index, names as string[]))"
      />
      <IconButton
        :icon="X"
        :label="`Remove table ${index + 1}`"
        @click="apply((puzzle) => removeDataTable(puzzle, index))"
      />
    </div>
    <div class="row wrap small layout">
      <label v-for="([title, none], side) in SIDES" :key="side" class="row">
        <span class="muted">{{ title }}</span>
        <select :aria-label="title" :value="table[side] ?? ''" @change="choose(side, $event)">
          <option value="">{{ none }}</option>
          <option v-for="name in setsFor(side)" :key="name" :value="name">{{ name }}</option>
        </select>
      </label>
      <label class="row">
        <span class="muted">Empty cells</span>
        <select aria-label="Empty cells" :value="table.empty" @change="choose('empty', $event)">
          <option v-for="meaning in EMPTY_MEANINGS" :key="meaning" :value="meaning">
            {{ meaning === 'missing' ? 'are mistakes' : `mean ${meaning}` }}
          </option>
        </select>
      </label>
    </div>
    <div v-if="shownRows.length > 0 && headings.columns.length > 0" class="scroll">
      <table>
        <thead>
          <tr>
            <td v-if="table.rows" />
            <th v-for="column in headings.columns" :key="column" scope="col">{{ column }}</th>
          </tr>
        </thead>
        <tbody ref="body">
          <tr v-for="(row, r) in shownRows" :key="row">
            <th v-if="table.rows" scope="row">{{ row }}</th>
            <td v-for="(column, c) in headings.columns" :key="column">
              <input
                :value="textAt(row, column)"
                :size="Math.max(textAt(row, column).length, 3)"
                :aria-label="row ? `${row}, ${column}` : column"
                spellcheck="false"
                @change="type(r, c, $event)"
                @paste="paste(r, c, $event)"
                @focus="($event.target as HTMLInputElement).select()"
                @keydown.up.prevent="move(r - 1, c)"
                @keydown.down.prevent="move(r + 1, c)"
                @keydown.enter="move(r + 1, c)"
              />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <button v-if="headings.rows.length > shownRows.length" class="button quiet" @click="pages++">
      Show more of {{ headings.rows.length }}
    </button>
    <div v-if="stray" class="row small">
      <p class="grow muted">Cells are kept for {{ stray }}, which the table does not have now.</p>
      <button class="button" @click="apply((puzzle) => removeStrayCells(puzzle, index))">Remove them</button>
    </div>
    <FaultNote v-if="fault?.element === `data:${index}`" :fault />
  </div>
</template>

<style scoped>
.card {
  gap: 6px;
  padding: 8px 5px 10px 11px;
}
.top {
  align-items: start;
  gap: 4px;
}
.layout.row {
  gap: 4px 14px;
}
.layout .row {
  gap: 5px;
}
select {
  min-height: 26px;
  padding: 1px 4px;
}
table {
  border-collapse: collapse;
}
th {
  padding: 2px 8px;
  color: var(--muted);
  font-size: 12px;
  font-weight: 550;
  white-space: nowrap;
}
th[scope='row'] {
  padding-left: 0;
  text-align: right;
}
tbody td {
  padding: 0;
  border: 1px solid var(--line);
}
input {
  display: block;
  min-width: 100%;
  padding: 3px 6px;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  font-variant-numeric: tabular-nums;
  text-align: center;
  outline-offset: -2px;
}
</style>
