<script setup lang="ts">
import type { Mark } from '../../results/marks'

const CORNER = 8

/** Marks the box of a cell or a bar. */
defineProps<{ mark?: Mark; x: number; y: number; width: number; height: number }>()
</script>

<template>
  <g v-if="mark" :data-mark="mark" data-screen-only>
    <path
      v-if="mark === 'flagged' || mark === 'lit'"
      :d="`M${x + width},${y} v${CORNER} l${-CORNER},${-CORNER} z`"
    />
    <rect
      v-if="mark !== 'flagged'"
      :class="mark"
      :x="x + 1"
      :y="y + 1"
      :width="Math.max(width - 2, 1)"
      :height="height - 2"
    />
  </g>
</template>

<style scoped>
g {
  pointer-events: none;
}
path {
  fill: var(--bad);
}
.lit {
  fill: none;
  stroke: var(--bad);
  stroke-width: 2;
}
.differs {
  fill: var(--accent);
  fill-opacity: 0.1;
  stroke: var(--accent);
  stroke-width: 1.5;
  vector-effect: non-scaling-stroke;
}
.aside {
  fill: var(--surface);
  fill-opacity: 0.75;
}
</style>
