<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { computed, useId, useTemplateRef, watch } from 'vue'
import { edgeKey, type Graph } from './graph'
import GraphNodeView from './GraphNodeView.vue'
import { SIZES, type Curve } from './layout'
import { useLayout } from './use-layout'

/** A picture that would have to be smaller than this scrolls instead. */
const [MIN_SCALE, MAX_SCALE] = [0.85, 1.2]

const { graph, plan } = defineProps<{
  graph: Graph
  /** What the graph will grow into. Room is kept for all of it, so that nothing moves on the way. */
  plan?: Graph
  label: string
}>()
const arrow = useId()
const pane = useTemplateRef('pane')
const { width: paneWidth, height: paneHeight } = useElementSize(pane)
const picture = useLayout(
  () => graph,
  () => plan ?? graph,
)

const pathOf = (curves: Curve[]): string =>
  curves
    .map((curve, index) => {
      const [start, ...rest] = curve.map(({ x, y }) => `${x},${y}`)
      return `${index === 0 ? `M${start}` : ''}C${rest.join(' ')}`
    })
    .join('')

const drawn = computed(() => {
  if (!picture.value) return undefined
  const { graph, layout } = picture.value
  return {
    ...graph,
    width: layout.width,
    height: layout.height,
    nodes: graph.nodes.flatMap((node) => {
      const box = layout.nodes.get(node.id)
      return box ? { node, box, noteBox: layout.notes.get(node.id) } : []
    }),
    edges: [...new Map(graph.edges.map((edge) => [edgeKey(edge), edge]))].flatMap(([key, edge]) => {
      const route = layout.edges.get(key)
      return route ? { ...edge, key, path: pathOf(route.curves), box: route.label } : []
    }),
  }
})

/** Scrolls the pane alone: `scrollIntoView` would move the page under the reader's pointer too. */
function followCurrent(): void {
  const node = pane.value?.querySelector('[aria-current]')?.getBoundingClientRect()
  if (!pane.value || !node) return
  const view = pane.value.getBoundingClientRect()
  const shift = (start: number, size: number, viewStart: number, viewSize: number): number =>
    start >= viewStart + SIZES.node && start + size <= viewStart + viewSize - SIZES.node
      ? 0
      : start + size / 2 - viewStart - viewSize / 2
  pane.value.scrollBy(
    shift(node.x, node.width, view.x, view.width),
    shift(node.y, node.height, view.y, view.height),
  )
}
watch([picture, paneWidth, paneHeight], followCurrent, { flush: 'post' })

const grab = ({ pointerId }: PointerEvent): void => pane.value?.setPointerCapture(pointerId)

function pan({ pointerId, movementX, movementY }: PointerEvent): void {
  if (pane.value?.hasPointerCapture(pointerId)) pane.value.scrollBy(-movementX, -movementY)
}
</script>

<template>
  <div ref="pane" class="graph scroll" tabindex="0" role="group" :aria-label="label" @pointermove="pan">
    <svg
      v-if="drawn && drawn.nodes.length > 0"
      :viewBox="`0 0 ${drawn.width} ${drawn.height}`"
      preserveAspectRatio="xMidYMin"
      :class="{ wide: MIN_SCALE * drawn.width > paneWidth }"
      :style="{
        minWidth: `${MIN_SCALE * drawn.width}px`,
        minHeight: `${MIN_SCALE * drawn.height}px`,
        maxWidth: `${MAX_SCALE * drawn.width}px`,
        maxHeight: `${MAX_SCALE * drawn.height}px`,
      }"
      @pointerdown.left="grab"
    >
      <marker
        v-for="tone in ['plain', 'bad', 'accent']"
        :id="`${arrow}-${tone}`"
        :key="tone"
        :class="tone"
        refX="8"
        refY="3.5"
        markerWidth="8"
        markerHeight="7"
        markerUnits="userSpaceOnUse"
        orient="auto"
      >
        <path d="M0,0 L8,3.5 L0,7 Z" />
      </marker>
      <g
        v-for="{ key, path, tone = 'plain', label: text, box } in drawn.edges"
        :key
        class="edge"
        :class="tone"
      >
        <path :d="path" :marker-end="drawn.isTree ? undefined : `url(#${arrow}-${tone})`" />
        <template v-if="box">
          <text
            v-for="(line, index) in text?.split('\n')"
            :key="index"
            :x="box.x + box.width / 2"
            :y="box.y + (index + 0.5) * SIZES.line"
          >
            {{ line }}
          </text>
        </template>
      </g>
      <GraphNodeView
        v-for="{ node, box, noteBox } in drawn.nodes"
        :key="node.id"
        :node
        :box
        :note-box
        :aria-current="node.id === drawn.current || undefined"
      />
    </svg>
  </div>
</template>

<style scoped>
.graph {
  --cue: color-mix(in srgb, var(--line-strong) 60%, transparent);
  max-height: 75vh;
  /* As `.cued`, on all four sides. */
  background:
    linear-gradient(to right, var(--surface) 50%, transparent) left / 40px 100% no-repeat local,
    linear-gradient(to left, var(--surface) 50%, transparent) right / 40px 100% no-repeat local,
    linear-gradient(to bottom, var(--surface) 50%, transparent) top / 100% 40px no-repeat local,
    linear-gradient(to top, var(--surface) 50%, transparent) bottom / 100% 40px no-repeat local,
    linear-gradient(to right, var(--cue), transparent) left / 14px 100% no-repeat,
    linear-gradient(to left, var(--cue), transparent) right / 14px 100% no-repeat,
    linear-gradient(to bottom, var(--cue), transparent) top / 100% 14px no-repeat,
    linear-gradient(to top, var(--cue), transparent) bottom / 100% 14px no-repeat;
}
svg {
  display: block;
  width: 100%;
  height: 100%;
  margin: 0 auto;
  font: 13px var(--mono);
  font-variant-ligatures: none;
  text-anchor: middle;
  dominant-baseline: central;
  user-select: none;
}
.wide {
  cursor: grab;
}
.plain {
  color: var(--wire);
}
.bad.edge,
marker.bad {
  color: var(--bad);
}
.accent.edge,
marker.accent {
  color: var(--accent);
}
marker path {
  fill: currentColor;
}
.edge path {
  fill: none;
  stroke: currentColor;
  stroke-width: 1.2;
}
.edge:not(.plain) path {
  stroke-width: 2;
}
.edge.bad path {
  stroke-dasharray: 5 3;
}
.edge text {
  fill: var(--text);
  font-size: 12px;
}
</style>
