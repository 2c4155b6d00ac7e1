<script setup lang="ts">
import { computed } from 'vue'
import { readingOf, setAssumption, setProperty, settingsOf, type Condition } from '@engine/window/circuits'
import { useCircuit } from '../context'
import FormulaField from './FormulaField.vue'

const FIELDS = {
  assumption: { label: 'Assumption', placeholder: '!(set & reset)', set: setAssumption },
  property: { label: 'Property', placeholder: '!(grant0 & grant1)', set: setProperty },
}

const { condition } = defineProps<{ condition: Condition }>()
const { tab, simulation, edit } = useCircuit()
const field = computed(() => FIELDS[condition])
const text = computed({
  get: () => settingsOf(tab.content)[condition] ?? '',
  set: (typed) => edit((drawing) => field.value.set(drawing, typed), condition),
})

function read(typed: string): string | undefined {
  const { netlist } = simulation.sides.value[0].compiled
  return netlist && readingOf(condition, typed, netlist)
}
</script>

<template>
  <FormulaField v-model="text" :label="field.label" :placeholder="field.placeholder" :read />
</template>
