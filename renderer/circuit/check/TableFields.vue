<script setup lang="ts">
import { useTimeoutFn } from '@vueuse/core'
import { computed, ref, watch } from 'vue'
import { readTable, setTable, settingsOf, writeTable } from '@engine/window/circuits'
import { toFault } from '@engine/window/words'
import { useCircuit } from '../context'

const MAX_PREFILLED_INPUTS = 5
/** Long enough that a row which is half typed is not complained of. */
const PAUSE_MS = 600

const problem = defineModel<string>('problem', { required: true })
const { tab, simulation, edit } = useCircuit()
const netlist = computed(() => simulation.sides.value[0].compiled.netlist)
const settings = computed(() => settingsOf(tab.content))

/** A table of don't-cares for the circuit's own ports, ready to be filled in. */
function blankTable(): string {
  const { inputs = [], outputs: ports = [] } = netlist.value ?? {}
  const count =
    inputs.length <= MAX_PREFILLED_INPUTS && inputs.every(({ bits }) => bits.length === 1)
      ? 2 ** inputs.length
      : 1
  const rows = Array.from({ length: count }, (_, row) => [
    ...inputs.map((_, i) => String((row >> (inputs.length - 1 - i)) & 1)),
    ...ports.map(() => 'x'),
  ])
  return writeTable({ inputs: inputs.map(({ name }) => name), outputs: ports.map(({ name }) => name), rows })
}

const tableText = ref('')
/** The document's table as the typed text last gave it. That text keeps its spacing and its cursor. */
let typedTable: string | undefined
watch(
  () => (settings.value.table ? writeTable(settings.value.table) : blankTable()),
  (text) => {
    if (text !== typedTable) tableText.value = text
    typedTable = undefined
    problem.value = ''
  },
  { immediate: true },
)

function readText(): void {
  try {
    const table = readTable(tableText.value)
    if (JSON.stringify(table) !== JSON.stringify(settings.value.table)) {
      edit((drawing) => setTable(drawing, table))
      typedTable = settings.value.table && writeTable(settings.value.table)
    }
    problem.value = ''
  } catch (error) {
    problem.value = `in the table, ${toFault(error).message}`
  }
}

const { start: readAfterPause } = useTimeoutFn(readText, PAUSE_MS, { immediate: false })
</script>

<template>
  <textarea
    v-model="tableText"
    class="field mono"
    rows="9"
    aria-label="Truth table"
    spellcheck="false"
    :aria-invalid="problem !== ''"
    @input="readAfterPause()"
    @change="readText"
  />
  <div class="row">
    <button class="button" @click="readText">Check</button
    ><span class="muted small"><code>x</code> is “don’t care”, as is any row left out.</span>
  </div>
</template>
