<script setup lang="ts">
import { computed } from 'vue'
import { namedBits, setFormula, settingsOf } from '@engine/window/circuits'
import { useCircuit } from '../context'

const { tab, simulation, edit } = useCircuit()
const netlist = computed(() => simulation.sides.value[0].compiled.netlist)
const settings = computed(() => settingsOf(tab.content))

/** A formula outlives its output, and keeps its row until it is cleared or an output has its name again. */
const outputs = computed(() => [
  ...new Set([
    ...namedBits(netlist.value?.outputs ?? []).map(({ name }) => name),
    ...(settings.value.formulas ?? []).flatMap(({ output, formula }) => (formula.trim() ? output : [])),
  ]),
])
const formulaFor = (output: string): string =>
  settings.value.formulas?.find((other) => other.output === output)?.formula ?? ''

function write(output: string, { target }: Event): void {
  edit((drawing) => setFormula(drawing, output, (target as HTMLInputElement).value), `formula ${output}`)
}
</script>

<template>
  <label v-for="output in outputs" :key="output" class="row mono"
    >{{ output }} =<input
      class="field grow"
      placeholder="a & !b"
      :value="formulaFor(output)"
      @input="write(output, $event)"
  /></label>
  <p class="muted small">
    Write a bit of a bus as <code>a3</code>, and a name with a space in double quotes. An output without a
    formula is not checked.
  </p>
</template>
