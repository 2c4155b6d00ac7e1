<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { columnsOf, covers, isFull, setCells, type Cube } from '@engine/window/analysis'
import type { Drawing, TruthTable } from '@engine/window/circuits'
import { stemOf } from '@engine/window/files'
import { asSentence } from '../results/verdict'
import { Tab } from '../shell/tab'
import Workbench from '../shell/Workbench.vue'
import { useWorkspace } from '../shell/workspace'
import AnalysisPanel from './AnalysisPanel.vue'
import { sourceOfTable } from './documents'
import TableInput from './TableInput.vue'

const { tab } = defineProps<{ tab: Tab<TruthTable> }>()
const source = computed(() => sourceOfTable(tab.content, tab.name))
const problem = ref('')
const output = ref<string>()
const lit = shallowRef<Cube>()
/** The rows of the table are then those of the map. */
const isPlain = computed(
  () => isFull(tab.content) && tab.content.rows.every((cells) => cells.every((cell) => /^[01x]$/.test(cell))),
)

function cycle(row: number, name: string): void {
  const column = columnsOf(tab.content).lastIndexOf(name)
  const next = { '0': '1', '1': 'x' }[tab.content.rows[row]?.[column]] ?? '0'
  if (column >= 0 && row < tab.content.rows.length) tab.replace(setCells(tab.content, row, column, [[next]]))
}

function open(drawing: Drawing): void {
  useWorkspace().add(new Tab('circuit', `${stemOf(tab.name)}.cwc`, drawing))
}
</script>

<template>
  <Workbench :answer-share="60">
    <TableInput
      v-model:problem="problem"
      class="grow padded"
      :model-value="tab.content"
      :lit-rows="(row) => isPlain && !!lit && covers(lit, row)"
      @update:model-value="tab.replace($event)"
      @chose="output = $event"
    />
    <template #answer>
      <p v-if="problem" class="error padded" role="alert">{{ asSentence(problem) }}.</p>
      <AnalysisPanel
        v-else
        v-model:output="output"
        v-model:lit="lit"
        :source
        :is-editable="isPlain"
        @cycle="cycle"
        @built="open"
      />
    </template>
  </Workbench>
</template>
