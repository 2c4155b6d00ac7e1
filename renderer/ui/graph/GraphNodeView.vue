<script setup lang="ts">
import type { GraphNode } from './graph'
import { SIZES, type Box } from './layout'

const MARKS = { tick: 'M-4,0 L-1,3 L4,-3', cross: 'M-3,-3 L3,3 M-3,3 L3,-3' }

defineProps<{ node: GraphNode; box: Box; noteBox?: Box }>()
</script>

<template>
  <g class="node" :class="node.tone" :transform="`translate(${box.x},${box.y + box.height / 2})`">
    <rect :y="-box.height / 2" :width="box.width" :height="box.height" rx="7" />
    <text :x="(box.width - (node.badge === undefined ? 0 : SIZES.badge)) / 2">{{ node.text }}</text>
    <g v-if="node.badge !== undefined" class="badge" :transform="`translate(${box.width - 12},0)`">
      <circle r="8" />
      <text v-if="typeof node.badge === 'number'">{{ node.badge }}</text>
      <path v-else :d="MARKS[node.badge]" role="img" :aria-label="node.badge" />
    </g>
    <text
      v-if="node.note && noteBox"
      class="note"
      :x="noteBox.x + noteBox.width / 2 - box.x"
      :y="noteBox.y + noteBox.height / 2 - box.y - box.height / 2"
    >
      {{ node.note }}
    </text>
  </g>
</template>

<style scoped>
.node {
  --ink: var(--muted);
  --paper: var(--sunken);
}
.good {
  --ink: var(--good);
  --paper: var(--good-soft);
}
.bad {
  --ink: var(--bad);
  --paper: var(--bad-soft);
}
.warn {
  --ink: var(--warn);
  --paper: var(--warn-soft);
}
.accent {
  --ink: var(--accent);
  --paper: var(--accent-soft);
}
rect {
  fill: var(--paper);
  stroke: var(--line-strong);
}
:is(.good, .bad, .warn, .accent) > rect {
  stroke: var(--ink);
}
[aria-current] > rect {
  stroke-width: 2.2;
}
text {
  fill: var(--text);
}
.note {
  fill: var(--ink);
  font: 550 12px var(--font);
}
.badge circle {
  fill: var(--surface);
}
.badge text {
  fill: var(--ink);
  font: 600 11px var(--font);
}
.badge path {
  fill: none;
  stroke: var(--ink);
  stroke-width: 1.8;
  stroke-linecap: round;
  stroke-linejoin: round;
}
</style>
