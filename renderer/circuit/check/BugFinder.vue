<script setup lang="ts">
import { SearchCheck } from '@lucide/vue'
import { computed, onScopeDispose, ref, watch, watchEffect } from 'vue'
import { applyRepair, elementOf, sheetOf, type Repair } from '@engine/window/circuits'
import { counted } from '@engine/window/words'
import AnswerHeadline from '../../results/AnswerHeadline.vue'
import { useJob } from '../../results/use-job'
import type { Verdict } from '../../results/verdict'
import { usePointing } from '../../shell/pointing'
import { useCircuit } from '../context'

const { tab, source, simulation } = useCircuit()
const pointing = usePointing()
const suspect = ref<string>()
const job = useJob('findBug', () =>
  suspect.value === undefined ? undefined : { source: source.value, suspect: suspect.value },
)

watch(source, () => (suspect.value = undefined))
watchEffect(() => (pointing.blamed = job.result?.suspects ?? []))
onScopeDispose(() => (pointing.blamed = []))

function placeOf({ circuit }: Repair): string {
  const name = sheetOf(tab.content, circuit)?.name
  return name === suspect.value ? '' : ` in ${name}`
}

const verdict = computed((): Verdict | undefined => {
  if (!job.result || (!job.result.complete && job.result.repairs.length === 0)) return undefined
  const { suspects, repairs } = job.result
  if (suspects.length === 0)
    return {
      tone: 'plain',
      text: 'No single change is enough',
      detail: `More than one part of ${suspect.value} would have to change.`,
    }
  const detail =
    repairs.length > 0
      ? 'Each repair below is proved to make the two equal.'
      : 'No other gate type, inverter, gate input or moved wire mends it, though.'
  return { tone: 'plain', text: `${counted(suspects.length, 'part')} could hold the bug`, detail }
})
</script>

<template>
  <div class="row wrap">
    <button
      v-for="({ name }, side) in simulation.sides.value"
      :key="side"
      class="button"
      :aria-pressed="suspect === name"
      @click="suspect = name"
    >
      <SearchCheck />Find the bug in {{ name }}
    </button>
  </div>
  <template v-if="suspect !== undefined">
    <AnswerHeadline :job :verdict />
    <div
      v-for="repair in job.result?.repairs"
      :key="repair.circuit + repair.description"
      class="card row"
      @mouseenter="pointing.at = elementOf(repair.circuit, repair.part)"
      @mouseleave="pointing.at = undefined"
    >
      <span class="grow">{{ repair.description }}{{ placeOf(repair) }}</span>
      <button class="button" @click="tab.replace(applyRepair(tab.content, repair))">Apply</button>
    </div>
  </template>
</template>
