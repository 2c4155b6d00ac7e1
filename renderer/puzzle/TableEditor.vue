<script setup lang="ts">
import { Columns3, ListPlus, Plus, X } from '@lucide/vue'
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import {
  addRow,
  moveRow,
  recordMaker,
  removeRow,
  rowsIn,
  setCell,
  type Entry,
  type Table,
} from '@engine/window/puzzles'
import IconButton from '../ui/IconButton.vue'
import AddSeveral from './AddSeveral.vue'
import { usePuzzle } from './context'
import EntryField from './EntryField.vue'
import FaultNote from './FaultNote.vue'
import ImportButton from './import/ImportButton.vue'
import TagNames from './TagNames.vue'

const PAGE = 40
const SHARE = 'minmax(0, 1fr)'
const WIDTHS: Partial<Record<string, string>> = {
  text: SHARE,
  names: SHARE,
  'optional periods': SHARE,
  'optional moment': 'minmax(0, 0.8fr)',
}

const { table } = defineProps<{ table: Table }>()
const { tab, form, fault, tryEdit, apply } = usePuzzle()
const section = useTemplateRef('section')
const rows = computed(() => rowsIn(tab.content, table.key))
const shownCount = ref(PAGE)
const importer = useTemplateRef('importer')
const showsAll = ref(false)
const isAddingSeveral = ref(false)
const usual = computed(() =>
  table.columns.filter(
    ({ key, isExtra }) => !isExtra || rows.value.some((row) => String(row[key] ?? '') !== ''),
  ),
)
const entries = computed(() => (showsAll.value ? table.columns : usual.value))
const widthOf = ({ type }: Entry): string => (typeof type === 'string' ? (WIDTHS[type] ?? '66px') : '108px')
const columns = computed(() => `${entries.value.map(widthOf).join(' ')} 30px`)
const extraTitles = computed(() =>
  table.columns.flatMap((entry) => (usual.value.includes(entry) ? [] : entry.title)).join(', '),
)

// A row at fault is never among those left out.
watch(
  () => fault.value?.element?.split(':') ?? [],
  ([key, row]) => key === table.key && (shownCount.value = Math.max(shownCount.value, Number(row) + 1)),
  { immediate: true },
)

const recordOf = computed(() => recordMaker(tab.content, table))
const firstFields = (): HTMLInputElement[] => [
  ...(section.value?.querySelectorAll<HTMLInputElement>('.cells .entry:first-child input') ?? []),
]

const commit = (index: number, entry: Entry, value: unknown): string | undefined =>
  tryEdit((puzzle) => setCell(puzzle, table, index, entry, value), `${table.key} ${index} ${entry.key}`)

async function add(): Promise<void> {
  apply((puzzle) => addRow(puzzle, table))
  shownCount.value = Math.max(shownCount.value, rows.value.length)
  await nextTick()
  firstFields().at(-1)?.select()
}

/** Alt with an arrow key moves the row. What was typed in it is taken first. */
async function move(index: number, step: number, { target }: KeyboardEvent): Promise<void> {
  const to = index + step
  if (to < 0 || to >= Math.min(rows.value.length, shownCount.value)) return
  ;(target as HTMLElement).blur()
  apply((puzzle) => moveRow(puzzle, table, index, to))
  await nextTick()
  firstFields()[to]?.focus()
}
</script>

<template>
  <section ref="section" class="stack" :aria-label="table.title" @paste="importer?.paste">
    <div class="row tools">
      <h2 class="grow">{{ table.title }}</h2>
      <IconButton
        v-if="rows.length > 0 && extraTitles"
        :icon="Columns3"
        :label="`More columns: ${extraTitles}`"
        :aria-pressed="showsAll"
        @click="showsAll = !showsAll"
      />
      <IconButton
        v-if="form.rows?.[table.key]"
        :icon="ListPlus"
        label="Add several"
        :aria-pressed="isAddingSeveral"
        @click="isAddingSeveral = !isAddingSeveral"
      />
      <ImportButton ref="importer" :table />
      <button class="button" @click="add"><Plus />Add {{ table.noun }}</button>
    </div>
    <AddSeveral v-if="isAddingSeveral" :table @close="isAddingSeveral = false" />
    <div v-if="rows.length > 0" class="rows">
      <div class="cells headings muted small">
        <span v-for="{ key, title } in entries" :key>{{ title }}</span>
      </div>
      <template
        v-for="(row, index) in rows.slice(0, shownCount).map(recordOf)"
        :key="String(row.id ?? index)"
      >
        <div
          class="cells"
          :data-element="`${table.key}:${index}`"
          @keydown.alt.up.prevent="move(index, -1, $event)"
          @keydown.alt.down.prevent="move(index, 1, $event)"
        >
          <EntryField
            v-for="entry in entries"
            :key="entry.key"
            :entry
            :value="row[entry.key]"
            :label="`${entry.title} of ${table.noun} ${index + 1}`"
            :commit="(value) => commit(index, entry, value)"
          />
          <IconButton
            :icon="X"
            :label="`Remove ${table.noun} ${index + 1}`"
            @click="apply((puzzle) => removeRow(puzzle, table, index))"
          />
        </div>
        <FaultNote v-if="fault?.element === `${table.key}:${index}`" :fault />
      </template>
      <button v-if="rows.length > shownCount" class="button quiet" @click="shownCount += 5 * PAGE">
        Show more of {{ rows.length }}
      </button>
    </div>
    <p v-else-if="form.isPlanning && !isAddingSeveral" class="muted none">
      Nothing here yet. Choose “Add {{ table.noun }}”, or paste rows from a spreadsheet.
    </p>
    <TagNames :table />
  </section>
</template>

<style scoped>
.rows {
  display: grid;
  gap: 4px;
}
.none {
  padding: 28px 18px;
  border: 1px dashed var(--line-strong);
  border-radius: 10px;
  text-align: center;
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
