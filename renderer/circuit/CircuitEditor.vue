<script setup lang="ts">
import { Columns2, Maximize2, Minimize2, Rows2 } from '@lucide/vue'
import { SplitterGroup, SplitterPanel, SplitterResizeHandle } from 'reka-ui'
import { computed, provide, ref, useTemplateRef } from 'vue'
import { boxAround, logicOf, paletteOf, sheetOf, type Drawing } from '@engine/window/circuits'
import { circuitFormat } from '@engine/window/files'
import type { Source } from '@engine/window/jobs'
import type { Tab } from '../shell/tab'
import Workbench from '../shell/Workbench.vue'
import { useWorkspace } from '../shell/workspace'
import IconButton from '../ui/IconButton.vue'
import CheckPanel from './check/CheckPanel.vue'
import { differingOutputs } from './check/outputs'
import { useSignal } from './check/use-signal'
import CircuitCanvas from './CircuitCanvas.vue'
import { CIRCUIT } from './context'
import type { PaletteEntry } from './palette'
import PaletteDialog from './PaletteDialog.vue'
import PartPalette from './PartPalette.vue'
import { useEdits } from './use-edits'
import { useSimulation } from './use-simulation'

const GRIP = { coarse: 10, fine: 3 }

const { tab } = defineProps<{ tab: Tab<Drawing> }>()
const logicText = computed(() =>
  JSON.stringify({
    format: circuitFormat.name,
    version: circuitFormat.version,
    ...logicOf(tab.content),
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
const workspace = useWorkspace()
const hasTwoSides = computed(() => simulation.sides.value.length > 1)
const wantsOneSide = ref(false)
/** The active side has all the room. The other stays mounted, and so keeps its selection. */
const isFilled = computed(() => wantsOneSide.value && hasTwoSides.value)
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
        v-if="hasTwoSides && !isFilled"
        :icon="isStacked ? Columns2 : Rows2"
        :label="isStacked ? 'Side by side' : 'One above the other'"
        @click="isStacked = !isStacked"
      />
    </PartPalette>
    <SplitterGroup class="grow" :direction="isStacked ? 'vertical' : 'horizontal'">
      <template v-for="(_, side) in simulation.sides.value" :key="side">
        <!-- A handle listens to the whole page, so it is off while it cannot be seen. -->
        <SplitterResizeHandle
          v-if="side > 0"
          class="handle"
          :class="{ away: isFilled }"
          aria-label="Divider between the circuits"
          :disabled="isFilled || workspace.active !== tab"
          :hit-area-margins="GRIP"
        />
        <SplitterPanel
          class="fill"
          :class="{ away: isFilled && side !== activeSide }"
          :order="side"
          :min-size="25"
        >
          <CircuitCanvas
            ref="canvases"
            :side
            :differing="differing[side]"
            :is-active="side === activeSide"
            @activate="chosenSide = side"
            @search="searchText = $event"
          >
            <IconButton
              v-if="hasTwoSides"
              :icon="isFilled ? Minimize2 : Maximize2"
              :label="isFilled ? 'Show both circuits' : 'Show only this circuit'"
              @click="((chosenSide = side), (wantsOneSide = !isFilled))"
            />
          </CircuitCanvas>
        </SplitterPanel>
      </template>
    </SplitterGroup>
    <PaletteDialog
      v-if="searchText !== undefined"
      :entries="palette"
      :initial="searchText"
      :add="(entry) => add(entry, true)"
      @close="searchText = undefined"
    />
    <template #answer><CheckPanel /></template>
  </Workbench>
</template>

<style scoped>
.handle {
  flex: 0 0 1px;
  background: var(--line);
}
.handle:is([data-state='hover'], [data-state='drag'], :focus-visible) {
  z-index: 1;
  background: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}
.away {
  display: none;
}
</style>
