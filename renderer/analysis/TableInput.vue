<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { Ellipsis, Plus } from '@lucide/vue'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import {
  addInput,
  addOutput,
  addRow,
  columnsOf,
  isFull,
  pasteInto,
  readDefinitions,
  removeColumn,
  removeRow,
  renameColumn,
  setCells,
  swapColumns,
  withFunction,
  writtenOut,
} from '@engine/window/analysis'
import type { Netlist, TruthTable } from '@engine/window/circuits'
import { counted, listedBriefly, toFault } from '@engine/window/words'
import { asSentence } from '../results/verdict'
import type { MenuItem } from '../ui/menu-item'
import MenuButton from '../ui/MenuButton.vue'
import TableGrid from './TableGrid.vue'
import TableText from './TableText.vue'

const { ports } = defineProps<{
  /** The circuit that the table is about, which knows how wide its buses are. */
  ports?: Pick<Netlist, 'inputs' | 'outputs'>
  litRows?: (row: number) => boolean
}>()
const table = defineModel<TruthTable>({ required: true })
/** Why the table's text cannot be read. No answer for the table before it may stand beside that text. */
const problem = defineModel<string>('problem', { required: true })
const emit = defineEmits<{ chose: [output: string] }>()

const root = useTemplateRef('root')
const isText = ref(false)
const definition = ref('')
const cursor = ref({ row: 0, column: table.value.inputs.length })
/** What came of the last edit. It goes when the table is another. */
const outcome = shallowRef<{ text: string; isFault: boolean; of: string }>()
const message = computed(() =>
  outcome.value?.of === JSON.stringify(table.value) ? outcome.value : undefined,
)
const outputAt = (column: number): string | undefined =>
  table.value.outputs[column - table.value.inputs.length]
const output = computed(() => outputAt(cursor.value.column) ?? table.value.outputs[0])
const buses = computed(() =>
  [...(ports?.inputs ?? []), ...(ports?.outputs ?? [])].flatMap(({ name, bits }) =>
    bits.length > 1 ? name : [],
  ),
)

function change(edit: (old: TruthTable) => TruthTable, describe?: (next: TruthTable) => string): boolean {
  try {
    const next = edit(table.value)
    outcome.value = describe && { text: describe(next), isFault: false, of: JSON.stringify(next) }
    if (describe && outcome.value?.text) cursor.value = { row: 0, column: next.inputs.length }
    table.value = next
    return true
  } catch (error) {
    outcome.value = {
      text: `${asSentence(toFault(error).message)}.`,
      isFault: true,
      of: JSON.stringify(table.value),
    }
    return false
  }
}

function describeNewColumns(next: TruthTable): string {
  if (String(next.inputs) === String(table.value.inputs)) return ''
  const names = (side: string[], noun: string): string =>
    `${counted(side.length, noun)} (${listedBriefly(side, 8)})`
  return `This is a new table, with ${names(next.inputs, 'input')} and ${names(next.outputs, 'output')}. Undo brings back the old one.`
}

/** The text last filled in, and the table that it gave. It is cleared once it no longer tells of the table. */
let filled: { text: string; table: string } | undefined
watch(table, (next) => {
  if (filled?.text === definition.value && filled.table !== JSON.stringify(next)) definition.value = ''
})

function define(): void {
  const usual = { inputs: table.value.inputs, output: output.value }
  change((old) => {
    const given = readDefinitions(definition.value, usual)
    emit('chose', given.outputs[0].name)
    const next = withFunction(old, given)
    filled = { text: definition.value, table: JSON.stringify(next) }
    return next
  }, describeNewColumns)
}

function moveCursor(place: { row: number; column: number }): void {
  cursor.value = place
  const name = outputAt(place.column)
  if (name !== undefined) emit('chose', name)
}

const asSpreadsheet = (): string =>
  [columnsOf(table.value), ...table.value.rows].map((cells) => cells.join('\t')).join('\n')

