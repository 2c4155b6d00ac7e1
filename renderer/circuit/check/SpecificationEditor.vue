<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { namedBits } from '@engine/circuit/netlist'
import { toFault } from '@engine/fault'
import { asSentence } from '../../results/verdict'
import { useCircuit } from '../context'
import { readTable, writeTable } from '../table-text'

const MAX_PREFILLED_INPUTS = 5

const { against } = defineProps<{ against: 'formulas' | 'table' }>()
const { tab, simulation } = useCircuit()
const netlist = computed(() => simulation.sides.value[0].compiled.netlist)
const outputs = computed(() => namedBits(netlist.value?.outputs ?? []).map(({ name }) => name))
const formulaFor = (output: string): string =>
  tab.content.check.formulas?.find((other) => other.output === output)?.formula ?? ''

function setFormula(changed: string, { target }: Event): void {
  const formulas = outputs.value.map((output) => ({
    output,
    formula: output === changed ? (target as HTMLInputElement).value : formulaFor(output),
  }))
  tab.edit(({ check }) => (check.formulas = formulas), `formula ${changed}`)
}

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
const problem = ref('')
watch(
  () => tab.content.check.table,
  (table) => (tableText.value = table ? writeTable(table) : blankTable()),
  { immediate: against === 'table' },
)

function setTable(): void {
  try {
    const table = readTable(tableText.value)
    tab.edit(({ check }) => (check.table = table))
    problem.value = ''
  } catch (error) {
    problem.value = asSentence(toFault(error).message)
  }
}
</script>

<template>
  <template v-if="against === 'formulas'">
    <label v-for="output in outputs" :key="output" class="row mono"
      >{{ output }} =<input
        class="field grow"
        placeholder="a & !b"
        :value="formulaFor(output)"
        @input="setFormula(output, $event)"
    /></label>
    <p class="muted small">
      Write a bit of a bus as <code>a3</code>. An output without a formula is not checked.
    </p>
  </template>
  <template v-else>
    <textarea
      v-model="tableText"
      class="field mono"
      rows="9"
      aria-label="Truth table"
      spellcheck="false"
      @change="setTable"
    />
    <p v-if="problem" class="error">{{ problem }}.</p>
    <div class="row">
      <button class="button" @click="setTable">Check</button
      ><span class="muted small"><code>x</code> is “don’t care”, as is any row left out.</span>
    </div>
  </template>
</template>
