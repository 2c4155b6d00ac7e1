<script setup lang="ts">
import { CircleAlert } from 'lucide-vue-next'
import { computed } from 'vue'
import { unusedName } from '@engine/circuit/drawing/drawing'
import { asSentence } from '../../results/verdict'
import { usePointing } from '../../shell/pointing'
import FoldOut from '../../ui/FoldOut.vue'
import NumberField from '../../ui/NumberField.vue'
import { useCircuit } from '../context'
import ComparisonAnswer from './ComparisonAnswer.vue'
import PortPairing from './PortPairing.vue'
import SignalAnswer from './SignalAnswer.vue'
import SpecificationEditor from './SpecificationEditor.vue'
import TruthTable from './TruthTable.vue'
import Waveform from './Waveform.vue'

const DEFAULT_BOUND = 20
const FAULTS_SHOWN = 6
const QUESTIONS = {
  circuit: 'Same as another circuit?',
  formulas: 'Same as formulas?',
  table: 'Same as a truth table?',
  signal: 'When is an output 1?',
}

const { tab, simulation } = useCircuit()
const pointing = usePointing()
const netlists = computed(() => simulation.sides.value.flatMap(({ compiled }) => compiled.netlist ?? []))
const isSequential = computed(() => netlists.value.some(({ latches }) => latches.length > 0))
const bound = computed(() => tab.content.check.bound ?? DEFAULT_BOUND)

const obstacles = computed(() =>
  simulation.sides.value.flatMap(({ name, compiled: { faults, netlist } }) => {
    const blocking = faults
      .filter(({ isBlocking }) => isBlocking)
      .map(({ element, message }) => ({ element, text: `${element?.split('\n')[0] ?? name}: ${message}` }))
    return blocking.length === 0 && netlist?.outputs.length === 0
      ? { element: undefined, text: `add an output to ${name}, and wire it up` }
      : blocking
  }),
)

const question = computed({
  get: () => tab.content.check.against ?? (tab.content.other === undefined ? 'signal' : 'circuit'),
  set: (chosen) =>
    tab.edit((drawing) => {
      const { circuits, check, main } = drawing
      check.against = chosen === 'formulas' || chosen === 'table' ? chosen : undefined
      if (chosen === 'signal') delete drawing.other
      if (chosen !== 'circuit' || drawing.other !== undefined) return
      drawing.other =
        circuits.find(({ name }) => name !== main)?.name ?? unusedName('B', (name) => name === main)
      if (circuits.length === 1) circuits.push({ name: drawing.other, parts: [], wires: [] })
    }),
})
</script>

<template>
  <div class="bar">
    <select v-model="question" class="grow" aria-label="Question">
      <option v-for="(text, key) in QUESTIONS" :key :value="key">{{ text }}</option>
    </select>
  </div>
  <div class="grow scroll stack padded" tabindex="0" role="region" aria-label="Answer">
    <div v-if="obstacles.length > 0" class="obstacles stack" role="status">
      <h2 class="row"><CircleAlert />Not ready to check</h2>
      <p
        v-for="({ element, text }, index) in obstacles.slice(0, FAULTS_SHOWN)"
        :key="index"
        @mouseenter="pointing.at = element"
        @mouseleave="pointing.at = undefined"
      >
        {{ element ? text : asSentence(text) }}.
      </p>
      <p v-if="obstacles.length > FAULTS_SHOWN">And {{ obstacles.length - FAULTS_SHOWN }} more.</p>
    </div>
    <SignalAnswer v-else-if="question === 'signal'" :bound :is-sequential />
    <ComparisonAnswer v-else :bound />
    <SpecificationEditor
      v-if="question === 'formulas' || question === 'table'"
      :key="question"
      :against="question"
    />
    <template v-if="isSequential">
      <label class="row muted"
        >Steps to check<NumberField
          label="Steps to check"
          :model-value="bound"
          @update:model-value="tab.edit(({ check }) => (check.bound = $event), 'bound')"
      /></label>
      <Waveform />
    </template>
    <FoldOut v-else-if="obstacles.length === 0" title="Truth table"><TruthTable /></FoldOut>
    <FoldOut v-if="question === 'circuit' && netlists.length === 2" title="Ports"
      ><PortPairing :a="netlists[0]" :b="netlists[1]"
    /></FoldOut>
    <FoldOut title="Assumption" :open="!!tab.content.check.assumption">
      <p class="muted small">A formula over the inputs. Those that make it false never occur.</p>
      <input
        class="field mono"
        aria-label="Assumption"
        placeholder="!(set & reset)"
        :value="tab.content.check.assumption"
        @input="
          tab.edit(
            ({ check }) => (check.assumption = ($event.target as HTMLInputElement).value),
            'assumption',
          )
        "
      />
    </FoldOut>
  </div>
</template>

<style scoped>
.obstacles {
  gap: 6px;
  padding: 12px 14px;
  border-radius: 10px;
  background: var(--warn-soft);
}
h2 {
  color: var(--warn);
}
</style>
