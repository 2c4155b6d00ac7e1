<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'
import { computed, ref } from 'vue'
import { ask, locate, questionOf, setBound, settingsOf } from '@engine/window/circuits'
import MinimiseButton from '../../analysis/MinimiseButton.vue'
import { asSentence } from '../../results/verdict'
import { usePointing } from '../../shell/pointing'
import FoldOut from '../../ui/FoldOut.vue'
import { useCircuit } from '../context'
import ComparisonAnswer from './ComparisonAnswer.vue'
import ConditionField from './ConditionField.vue'
import FormulaFields from './FormulaFields.vue'
import HazardList from './HazardList.vue'
import ImportRemarks from './ImportRemarks.vue'
import PortPairing from './PortPairing.vue'
import PropertyAnswer from './PropertyAnswer.vue'
import ReachableStates from './ReachableStates.vue'
import SignalAnswer from './SignalAnswer.vue'
import StepLimit from './StepLimit.vue'
import TableFields from './TableFields.vue'
import TruthTable from './TruthTable.vue'
import Waveform from './Waveform.vue'

const FAULTS_SHOWN = 6
const QUESTIONS = {
  circuit: 'Same as another circuit?',
  formulas: 'Same as formulas?',
  table: 'Same as a truth table?',
  signal: 'When is an output 1?',
  property: 'Does a formula always hold?',
}

const { tab, source, simulation, edit } = useCircuit()
const pointing = usePointing()
const netlists = computed(() => simulation.sides.value.flatMap(({ compiled }) => compiled.netlist ?? []))
const isSequential = computed(() => netlists.value.some(({ latches }) => latches.length > 0))
const hasHazards = computed(() => Boolean(simulation.sides.value[0].compiled.netlist?.hazards?.length))

/** Why the text of the table cannot be read. No verdict on the table before it may stand beside that text. */
const tableProblem = ref('')

const obstacles = computed(() => [
  ...simulation.sides.value.flatMap(({ name, compiled: { faults, netlist } }) => {
    const blocking = faults
      .filter(({ isBlocking }) => isBlocking)
      // Two open inputs of one gate read alike.
      .filter(
        (fault, i, all) => fault.element !== all[i - 1]?.element || fault.message !== all[i - 1]?.message,
      )
      .map(({ element, message }) => ({
        element,
        text: `${locate(tab.content, element).sheet?.name ?? name}: ${message}`,
      }))
    return blocking.length === 0 && netlist?.outputs.length === 0
      ? { element: undefined, text: `add an output to ${name}, and wire it up` }
      : blocking
  }),
  ...(tableProblem.value && question.value === 'table'
    ? [{ element: undefined, text: tableProblem.value }]
    : []),
])

const question = computed({
  get: () => questionOf(tab.content),
  set: (chosen) => edit((drawing) => ask(drawing, chosen)),
})
const hasAssumption = computed(() => Boolean(settingsOf(tab.content).assumption))
</script>

<template>
  <div class="bar">
    <select v-model="question" class="grow" aria-label="Question">
      <option v-for="(text, key) in QUESTIONS" :key :value="key">{{ text }}</option>
    </select>
    <MinimiseButton v-if="!isSequential" :source />
  </div>
  <div class="grow scroll stack padded" tabindex="0" role="region" aria-label="Answer">
    <template v-if="obstacles.length > 0"
      ><div class="obstacles stack" role="status">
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
      <ImportRemarks lists
    /></template>
    <SignalAnswer v-else-if="question === 'signal'" :is-sequential />
    <PropertyAnswer v-else-if="question === 'property'" :is-sequential />
    <ComparisonAnswer v-else :key="`answer ${question}`" />
    <FormulaFields v-if="question === 'formulas'" />
    <TableFields v-else-if="question === 'table'" v-model:problem="tableProblem" />
    <template v-if="isSequential">
      <StepLimit
        :model-value="tab.content.check.bound"
        @update:model-value="edit((drawing) => setBound(drawing, $event), 'bound')"
      />
      <Waveform />
      <FoldOut v-if="obstacles.length === 0" title="Reachable states"><ReachableStates /></FoldOut>
    </template>
    <FoldOut v-else-if="obstacles.length === 0" title="Truth table"><TruthTable /></FoldOut>
    <FoldOut v-if="hasHazards && obstacles.length === 0" title="Shorts, floating and oscillation"
      ><HazardList
    /></FoldOut>
    <FoldOut v-if="question === 'circuit' && netlists.length === 2" title="Ports"
      ><PortPairing :a="netlists[0]" :b="netlists[1]"
    /></FoldOut>
    <FoldOut title="Assumption" :open="hasAssumption">
      <p class="muted small">A formula over the inputs. Those that make it false never occur.</p>
      <ConditionField condition="assumption" />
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
