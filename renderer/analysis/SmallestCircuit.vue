<script setup lang="ts">
import { Check } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { Netlist } from '@engine/window/circuits'
import type { Source } from '@engine/window/jobs'
import {
  describeGateCount,
  describeGates,
  gateKinds,
  netlistOfGates,
  type GateList,
  type Kind,
} from '@engine/window/synthesis'
import AnswerHeadline from '../results/AnswerHeadline.vue'
import { useJob } from '../results/use-job'
import type { Verdict } from '../results/verdict'
import GateListPicture from './GateListPicture.vue'

const SETS: Record<string, readonly Kind[]> = {
  'Any gates': gateKinds,
  'AND, OR and NOT': ['and', 'or', 'not'],
  'NAND only': ['nand'],
  'NOR only': ['nor'],
}

const { source } = defineProps<{ source: Source | undefined; action: string }>()
const emit = defineEmits<{ built: [netlist: Netlist] }>()
const kinds = ref<Kind[]>([...gateKinds])
const job = useJob('synthesise', () => source && { source, kinds: [...kinds.value] }, { keep: 1 })

const set = computed({
  get: () => Object.keys(SETS).find((name) => String(SETS[name]) === String(kinds.value)) ?? '',
  set: (name) => (kinds.value = [...SETS[name]]),
})

function toggle(kind: Kind): void {
  kinds.value = gateKinds.filter((one) => kinds.value.includes(one) !== (one === kind))
}

const best = computed(() => {
  const latest = job.eventCount > 0 ? job.events.at(-1) : undefined
  return job.isRunning ? (latest ?? job.result) : (job.result ?? latest)
})
/** A bound that rises brings the same circuit again, which need not be drawn anew. */
const circuit = computed<GateList | undefined>((before) =>
  JSON.stringify(before) === JSON.stringify(best.value?.circuit) ? before : best.value?.circuit,
)

const verdict = computed((): Verdict | undefined => {
  if (!best.value) return undefined
  const { circuit, atLeast } = best.value
  const size = describeGateCount(circuit)
  if (circuit.gates.length === 0)
    return { tone: 'good', text: 'No gate is needed', detail: 'Each output is an input or a constant.' }
  if (circuit.gates.length === atLeast)
    return { tone: 'good', text: `${size}, proved the fewest`, detail: `${describeGates(circuit)}.` }
  return {
    tone: 'plain',
    text: `${size}, the fewest found${job.isRunning ? ' so far' : ''}`,
    detail: `${describeGates(circuit)}. No circuit has fewer than ${atLeast}.`,
  }
})
</script>

<template>
  <div class="stack">
    <div class="row wrap">
      <select v-model="set" aria-label="Set of gates">
        <option v-for="(_, name) in SETS" :key="name">{{ name }}</option>
        <option v-if="set === ''" value="" disabled>Your own choice</option>
      </select>
      <div class="row wrap" role="group" aria-label="Kinds of gate">
        <button
          v-for="kind in gateKinds"
          :key="kind"
          class="button kind"
          :aria-pressed="kinds.includes(kind)"
          @click="toggle(kind)"
        >
          <Check v-if="kinds.includes(kind)" />{{ kind.toUpperCase() }}
        </button>
      </div>
    </div>
    <template v-if="source">
      <AnswerHeadline :job :verdict noun="circuit" heads-answer />
      <GateListPicture v-if="circuit" :circuit :is-final="!job.isRunning" />
      <div v-if="circuit" class="row">
        <p class="grow muted small">
          Wider gates, as in the other tabs, may do with fewer. An inverter counts as one gate; wires and
          constants are free.
        </p>
        <button class="button" :disabled="job.isOutdated" @click="emit('built', netlistOfGates(circuit))">
          {{ action }}
        </button>
      </div>
    </template>
  </div>
</template>

<style scoped>
.kind {
  gap: 3px;
  min-width: 62px;
  padding-inline: 6px;
  font-size: 12px;
}
.kind > svg {
  width: 13px;
  height: 13px;
}
</style>
