<script setup lang="ts">
import { Trash2 } from 'lucide-vue-next'
import { computed, ref, useTemplateRef } from 'vue'
import type { Entry } from '@engine/puzzles/form'
import type { PuzzleOf } from '@engine/puzzles/forms'
import { usePointing } from '../shell/pointing'
import IconButton from '../ui/IconButton.vue'
import { tryChange, usePuzzle } from './context'
import EntryField from './EntryField.vue'
import {
  GRAPH_HEIGHT,
  GRAPH_WIDTH,
  MAX_DRAWN_EDGES,
  radiusFor,
  spotsOf,
  type Spot,
} from './pictures/graph-layout'
import { withReferencesRenamed } from './renaming'

const NAME: Entry = { key: 'name', title: 'Name', type: 'text' }
const DRAG_THRESHOLD = 4

const { graph } = defineProps<{ graph: PuzzleOf<'colouring'> }>()
const { tab } = usePuzzle()
const pointing = usePointing()
const svg = useTemplateRef('svg')
const chosen = ref<string>()
const dragged = ref<Spot & { name: string; hasMoved: boolean }>()

/** Every vertex with its place, so that adding one does not move the others. */
const placed = computed(() => graph.vertices.map(({ name }, i) => ({ ...spotsOf(graph)[i], name })))
const shown = computed(
  () =>
    new Map(
      placed.value.map((vertex) => [
        vertex.name,
        dragged.value?.name === vertex.name ? dragged.value : vertex,
      ]),
    ),
)
const edges = computed(() =>
  graph.edges.slice(0, MAX_DRAWN_EDGES).map(({ from, to }) => {
    const [a, b, id] = [shown.value.get(from), shown.value.get(to), `edge:${from}\n${to}`]
    return { id, d: a && b ? `M${a.x},${a.y} L${b.x},${b.y}` : '' }
  }),
)

function spotOf({ clientX, clientY }: MouseEvent): Spot {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.value?.getScreenCTM()?.inverse())
  const within = (value: number, size: number): number => Math.round(Math.min(Math.max(value, 18), size - 18))
  return { x: within(x, GRAPH_WIDTH), y: within(y, GRAPH_HEIGHT) }
}

function addVertex(event: MouseEvent): void {
  let number = 1
  while (shown.value.has(String(number))) number++
  if (chosen.value === undefined)
    tab.replace({ ...graph, vertices: [...placed.value, { name: String(number), ...spotOf(event) }] })
  chosen.value = undefined
}

/** The first vertex is chosen; the second gains an edge to it, or loses the one that it has. */
function pick(name: string): void {
  const from = chosen.value
  chosen.value = from === undefined ? name : undefined
  if (from === undefined || from === name) return
  const others = graph.edges.filter(
    (edge) => !(edge.from === from && edge.to === name) && !(edge.from === name && edge.to === from),
  )
  tab.replace({
    ...graph,
    vertices: placed.value,
    edges: others.length < graph.edges.length ? others : [...others, { from, to: name }],
  })
}

function drag(event: PointerEvent): void {
  const spot = spotOf(event)
  const current = dragged.value
  if (current && (current.hasMoved || Math.hypot(spot.x - current.x, spot.y - current.y) > DRAG_THRESHOLD))
    dragged.value = { ...current, ...spot, hasMoved: true }
}

function grab(name: string, event: PointerEvent): void {
  ;(event.currentTarget as Element).setPointerCapture(event.pointerId)
  dragged.value = { ...spotOf(event), name, hasMoved: false }
}

function release(name: string): void {
  if (dragged.value?.hasMoved)
    tab.replace({ ...graph, vertices: [...shown.value.values()].map(({ name, x, y }) => ({ name, x, y })) })
  else pick(name)
  dragged.value = undefined
}

function rename(to: unknown): string | undefined {
  const from = chosen.value ?? ''
  const vertices = placed.value.map((vertex) =>
    vertex.name === from ? { ...vertex, name: String(to) } : vertex,
  )
  const refusal = tryChange(tab, () =>
    withReferencesRenamed({ ...graph, vertices }, { key: 'vertices' }, from, String(to)),
  )
  if (!refusal) chosen.value = undefined
  return refusal
}

function remove(gone: string): void {
  const rules = graph.rules.filter(({ vertex }) => vertex !== gone)
  tab.replace({
    ...graph,
    rules,
    vertices: placed.value.filter(({ name }) => name !== gone),
    edges: graph.edges.filter(({ from, to }) => from !== gone && to !== gone),
  })
  chosen.value = undefined
}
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
        <EntryField :entry="NAME" :value="chosen" label="Name of the vertex" :commit="rename" />
        <IconButton :icon="Trash2" label="Remove the vertex" @click="remove(chosen)" />
      </template>
    </div>
    <svg
      ref="svg"
      class="board"
      :viewBox="`0 0 ${GRAPH_WIDTH} ${GRAPH_HEIGHT}`"
      role="group"
      aria-label="Drawing of the graph"
      @click.self="addVertex"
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
        v-for="[name, { x, y }] in shown"
        :key="name"
        :transform="`translate(${x},${y})`"
        role="button"
        :tabindex="shown.size > 40 ? -1 : 0"
        :aria-label="`Vertex ${name}`"
        :aria-pressed="name === chosen"
        @pointerdown="grab(name, $event)"
        @pointermove="drag"
        @pointerup="release(name)"
        @keydown.enter="pick(name)"
        @keydown.delete="remove(name)"
      >
        <circle :r="radiusFor(shown.size)" />
        <text v-if="shown.size <= 40">{{ name.slice(0, 4) }}</text>
      </g>
    </svg>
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
