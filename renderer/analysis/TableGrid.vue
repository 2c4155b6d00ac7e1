<script setup lang="ts">
import { computed, nextTick, useTemplateRef, watchEffect } from 'vue'
import { columnsOf, isFull } from '@engine/window/analysis'
import type { TruthTable } from '@engine/window/circuits'
import VirtualRows from '../ui/VirtualRows.vue'

const ROW_HEIGHT = 27
const PAGE = 16
/** With more, the columns are narrower. */
const ROOMY_COLUMNS = 8
const NEXT: Record<string, string> = { '0': '1', '1': 'x', x: '0' }
const TYPED: Record<string, string> = { '0': '0', '1': '1', x: 'x', d: 'x', '-': 'x' }

const { table, buses, litRows } = defineProps<{
  table: TruthTable
  /** Columns that take numbers, though all their values so far are bits. */
  buses: readonly string[]
  litRows?: (row: number) => boolean
}>()
const cursor = defineModel<{ row: number; column: number }>('cursor', { required: true })
const emit = defineEmits<{
  set: [row: number, column: number, text: string]
  rename: [column: number, name: string]
}>()
const grid = useTemplateRef('grid')
const list = useTemplateRef('list')

const full = computed(() => isFull(table))
const cellAt = (row: number, column: number): string => table.rows[row]?.[column]?.toLowerCase() || 'x'
const columns = computed(() =>
  columnsOf(table).map((name, column) => {
    const cells = table.rows.map((_, row) => cellAt(row, column))
    const isBit = !buses.includes(name) && cells.every((cell) => cell in NEXT)
    const letters = cells.reduce(
      (most, { length }) => Math.max(most, length),
      isBit ? name.length : Math.max(name.length, 5),
    )
    return {
      name,
      kind: full.value && column < table.inputs.length ? 'fixed' : isBit ? 'bit' : 'number',
      style: {
        width: `${Math.max(table.inputs.length + table.outputs.length > ROOMY_COLUMNS ? 26 : 36, Math.min(letters, 24) * 8 + 14)}px`,
      },
      class: { 'first-output': column === table.inputs.length },
    }
  }),
)
const firstOpen = computed(() => (full.value ? table.inputs.length : 0))
const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most))

// An undo can take the cursor's row or column away.
watchEffect(() => {
  const [row, column] = [
    clamp(cursor.value.row, 0, table.rows.length - 1),
    clamp(cursor.value.column, 0, columns.value.length - 1),
  ]
  if (row !== cursor.value.row || column !== cursor.value.column) cursor.value = { row, column }
})
const tabStop = computed(() => `${cursor.value.row} ${Math.max(cursor.value.column, firstOpen.value)}`)

async function moveTo(row: number, column: number): Promise<void> {
  const place = [
    clamp(row, 0, table.rows.length - 1),
    clamp(column, firstOpen.value, columns.value.length - 1),
  ]
  const cell = (): HTMLElement | null | undefined =>
    grid.value?.querySelector(`[data-cell="${place.join(' ')}"]`)
  list.value?.reveal(place[0])
  // A far row is drawn only once the list has heard of its scrolling.
  if (!cell()) await new Promise(requestAnimationFrame).then(() => nextTick())
  cell()?.focus()
}

function onKey(event: KeyboardEvent, row: number, column: number): void {
  const { key, ctrlKey, metaKey, altKey } = event
  const isBit = columns.value[column].kind === 'bit'
  const typed = isBit && !(ctrlKey || metaKey || altKey) ? TYPED[key.toLowerCase()] : undefined
  const goesOn = column + 1 < columns.value.length || row + 1 === table.rows.length
  const moves: Record<string, [number, number] | false> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    PageUp: [row - PAGE, column],
    PageDown: [row + PAGE, column],
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    Home: isBit && [0, column],
    End: isBit && [Infinity, column],
  }
  const move = typed ? (goesOn ? [row, column + 1] : [row + 1, 0]) : moves[key]
  const value = isBit && ['Delete', 'Backspace'].includes(key) ? 'x' : typed
  if (value) emit('set', row, column, value)
  if (move) void moveTo(move[0], move[1])
  if (value || move) event.preventDefault()
}

