<script setup lang="ts">
import { CircleAlert, CircleCheck } from '@lucide/vue'
import { useJob } from '../../results/use-job'
import { asSentence } from '../../results/verdict'
import { usePointing } from '../../shell/pointing'
import { useCircuit } from '../context'

const { source, simulation } = useCircuit()
const pointing = usePointing()
const job = useJob('hazards', () => ({ source: source.value }))
</script>

<template>
  <p v-if="job.isRunning || !job.result" class="muted">{{ job.isRunning ? 'Checking…' : 'Not checked.' }}</p>
  <div
    v-for="{ status, words, element, trace } in job.isRunning ? [] : job.result?.hazards"
    :key="words"
    class="row hazard"
    :class="status"
    @mouseenter="pointing.at = element"
    @mouseleave="pointing.at = undefined"
  >
    <component :is="status === 'safe' ? CircleCheck : CircleAlert" />
    <span class="grow"
      >{{ asSentence(words)
      }}{{ status === 'safe' && job.result?.assumption ? ' where the assumption holds' : '' }}.</span
    >
    <button v-if="trace" class="button" @click="simulation.show(trace.frames)">Show</button>
  </div>
</template>

<style scoped>
.hazard > svg {
  flex: none;
  color: var(--warn);
}
.safe > svg {
  color: var(--good);
}
</style>
