<script setup lang="ts">
import { Grid2x2 } from '@lucide/vue'
import { computed } from 'vue'
import { blankTable } from '@engine/window/analysis'
import { bitName, setTable, settingsOf, type Port, type TruthTable } from '@engine/window/circuits'
import TableInput from '../../analysis/TableInput.vue'
import { newTable } from '../../shell/new-documents'
import { useCircuit } from '../context'

/** A circuit with more starts with one row, and a column for each whole bus. */
const MAX_LISTED_INPUTS = 6
const MAX_LISTED_OUTPUTS = 16

const problem = defineModel<string>('problem', { required: true })
const { tab, simulation, edit } = useCircuit()
const netlist = computed(() => simulation.sides.value[0].compiled.netlist)

const bitsOf = (ports: readonly Port[]): string[] =>
  ports.flatMap((port) => port.bits.map((_, bit) => bitName(port, bit)).reverse())

/** A table of don't-cares for the circuit's own ports, ready to be filled in. */
function startingTable(): TruthTable {
  const { inputs = [], outputs = [] } = netlist.value ?? {}
  if (bitsOf(inputs).length <= MAX_LISTED_INPUTS && bitsOf(outputs).length <= MAX_LISTED_OUTPUTS)
    return blankTable(bitsOf(inputs), bitsOf(outputs), 2)
  return {
    inputs: inputs.map(({ name }) => name),
    outputs: outputs.map(({ name }) => name),
    rows: [[...inputs.map(() => '0'), ...outputs.map(() => 'x')]],
  }
}

const table = computed({
  get: () => settingsOf(tab.content).table ?? startingTable(),
  set: (next) => edit((drawing) => setTable(drawing, next)),
})
</script>

<template>
  <TableInput
    v-if="table.outputs.length > 0"
    v-model="table"
    v-model:problem="problem"
    class="table"
    :ports="netlist"
  />
  <div v-if="settingsOf(tab.content).table">
    <button class="button quiet" @click="newTable('Table', table)"><Grid2x2 />Minimise this table</button>
  </div>
</template>

<style scoped>
.table {
  max-height: 480px;
}
</style>