// A button gets no clipboard events of its own.
useEventListener(['paste', 'copy'], (event: ClipboardEvent) => {
  const focused = document.activeElement
  if (isText.value || !root.value?.contains(focused)) return
  const text = event.clipboardData?.getData('text/plain') ?? ''
  const isForField =
    focused instanceof HTMLInputElement && (event.type === 'copy' || !/[\n\t]/.test(text.trim()))
  if (isForField) return
  event.preventDefault()
  if (event.type === 'copy') event.clipboardData?.setData('text/plain', asSpreadsheet())
  else change((old) => pasteInto(old, cursor.value.row, cursor.value.column, text), describeNewColumns)
})

const items = computed((): MenuItem[] => {
  const { inputs, rows } = table.value
  const { row, column } = cursor.value
  const names = columnsOf(table.value)
  const [full, isInput] = [isFull(table.value), column < inputs.length]
  const item = (topic: string, label: string, edit: (old: TruthTable) => TruthTable): MenuItem => ({
    topic,
    label,
    run: () => change(edit),
  })
  const own = `Column ${names[column]}`
  const fill = (value: string): MenuItem =>
    item(own, `Fill with ${value}`, (old) =>
      setCells(
        old,
        0,
        column,
        rows.map(() => [value]),
      ),
    )
  return [
    !isInput && ['0', '1', 'x'].map(fill),
    ![0, inputs.length].includes(column) && item(own, 'Move left', (old) => swapColumns(old, column - 1)),
    ![inputs.length, names.length].includes(column + 1) &&
      item(own, 'Move right', (old) => swapColumns(old, column)),
    item(own, full && isInput ? 'Remove, and keep the rows where it is 0' : 'Remove', (old) =>
      removeColumn(old, column),
    ),
    !full && rows.length > 1 && item('Table', `Remove row ${row + 1}`, (old) => removeRow(old, row)),
    !full && item('Table', 'Write out every row and bit', (old) => writtenOut(old, ports)),
    {
      topic: 'Table',
      label: 'Copy for a spreadsheet',
      run: () => navigator.clipboard.writeText(asSpreadsheet()),
    },
    { topic: 'Table', label: 'Edit as text', run: () => (isText.value = true) },
  ].flatMap((entry) => entry || [])
})
</script>

<template>
  <div ref="root" class="stack input" tabindex="-1">
    <template v-if="isText">
      <TableText v-model="table" v-model:problem="problem" />
      <div class="row">
        <button class="button" @click="isText = false">Back to the grid</button>
        <span class="muted small"><code>x</code> is “don’t care”, as is any row left out.</span>
      </div>
    </template>
    <template v-else>
      <form class="row" @submit.prevent="define">
        <input
          v-model="definition"
          class="field mono grow"
          aria-label="Formula or minterm list"
          placeholder="a'b + c  or  m(1,3,7) + d(5)"
          spellcheck="false"
        />
        <button class="button" :disabled="definition.trim() === ''">Fill in</button>
      </form>
      <div class="row wrap tools">
        <button class="button quiet" aria-label="Add an input" @click="change(addInput)">
          <Plus />Input
        </button>
        <button class="button quiet" aria-label="Add an output" @click="change(addOutput)">
          <Plus />Output
        </button>
        <button v-if="!isFull(table)" class="button quiet" aria-label="Add a row" @click="change(addRow)">
          <Plus />Row
        </button>
        <MenuButton label="Table menu" icon-only :icon="Ellipsis" :items />
      </div>
      <p v-if="message?.text" :class="message.isFault ? 'error' : 'small'" role="alert">{{ message.text }}</p>
      <TableGrid
        :table
        :buses
        :lit-rows
        :cursor
        @update:cursor="moveCursor"
        @set="(row, column, text) => change((old) => setCells(old, row, column, [[text]]))"
        @rename="(column, name) => change((old) => renameColumn(old, column, name))"
      />
      <p class="muted small">
        Click a value, or type 0, 1 or x for “don’t care”. You can paste from a spreadsheet.
        {{ isFull(table) ? '' : 'A row that is left out is a don’t-care.' }}
      </p>
    </template>
  </div>
</template>

<style scoped>
.input {
  gap: 6px;
  outline: none;
}
.input > .grid {
  flex-shrink: 1;
}
.row.tools {
  gap: 0;
}
</style>
