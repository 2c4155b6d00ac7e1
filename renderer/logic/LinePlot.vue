<script setup lang="ts">
import { computed } from 'vue'
import { formatNumber } from '@engine/window/words'

const [WIDTH, HEIGHT] = [460, 150]

const { points, isLogarithmic } = defineProps<{
  points: [number, number][]
  across: string
  up: string
  isLogarithmic?: boolean
}>()

const plot = computed(() => {
  const scaled = (y: number): number => (isLogarithmic ? Math.log10(Math.max(y, 1)) : y)
  const top = isLogarithmic ? Math.max(1, Math.ceil(Math.max(...points.map(([, y]) => scaled(y))))) : 100
  const [left, right] = [points[0][0], points[points.length - 1][0]]
  const heightOf = (y: number): number => HEIGHT * (1 - scaled(y) / top)
  const levels = isLogarithmic ? Array.from({ length: top + 1 }, (_, power) => 10 ** power) : [0, 50, 100]
  return {
    dots: points.map(([x, y]) => ({ x, at: [(WIDTH * (x - left)) / (right - left || 1), heightOf(y)] })),
    levels: levels.map((y) => ({ y, at: heightOf(y) })),
  }
})
</script>

<template>
  <svg :viewBox="`-76 -28 ${WIDTH + 96} ${HEIGHT + 68}`" role="img" :aria-label="`${up} against ${across}`">
    <text x="-70" y="-18" class="title">{{ up }}</text>
    <g v-for="{ y, at } in plot.levels" :key="y">
      <path class="level" :d="`M0,${at} H${WIDTH}`" />
      <text x="-8" :y="at" text-anchor="end">{{ formatNumber(y) }}</text>
    </g>
    <path class="curve" :d="`M${plot.dots.map(({ at }) => at).join(' L')}`" />
    <g v-for="{ x, at } in plot.dots" :key="x">
      <circle :cx="at[0]" :cy="at[1]" r="3" />
      <text :x="at[0]" :y="HEIGHT + 14" text-anchor="middle">{{ x }}</text>
    </g>
    <text :x="WIDTH / 2" :y="HEIGHT + 32" text-anchor="middle">{{ across }}</text>
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
  max-width: 640px;
}
text {
  fill: var(--muted);
  font-size: 11px;
  dominant-baseline: central;
}
.title {
  fill: var(--text);
  font-weight: 600;
}
.level {
  stroke: var(--line);
}
.curve {
  fill: none;
  stroke: var(--accent);
  stroke-width: 2;
}
circle {
  fill: var(--accent);
}
</style>
