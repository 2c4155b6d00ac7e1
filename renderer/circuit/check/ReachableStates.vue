<script setup lang="ts">
import { Maximize2, StepForward } from '@lucide/vue'
import { computed, ref } from 'vue'
import { describeReach } from '@engine/window/synthesis'
import RemarkList from '../../results/RemarkList.vue'
import { useJob } from '../../results/use-job'
import { asSentence } from '../../results/verdict'
import IconButton from '../../ui/IconButton.vue'
import ModalDialog from '../../ui/ModalDialog.vue'
import TabStrip from '../../ui/TabStrip.vue'
import { useCircuit } from '../context'
import { isDrawable, MOST_DRAWN } from './state-graph'
import StateDiagram from './StateDiagram.vue'
import StateRows from './StateRows.vue'

const { source, simulation } = useCircuit()
const job = useJob('states', () => ({ source: source.value }))
const view = ref<'Diagram' | 'Table'>('Diagram')
const isEnlarged = ref(false)

/** The state that the simulator is in. */
const present = computed(() => {
  const values = simulation.sides.value[0].frames[simulation.frame.value]
  if (!job.result || job.isRunning || !values) return undefined
  const now = String(job.result.registers.map(({ bits }) => bits.map((bit) => values[bit]).join('')))
  const place = job.result.states.findIndex(({ code }) => String(code) === now)
  return place < 0 ? undefined : place
})
const hasDiagram = computed(() => job.result && isDrawable(job.result))
</script>

<template>
  <div v-if="job.result" class="stack" :class="{ muted: job.isRunning }" :aria-busy="job.isRunning">
    <h3>{{ describeReach(job.result) }}</h3>
    <RemarkList :remarks="job.remarks" />
    <div v-if="hasDiagram" class="row wrap">
      <TabStrip v-model="view" class="grow" label="View of the states" :choices="['Diagram', 'Table']" />
      <button class="button" @click="simulation.tick"><StepForward />Next state</button>
      <IconButton :icon="Maximize2" label="Open the diagram large" @click="isEnlarged = true" />
    </div>
    <StateDiagram v-if="hasDiagram && view === 'Diagram'" :table="job.result" :present />
    <StateRows v-else :table="job.result" :present />
    <p v-if="!hasDiagram" class="muted small">
      A diagram is drawn for up to {{ MOST_DRAWN.states }} states and {{ MOST_DRAWN.rows }} rows.
    </p>
    <ModalDialog
      v-if="isEnlarged && hasDiagram"
      title="State diagram"
      :width="1600"
      @close="isEnlarged = false"
    >
      <StateDiagram :table="job.result" :present is-wide />
    </ModalDialog>
  </div>
  <p v-else-if="job.isRunning" class="muted">Listing the states…</p>
  <p v-else class="muted">{{ job.fault ? asSentence(job.fault.message) : 'Not listed' }}.</p>
</template>
