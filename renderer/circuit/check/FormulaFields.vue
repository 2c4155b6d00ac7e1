<script setup lang="ts">
import { computed, ref } from 'vue'
import { formulasAsCircuit, isCompound, namesInText, setFormula, settingsOf } from '@engine/window/circuits'
import { useCircuit } from '../context'
import FormulaField from './FormulaField.vue'

const { tab, simulation, edit } = useCircuit()
const netlist = computed(() => simulation.sides.value[0].compiled.netlist)
const formulas = computed(() => settingsOf(tab.content).formulas ?? [])
/** The row that is being typed in stays, even while it is empty. */
const typedIn = ref<string>()
const equation = ref('')
const lacksSide = ref(false)

/** A formula outlives its output, and keeps its row until it is cleared or an output has its name again. */
const outputs = computed(() => {
  const written = formulas.value.filter(({ formula }) => formula.trim()).map(({ output }) => output)
  const joined = new Set(written.filter(isCompound).flatMap((output) => namesInText(output)))
  const ports = (netlist.value?.outputs ?? [])
    .map(({ name }) => name)
    .filter((name) => !joined.has(name) || written.includes(name))
  return [...new Set([...ports, ...written, ...(typedIn.value === undefined ? [] : [typedIn.value])])]
})
const formulaFor = (output: string): string =>
  formulas.value.find((other) => other.output === output)?.formula ?? ''

const read = (output: string, formula: string): string | undefined =>
  netlist.value && formulasAsCircuit([{ output, formula }], netlist.value).definitions[0].reading

function write(output: string, text: string): void {
  typedIn.value = text.trim() === '' ? output : undefined
  edit((drawing) => setFormula(drawing, output, text), `formula ${output}`)
}

function add(): void {
  const [, output, text] = /^\s*([^=\s][^=]*?)\s*=(?![=>])\s*(.*)$/.exec(equation.value) ?? []
  lacksSide.value = output === undefined
  if (lacksSide.value) return
  write(output, text)
  equation.value = ''
}
</script>

<template>
  <FormulaField
    v-for="output in outputs"
    :key="output"
    :label="`${output} =`"
    shows-label
    placeholder="a & !b"
    :read="(text) => read(output, text)"
    :model-value="formulaFor(output)"
    @update:model-value="write(output, $event)"
    @focusout="typedIn = undefined"
  />
  <form class="row" @submit.prevent="add">
    <input
      v-model="equation"
      class="field mono grow"
      aria-label="Formula for several outputs, or for part of one"
      placeholder="{cout, s} = a + b + cin"
      spellcheck="false"
      :aria-invalid="lacksSide"
      @input="lacksSide = false"
    />
    <button class="button" :disabled="equation.trim() === ''">Add</button>
  </form>
  <p v-if="lacksSide" class="error small" role="alert">Write the outputs, then = and their formula.</p>
  <p class="muted small">
    Between single bits, <code>+</code> is “or”, as in <code>a'b + c</code>. With a bus, a number or several
    outputs, it adds. An output without a formula is not checked.
  </p>
</template>
