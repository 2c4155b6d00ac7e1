<script setup lang="ts">
import { Background } from '@vue-flow/background'
import { ConnectionLineType, ConnectionMode, useVueFlow, VueFlow, type NodeMouseEvent } from '@vue-flow/core'
import '@vue-flow/core/dist/style.css'
import { MiniMap } from '@vue-flow/minimap'
import { computed, markRaw, nextTick, ref, useId, useTemplateRef, watch } from 'vue'
import {
  addPart,
  boxAround,
  connect,
  describePart,
  elementOf,
  GRID,
  moveParts,
  snap,
  wireKey,
  type Added,
  type Drawing,
  type Part,
  type Point,
} from '@engine/window/circuits'
import { usePointing } from '../shell/pointing'
import ContextMenu from '../ui/ContextMenu.vue'
import CanvasHeader from './CanvasHeader.vue'
import { useCircuit } from './context'
import { PART_DATA, type PaletteEntry } from './palette'
import PartInspector from './PartInspector.vue'
import PartNode from './PartNode.vue'
import { layOut } from './sheet-layout'
import { useCanvasActions } from './use-canvas-actions'
import { useCanvasView } from './use-canvas-view'
import WireEdge from './WireEdge.vue'

const PARTS_FOR_MINIMAP = 40

const { side, differing } = defineProps<{ side: number; differing: readonly string[]; isActive: boolean }>()
const emit = defineEmits<{ activate: []; search: [text: string] }>()
const { tab, simulation, edit } = useCircuit()
const pointing = usePointing()
const view = useCanvasView(side, () => differing)
const flowId = useId()
const flow = useVueFlow(flowId)
const surface = useTemplateRef('surface')
const isDragging = ref(false)

const sheet = computed(() => view.trail.value[view.trail.value.length - 1])
const layout = computed(() => layOut(sheet.value, tab.content))
const selected = computed(() => flow.getSelectedNodes.value.map(({ id }) => id))
const inspected = computed(() => sheet.value.parts.filter(({ id }) => selected.value.includes(id)))

// Ids are a circuit's own, so a selection does not carry over to the next.
watch(
  () => sheet.value.id,
  () => flow.removeSelectedElements(),
)
watch(
  layout,
  ({ parts, wires }) => {
    const reshaped = parts
      .filter((laid) => flow.findNode(laid.part.id)?.data.shape !== laid.shape)
      .map(({ part }) => part.id)
    flow.setNodes(
      parts.map((laid) => ({
        id: laid.part.id,
        type: 'part',
        position: { x: laid.part.x + laid.extent.left, y: laid.part.y + laid.extent.top },
        data: markRaw(laid),
        ariaLabel: describePart(laid.part, tab.content),
      })),
    )
    flow.setEdges(
      wires.map((laid) => ({
        id: wireKey(laid.wire),
        type: 'wire',
        source: laid.wire.from.part,
        target: laid.wire.to.part,
        data: markRaw(laid),
      })),
    )
    void nextTick(() => flow.updateNodeInternals(reshaped))
  },
  { immediate: true },
)

function fit(): void {
  const corners = layout.value.parts.flatMap(({ part: { x, y }, extent }): Point[] => [
    [x + extent.left - 44, y + extent.top - 30],
    [x + extent.right + 44, y + extent.bottom + 30],
  ])
  if (corners.length === 0) return void flow.setViewport({ x: 0, y: 0, zoom: 1 })
  const { left, top, right, bottom } = boxAround(corners)
  const { width, height } = flow.dimensions.value
  const zoom = Math.min(1.4, width / (right - left), height / (bottom - top))
  void flow.setViewport({
    zoom,
    x: (width - zoom * (left + right)) / 2,
    y: (height - zoom * (top + bottom)) / 2,
  })
}
watch(
  [
    () => sheet.value.id,
    () => Math.round(flow.dimensions.value.width / 100),
    () => Math.round(flow.dimensions.value.height / 100),
  ],
  fit,
  { flush: 'post' },
)
flow.onInit(fit)

async function select(ids: readonly string[]): Promise<void> {
  await nextTick()
  flow.removeSelectedElements()
  flow.addSelectedNodes(ids.flatMap((id) => flow.findNode(id) ?? []))
}

/** Makes an edit that adds parts, and selects them. */
function insert(addTo: (drawing: Drawing) => Added): void {
  const { drawing, ids } = addTo(tab.content)
  tab.replace(drawing)
  void select(ids)
}

/** Without a place on the screen, the part goes to a free spot near the middle. */
function add({ kind, circuit }: PaletteEntry, screen?: { x: number; y: number }): void {
  const box = surface.value?.getBoundingClientRect() ?? new DOMRect()
  const across = kind === 'input' ? 0.15 : kind === 'output' ? 0.85 : 0.5
  const point = flow.screenToFlowCoordinate(
    screen ?? { x: box.x + box.width * across, y: box.y + box.height / 4 },
  )
  while (
    !screen &&
    sheet.value.parts.some(({ x, y }) => Math.abs(x - point.x) < 60 && Math.abs(y - point.y) < 50)
  )
    point.y += 2 * GRID
  insert((drawing) => addPart(drawing, sheet.value.id, kind, [point.x, point.y], circuit))
  surface.value?.focus()
}

function drop({ dataTransfer, clientX: x, clientY: y }: DragEvent): void {
  const entry = dataTransfer?.getData(PART_DATA)
  if (!entry) return
  emit('activate')
  add(JSON.parse(entry), { x, y })
}

