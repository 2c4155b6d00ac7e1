<script setup lang="ts">
import { Columns2, Rows2 } from '@lucide/vue'
import { computed, provide, ref, useTemplateRef } from 'vue'
import { boxAround, sheetOf, withoutGeometry, type Drawing } from '@engine/window/circuits'
import { circuitFormat } from '@engine/window/files'
import type { Source } from '@engine/window/jobs'
import type { Tab } from '../shell/tab'
import Workbench from '../shell/Workbench.vue'
import IconButton from '../ui/IconButton.vue'
import PickerDialog from '../ui/PickerDialog.vue'
import CheckPanel from './check/CheckPanel.vue'
import { differingOutputs } from './check/outputs'
import { useSignal } from './check/use-signal'
import CircuitCanvas from './CircuitCanvas.vue'
import { CIRCUIT } from './context'
import { paletteOf, type PaletteEntry } from './palette'
import PartPalette from './PartPalette.vue'
import { useEdits } from './use-edits'
import { useSimulation } from './use-simulation'

const { tab } = defineProps<{ tab: Tab<Drawing> }>()
const logicText = computed(() =>
  JSON.stringify({
    format: circuitFormat.name,
    version: circuitFormat.version,
    ...tab.content,
    circuits: tab.content.circuits.map(withoutGeometry),
  }),
)
const logic = computed(() => JSON.parse(logicText.value) as Drawing)
const signal = useSignal(logic)
const source = computed((): Source => ({
  file: { name: tab.name, content: logicText.value },
  signal: signal.value,
}))
const simulation = useSimulation(logic)
provide(CIRCUIT, { tab, source, signal, simulation, ...useEdits(tab) })

const canvases = useTemplateRef('canvases')
const chosenSide = ref(0)
const activeSide = computed(() => Math.min(chosenSide.value, simulation.sides.value.length - 1))
const palette = computed(() => paletteOf(tab.content))
const searchText = ref<string>()
const differing = computed(() => differingOutputs(simulation))

const activeCanvas = (): InstanceType<typeof CircuitCanvas> | null | undefined =>
  canvases.value?.find((canvas) => canvas?.$props.side === activeSide.value)
const add = (entry: PaletteEntry, isFound: boolean = false): void => activeCanvas()?.add(entry, isFound)

/** Wide circuits are easier to read one above the other. */
function isWide(id: string | undefined): boolean {
  const { left, right, top, bottom } = boxAround(
    sheetOf(tab.content, id)?.parts.map(({ x, y }) => [x, y]) ?? [],
  )
  return right - left > Math.max(480, 1.5 * (bottom - top))
}
const isStacked = ref([tab.content.main, tab.content.other].some(isWide))
</script>

<template>
  <Workbench :source :answer-share="29">
    <PartPalette :entries="palette" @add="add" @search="activeCanvas()?.search('', {})">
      <IconButton
        v-if="simulation.sides.value.length > 1"
        :icon="isStacked ? Columns2 : Rows2"
        :label="isStacked ? 'Side by side' : 'One above the other'"
        @click="isStacked = !isStacked"
      />
    </PartPalette>
    <div class="grow sides" :class="{ stacked: isStacked }">
      <CircuitCanvas
        v-for="(_, side) in simulation.sides.value"
        :key="side"
        ref="canvases"
        :side
        :differing="differing[side]"
        :is-active="side === activeSide"
        @activate="chosenSide = side"
        @search="searchText = $event"
      />
    </div>
    <PickerDialog
      v-if="searchText !== undefined"
      title="Insert a part"
      :initial="searchText"
      :items="
        palette.map((entry) => ({ label: entry.title, detail: entry.group, run: () => add(entry, true) }))
      "
      @close="searchText = undefined"
    />
    <template #answer><CheckPanel /></template>
  </Workbench>
</template>

<style scoped>
.sides {
  display: flex;
}
.stacked {
  flex-direction: column;
}
.stacked > :nth-child(2) {
  border-top: 1px solid var(--line);
  border-left: 0;
}
</style>
