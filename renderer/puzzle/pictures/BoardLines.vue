<script setup lang="ts">
import type { BoardDrawing } from '@engine/window/puzzles'

defineProps<{ drawing: BoardDrawing }>()
</script>

<template>
  <g class="lines">
    <path v-if="drawing.diagonals" class="diagonals" :d="drawing.diagonals" />
    <path v-if="drawing.walls" class="walls" :d="drawing.walls" />
    <path v-if="drawing.cages" class="cages" :d="drawing.cages" />
    <template v-if="drawing.signs">
      <path class="halo" :d="drawing.signs" />
      <path class="signs" :d="drawing.signs" />
    </template>
    <g v-for="({ x, y, text }, index) in drawing.totals" :key="index" :transform="`translate(${x},${y})`">
      <rect x="2" y="2" :width="text.length * 6.5 + 3" height="11" rx="2" />
      <text x="3.5" y="11">{{ text }}</text>
    </g>
  </g>
</template>

<style scoped>
.lines {
  pointer-events: none;
}
path {
  fill: none;
  stroke: var(--muted);
}
.diagonals {
  stroke: var(--accent);
  stroke-width: 1.5;
  opacity: 0.3;
}
.walls {
  stroke-width: 2.2;
  stroke-linecap: square;
}
.cages {
  stroke-dasharray: 3 2;
}
.halo,
.signs {
  stroke: var(--text);
  stroke-width: 1.8;
  stroke-linecap: round;
  stroke-linejoin: round;
}
.halo {
  stroke: var(--surface);
  stroke-width: 7;
}
rect {
  fill: var(--surface);
}
text {
  fill: var(--text);
  font-size: 10px;
  font-weight: 600;
}
</style>
