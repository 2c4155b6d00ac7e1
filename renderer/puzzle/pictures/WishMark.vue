<script setup lang="ts">
import type { Mark } from '../../results/marks'

const CORNER = 8

/** Marks the box of a cell or a bar. */
defineProps<{ mark?: Mark; x: number; y: number; width: number; height: number }>()
</script>

<template>
  <g v-if="mark" :data-mark="mark" data-screen-only>
    <path :d="`M${x + width},${y} v${CORNER} l${-CORNER},${-CORNER} z`" />
    <rect v-if="mark === 'lit'" :x="x + 1" :y="y + 1" :width="Math.max(width - 2, 1)" :height="height - 2" />
  </g>
</template>

<style scoped>
path {
  fill: var(--bad);
}
rect {
  fill: none;
  stroke: var(--bad);
  stroke-width: 2;
}
</style>
