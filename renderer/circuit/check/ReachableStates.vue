<script setup lang="ts">
import { StepForward } from '@lucide/vue'
import { computed, ref } from 'vue'
import { describeReach } from '@engine/window/synthesis'
import RemarkList from '../../results/RemarkList.vue'
import { useJob } from '../../results/use-job'
import { asSentence } from '../../results/verdict'
import GraphView from '../../ui/graph/GraphView.vue'
import TabStrip from '../../ui/TabStrip.vue'
import { useCircuit } from '../context'
import { isDrawable, legendOf, MOST_DRAWN, stateGraph } from './state-graph'
import StateRows from './StateRows.vue'

const { source, simulation } = useCircuit()
const job = useJob('states', () => ({ source: source.value }))
const view = ref<'Diagram' | 'Table'>('Diagram')

/** The state that the simulator is in. */
const present = computed(() => {
  const values = simulation.sides.value[0].frames[simulation.frame.value]
  if (!job.result || job.isRunning || !values) return undefined
  const now = String(job.result.registers.map(({ bits }) => bits.map((bit) => values[bit]).join('')))
  const place = job.result.states.findIndex(({ code }) => String(code) === now)
  return place < 0 ? undefined : place
})
const diagram = computed(() =>
  job.result && isDrawable(job.result)
    ? { graph: stateGraph(job.result, present.value), legend: legendOf(job.result) }
    : undefined,
)
</script>

<template>
  <div v-if="job.result" class="stack" :class="{ muted: job.isRunning }" :aria-busy="job.isRunning">
    <h3>{{ describeReach(job.result) }}</h3>
    <RemarkList :remarks="job.remarks" />
    <div v-if="diagram" class="row">
      <TabStrip v-model="view" class="grow" label="View of the states" :choices="['Diagram', 'Table']" />
      <button class="button" @click="simulation.tick"><StepForward />Next state</button>
    </div>
    <template v-if="diagram && view === 'Diagram'">
      <dl class="legend small">
        <dt>States</dt>
        <dd>{{ diagram.legend.state }}</dd>
        <dt>Arrows</dt>
        <dd>{{ diagram.legend.arrow || 'a tick' }}</dd>
        <dt>Outlined</dt>
        <dd>the present state</dd>
      </dl>
      <GraphView :graph="diagram.graph" label="Diagram of the states" />
    </template>
    <StateRows v-else :table="job.result" :present />
    <p v-if="!diagram" class="muted small">
      A diagram is drawn for up to {{ MOST_DRAWN.states }} states and {{ MOST_DRAWN.rows }} rows.
    </p>
  </div>
  <p v-else-if="job.isRunning" class="muted">Listing the states…</p>
  <p v-else class="muted">{{ job.fault ? asSentence(job.fault.message) : 'Not listed' }}.</p>
</template>

<style scoped>
.legend {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 0 10px;
  margin: 0;
}
dt {
  color: var(--muted);
}
dd {
  margin: 0;
  overflow-wrap: anywhere;
}
</style>
