<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { computed, ref, useTemplateRef, watch } from 'vue'
import {
  addVertex,
  edgeId,
  GRAPH_HEIGHT,
  GRAPH_WIDTH,
  MAX_DRAWN_EDGES,
  MAX_DRAWN_VERTICES,
  moveVertex,
  radiusFor,
  removeVertex,
  renameVertex,
  spotsOf,
  toggleEdge,
  withSpots,
  type Entry,
  type PuzzleOf,
  type Spot,
} from '@engine/window/puzzles'
import { usePointing } from '../shell/pointing'
import IconButton from '../ui/IconButton.vue'
import { usePuzzle } from './context'
import EntryField from './EntryField.vue'

const NAME: Entry = { key: 'name', title: 'Name', type: 'text' }
const DRAG_THRESHOLD = 4

const { puzzle: graph } = defineProps<{ puzzle: PuzzleOf<'colouring'> }>()
const { tryEdit, apply } = usePuzzle()
const pointing = usePointing()
const svg = useTemplateRef('svg')
/** The id of a vertex. */
const chosen = ref<string>()
const dragged = ref<Spot & { id: string; hasMoved: boolean }>()

/** Every vertex with its place, so that adding one does not move the others. */
const placed = computed(() => withSpots(graph, spotsOf(graph)))
const shown = computed(() => {
  const spots = spotsOf(graph)
  return new Map(
    graph.vertices
      .slice(0, MAX_DRAWN_VERTICES)
      .map(({ id, name }, i) => [id, { ...(dragged.value?.id === id ? dragged.value : spots[i]), name }]),
  )
})
const edges = computed(() =>
  graph.edges.slice(0, MAX_DRAWN_EDGES).map((edge) => {
    const [a, b] = [shown.value.get(edge.from), shown.value.get(edge.to)]
    return { id: edgeId(edge), d: a && b ? `M${a.x},${a.y} L${b.x},${b.y}` : '' }
  }),
)

function spotOf({ clientX, clientY }: MouseEvent): Spot {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.value?.getScreenCTM()?.inverse())
  const within = (value: number, size: number): number => Math.round(Math.min(Math.max(value, 18), size - 18))
  return { x: within(x, GRAPH_WIDTH), y: within(y, GRAPH_HEIGHT) }
}

function add(event: MouseEvent): void {
  if (chosen.value === undefined) apply(() => addVertex(placed.value, spotOf(event)))
  chosen.value = undefined
}

/** The first vertex is chosen; the second gains an edge to it, or loses the one that it has. */
function pick(id: string): void {
  const from = chosen.value
  chosen.value = from === undefined ? id : undefined
  if (from !== undefined && from !== id) apply(() => toggleEdge(placed.value, from, id))
}

function drag(event: PointerEvent): void {
  const spot = spotOf(event)
  const current = dragged.value
  if (current && (current.hasMoved || Math.hypot(spot.x - current.x, spot.y - current.y) > DRAG_THRESHOLD))
    dragged.value = { ...current, ...spot, hasMoved: true }
}

function grab(id: string, event: PointerEvent): void {
  ;(event.currentTarget as Element).setPointerCapture(event.pointerId)
  dragged.value = { ...spotOf(event), id, hasMoved: false }
}

function release(id: string): void {
  const spot = dragged.value
  if (spot?.hasMoved) apply(() => moveVertex(placed.value, id, spot))
  else pick(id)
  dragged.value = undefined
}

function rename(to: unknown): string | undefined {
  const refusal = tryEdit(() => renameVertex(placed.value, chosen.value ?? '', String(to)))
  if (!refusal) chosen.value = undefined
  return refusal
}

function remove(id: string): void {
  apply(() => removeVertex(placed.value, id))
  chosen.value = undefined
}

// Undo may take the chosen vertex away.
watch(shown, (vertices) => vertices.has(chosen.value ?? '') || (chosen.value = undefined))
</script>

<template>
  <section class="stack" aria-label="Graph">
    <div class="row heading">
      <h2>Graph</h2>
      <span class="muted grow">{{
        chosen === undefined
          ? 'Click to add a vertex; click two vertices to join them.'
          : 'Click another vertex to join or part them.'
      }}</span>
      <template v-if="chosen !== undefined">
        <EntryField
          :entry="NAME"
          :value="shown.get(chosen)?.name"
          label="Name of the vertex"
          :commit="rename"
        />
        <IconButton :icon="Trash2" label="Remove the vertex" @click="remove(chosen)" />
      </template>
    </div>
    <svg
      ref="svg"
      class="board"
      :viewBox="`0 0 ${GRAPH_WIDTH} ${GRAPH_HEIGHT}`"
      role="group"
      aria-label="Drawing of the graph"
      @click.self="add"
    >
      <path
        v-for="({ id, d }, index) in edges"
        :key="index"
        :d
        :stroke-width="shown.size > 40 ? 0.4 : 1.6"
        :class="{
          blamed: pointing.blamed.includes(id),
          lit: pointing.at === id,
          off: graph.off.includes(id),
        }"
      />
      <g
        v-for="[id, { name, x, y }] in shown"
        :key="id"
        :transform="`translate(${x},${y})`"
        role="button"
        :tabindex="shown.size > 40 ? -1 : 0"
        :aria-label="`Vertex ${name}`"
        :aria-pressed="id === chosen"
        @pointerdown="grab(id, $event)"
        @pointermove="drag"
        @pointerup="release(id)"
        @keydown.enter="pick(id)"
        @keydown.delete="remove(id)"
      >
        <circle :r="radiusFor(shown.size)" />
        <text v-if="shown.size <= 40">{{ name.slice(0, 4) }}</text>
      </g>
    </svg>
    <p v-if="graph.vertices.length > shown.size || graph.edges.length > edges.length" class="muted">
      Only part of a graph this large is drawn. All of it is solved.
    </p>
  </section>
</template>

<style scoped>
.heading {
  min-height: 30px;
}
.board {
  width: 100%;
  max-width: 760px;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--surface);
  cursor: crosshair;
  touch-action: none;
  user-select: none;
}
path {
  stroke: var(--line-strong);
  pointer-events: none;
}
.blamed {
  stroke: var(--bad);
  stroke-width: 3.5;
}
.lit {
  stroke: var(--accent);
  stroke-width: 3.5;
}
.off {
  stroke-dasharray: 4 4;
}
g {
  cursor: pointer;
}
circle {
  fill: var(--sunken);
  stroke: var(--line-strong);
}
[aria-pressed='true'] circle {
  fill: var(--accent-soft);
  stroke: var(--accent);
  stroke-width: 2.5;
}
text {
  fill: var(--text);
  font-size: 11.5px;
  text-anchor: middle;
  dominant-baseline: central;
}
</style>
