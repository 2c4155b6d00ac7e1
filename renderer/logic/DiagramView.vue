<script setup lang="ts">
import { computed, useId } from 'vue'
import type { Diagram, DiagramNode } from './diagram'

const HEIGHT = 24

const { diagram, hasArrows } = defineProps<{ diagram: Diagram; label: string; hasArrows?: boolean }>()
const arrow = useId()
const widthOf = ({ text }: DiagramNode): number => Math.max(HEIGHT + 2, 7.4 * text.length + 14)

const layout = computed(() => {
  const step = Math.max(...diagram.nodes.map(widthOf)) + (hasArrows ? 36 : 18)
  const nodes = new Map(
    diagram.nodes.map((node) => [
      node.id,
      { ...node, width: widthOf(node), x: (node.column + 0.5) * step, y: (node.row + 0.6) * 46 },
    ]),
  )
  const edges = diagram.edges.flatMap(({ from, to, isMarked }) => {
    const [a, b] = [nodes.get(from), nodes.get(to)]
    if (!a || !b || a === b) return []
    // An arrow bends a little, so that it does not hide behind the nodes in between, and stops at the rim.
    const bend = hasArrows && (a.x === b.x || Math.abs(a.column - b.column) > 1) ? 0.18 : 0
    const [cx, cy] = [(a.x + b.x) / 2 + bend * (b.y - a.y) * 2, (a.y + b.y) / 2 - bend * (b.x - a.x)]
    const rim = Math.min((b.width / 2 + 2) / Math.abs(cx - b.x), (HEIGHT / 2 + 2) / Math.abs(cy - b.y))
    return { d: `M${a.x},${a.y} Q${cx},${cy} ${b.x + rim * (cx - b.x)},${b.y + rim * (cy - b.y)}`, isMarked }
  })
  const all = [...nodes.values()]
  return {
    nodes: all,
    edges,
    width: Math.max(...all.map(({ x }) => x)) + step / 2 + 10,
    height: Math.max(...all.map(({ y }) => y)) + 26,
  }
})
</script>

<template>
  <div v-if="diagram.nodes.length > 0" class="scroll" tabindex="0" role="group" :aria-label="label">
    <svg
      :viewBox="`0 0 ${layout.width} ${layout.height}`"
      :style="{ maxWidth: `${layout.width}px`, minWidth: `${0.7 * layout.width}px` }"
    >
      <marker
        :id="arrow"
        viewBox="0 0 8 8"
        refX="7"
        refY="4"
        markerWidth="8"
        markerHeight="8"
        markerUnits="userSpaceOnUse"
        orient="auto"
      >
        <path class="head" d="M0,0 L8,4 L0,8 Z" />
      </marker>
      <path
        v-for="({ d, isMarked }, index) in layout.edges"
        :key="index"
        :d
        :class="{ marked: isMarked }"
        :marker-end="hasArrows ? `url(#${arrow})` : undefined"
      />
      <g
        v-for="{ id, text, note, tone, x, y, width } in layout.nodes"
        :key="id"
        :class="tone"
        :transform="`translate(${x},${y})`"
      >
        <rect :x="-width / 2" :y="-HEIGHT / 2" :width :height="HEIGHT" rx="12" />
        <text>{{ text }}</text>
        <text
          v-if="note"
          class="note"
          :x="note.length > 1 ? 0 : width / 2 + 4"
          :y="note.length > 1 ? -19 : -11"
        >
          {{ note }}
        </text>
      </g>
    </svg>
  </div>
</template>

<style scoped>
svg {
  display: block;
  width: 100%;
  margin: auto;
}
path {
  fill: none;
  stroke: var(--line-strong);
  stroke-width: 1.3;
}
.head {
  fill: var(--line-strong);
  stroke: none;
}
.marked {
  stroke: var(--bad);
  stroke-width: 2;
  stroke-dasharray: 5 3;
}
rect {
  fill: var(--sunken);
  stroke: var(--line-strong);
}
text {
  fill: var(--text);
  font: 12px var(--mono);
  text-anchor: middle;
  dominant-baseline: central;
}
.note {
  fill: var(--muted);
  font: 10px var(--font);
}
.good rect {
  fill: var(--good-soft);
  stroke: var(--good);
}
.bad rect {
  fill: var(--bad-soft);
  stroke: var(--bad);
}
.warn rect {
  fill: var(--warn-soft);
  stroke: var(--warn);
}
.accent rect {
  fill: var(--accent-soft);
  stroke: var(--accent);
}
</style>