/** The field shows the table's own text again if the change is refused. */
function commit({ target }: Event, stored: () => string, change: (text: string) => void): void {
  const field = target as HTMLInputElement
  change(field.value)
  void nextTick(() => (field.value = stored()))
}
</script>

<template>
  <div ref="grid" class="grid scroll mono" role="group" aria-label="Truth table">
    <div class="sheet">
      <div class="line head">
        <span class="number">#</span>
        <input
          v-for="(column, place) in columns"
          :key="place"
          :class="[column.class, { chosen: place === cursor.column }]"
          :style="column.style"
          :value="column.name"
          :aria-label="
            place < table.inputs.length
              ? `Name of input ${place + 1}`
              : `Name of output ${place - table.inputs.length + 1}`
          "
          title="Click to rename"
          spellcheck="false"
          @focus="((cursor = { ...cursor, column: place }), ($event.target as HTMLInputElement).select())"
          @change="
            commit(
              $event,
              () => columns[place].name,
              (name) => emit('rename', place, name),
            )
          "
        />
      </div>
      <VirtualRows
        ref="list"
        label="Rows"
        :count="table.rows.length"
        :row-height="ROW_HEIGHT"
        :style="{ height: `${table.rows.length * ROW_HEIGHT}px` }"
      >
        <template #default="{ index: row }">
          <div class="line" :class="{ lit: litRows?.(row), ends: full && row % 4 === 3 }">
            <span class="number">{{ full ? row : row + 1 }}</span>
            <template v-for="({ name, kind, style, class: edge }, column) in columns" :key="column">
              <span v-if="kind === 'fixed'" class="muted" :style>{{ cellAt(row, column) }}</span>
              <button
                v-else-if="kind === 'bit'"
                :class="[edge, `is-${cellAt(row, column)}`]"
                :style
                :data-cell="`${row} ${column}`"
                :tabindex="tabStop === `${row} ${column}` ? 0 : -1"
                :aria-label="`${name} in row ${full ? row : row + 1}: ${cellAt(row, column)}`"
                @focus="cursor = { row, column }"
                @click="emit('set', row, column, NEXT[cellAt(row, column)])"
                @keydown="onKey($event, row, column)"
              >
                {{ cellAt(row, column) }}
              </button>
              <input
                v-else
                :class="edge"
                :style
                :data-cell="`${row} ${column}`"
                :tabindex="tabStop === `${row} ${column}` ? 0 : -1"
                :aria-label="`${name} in row ${full ? row : row + 1}`"
                :value="cellAt(row, column)"
                @focus="((cursor = { row, column }), ($event.target as HTMLInputElement).select())"
                @change="
                  commit(
                    $event,
                    () => cellAt(row, column),
                    (text) => emit('set', row, column, text),
                  )
                "
                @keydown="onKey($event, row, column)"
              />
            </template>
          </div>
        </template>
      </VirtualRows>
    </div>
  </div>
</template>

<style scoped>
.grid {
  display: flex;
  min-height: 0;
}
.sheet {
  display: flex;
  flex: none;
  flex-direction: column;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  overflow: hidden;
}
.sheet > .scroll {
  min-height: 0;
  overflow-x: hidden;
  scrollbar-width: thin;
}
.line {
  display: flex;
  height: 27px;
  line-height: 26px;
}
.line > * {
  flex: none;
  padding: 0;
  border: 0;
  outline-offset: -2px;
  background: none;
  color: inherit;
  font: inherit;
  text-align: center;
}
.head {
  flex: none;
  height: 32px;
  padding-right: 10px;
  border-bottom: 1px solid var(--line-strong);
  font-weight: 650;
  line-height: 31px;
}
.line > .number,
.line > .muted,
.line > .is-x {
  color: var(--muted);
}
.line > .number {
  width: 38px;
  border-right: 1px solid var(--line);
  font-size: 11px;
  font-weight: 400;
}
.line > .first-output {
  border-left: 1px solid var(--line-strong);
}
.line > .is-1 {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 700;
}
.line > .chosen {
  box-shadow: inset 0 -2px var(--accent);
}
.line > :is(button, input):hover {
  background: var(--sunken);
}
.ends {
  border-bottom: 1px solid var(--line);
}
.lit {
  background: var(--warn-soft);
  box-shadow: inset 3px 0 var(--warn);
}
</style>