function flip({ id, kind, width = 1 }: Part): void {
  if (kind === 'input' && width === 1 && view.path.value.length === 0)
    simulation.setInput(side, id, view.valueAt({ part: id, pin: 'out' }) ? 0n : 1n)
}

function open({ node }: Pick<NodeMouseEvent, 'node'>): void {
  if (node.data.part.kind !== 'subcircuit') return
  flow.removeSelectedElements()
  view.path.value = [...view.path.value, node.id]
}

flow.onConnect(({ source, sourceHandle, target, targetHandle }) =>
  edit((drawing) =>
    connect(
      drawing,
      sheet.value.id,
      { part: source, pin: sourceHandle ?? '' },
      { part: target, pin: targetHandle ?? '' },
    ),
  ),
)
flow.onNodeDragStart(() => (isDragging.value = true))
function commitDrag(): void {
  isDragging.value = false
  const shifts = flow.getNodes.value.map(({ id, position, data: { part, extent } }): [string, Point] => [
    id,
    [snap(position.x - extent.left - part.x), snap(position.y - extent.top - part.y)],
  ])
  edit((drawing) => moveParts(drawing, sheet.value.id, new Map(shifts)))
}
flow.onNodeDragStop(commitDrag)
flow.onSelectionDragStop(commitDrag)
flow.onNodeClick(
  ({ node, event }) => !(event.target as Element).closest('.vue-flow__handle') && flip(node.data.part),
)
flow.onNodeDoubleClick(open)
flow.onNodeMouseEnter(({ node }) => (pointing.at = elementOf(sheet.value.id, node.id)))
flow.onNodeMouseLeave(() => (pointing.at = undefined))

flow.onNodeContextMenu(({ node }) => node.selected || select([node.id]))
flow.onEdgeContextMenu(
  ({ edge }) => edge.selected || [flow.removeSelectedElements(), flow.addSelectedEdges([edge])],
)

const { onKey, menu } = useCanvasActions({
  surface,
  sheet,
  selected,
  insert,
  select,
  flip,
  selectedWires: () => flow.getSelectedEdges.value.map(({ id }) => id),
  search: (text) => emit('search', text),
})

defineExpose({ add })
</script>

<template>
  <section
    class="fill grow canvas"
    :class="{ active: isActive }"
    :aria-label="`Circuit ${view.trail.value[0].name}`"
    @pointerdown.capture="emit('activate')"
    @focusin="emit('activate')"
  >
    <CanvasHeader :side :view @fit="fit" />
    <ContextMenu :items="menu" @closed="surface?.focus()"
      ><div
        ref="surface"
        class="grow surface"
        tabindex="0"
        role="application"
        aria-label="Drawing"
        @keydown.capture="onKey"
        @dragover.prevent
        @drop="drop"
      >
        <VueFlow
          :id="flowId"
          :connection-mode="ConnectionMode.Loose"
          :connection-line-options="{ type: ConnectionLineType.Step }"
          :connection-radius="14"
          :connect-on-click="false"
          :snap-to-grid="isDragging"
          :snap-grid="[GRID, GRID]"
          :min-zoom="0.05"
          :max-zoom="4"
          :delete-key-code="null"
          :zoom-on-double-click="false"
          :edges-focusable="false"
          :pan-activation-key-code="null"
        >
          <Background :gap="2 * GRID" :size="1.2" color="var(--line-strong)" />
          <template #node-part="{ data, selected: isSelected }"
            ><PartNode :laid="data" :is-selected
          /></template>
          <template #edge-wire="{ data, sourceNode, targetNode, selected: isSelected }"
            ><WireEdge :laid="data" :source-node :target-node :is-selected
          /></template>
          <template #zoom-pane>
            <svg v-show="!isDragging" class="junctions" aria-hidden="true">
              <circle
                v-for="({ at, wire }, index) in layout.junctions"
                :key="index"
                :cx="at[0]"
                :cy="at[1]"
                r="3.2"
                :class="{ on: view.valueAt(wire.from) }"
              />
            </svg>
          </template>
          <MiniMap
            v-if="sheet.parts.length >= PARTS_FOR_MINIMAP"
            pannable
            :width="120"
            :height="80"
            node-color="var(--line-strong)"
            mask-color="rgb(128 128 128 / 14%)"
          />
        </VueFlow>
        <p v-if="sheet.parts.length === 0" class="muted empty">
          Drag parts here from the palette, or type a part’s name.<br />Then drag from pin to pin to wire
          them.
        </p>
      </div></ContextMenu
    >
    <PartInspector v-if="isActive" :parts="inspected" :sheet :side :view />
  </section>
</template>

<style scoped>
.canvas {
  position: relative;
}
.canvas + .canvas {
  border-left: 1px solid var(--line);
}
.canvas.active:not(:only-child) > :first-child {
  box-shadow: inset 0 -2px var(--accent);
}
.surface {
  position: relative;
  outline: none;
  overflow: hidden;
}
.empty {
  position: absolute;
  inset: 42% 24px auto;
  text-align: center;
  pointer-events: none;
}
.junctions {
  position: absolute;
  overflow: visible;
  pointer-events: none;
}
.junctions circle {
  fill: var(--wire);
}
.junctions .on {
  fill: var(--wire-on);
}
.surface :deep(.vue-flow__connection-path) {
  stroke: var(--accent);
  stroke-width: 2;
}
.surface :deep(.vue-flow__selection),
.surface :deep(.vue-flow__nodesselection-rect) {
  border: 1px dashed var(--accent);
}
.surface :deep(.vue-flow__minimap) {
  margin: 8px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  overflow: hidden;
}
</style>
