<script setup lang="ts">
import { computed } from 'vue'
import {
  GRAPH_HEIGHT,
  GRAPH_WIDTH,
  MAX_DRAWN_EDGES,
  radiusFor,
  type GraphPicture,
  type Spot,
} from '@engine/window/puzzles'
import type { OnPick } from '../../results/browse/cell-tests'
import type { Marks } from '../../results/marks'
import { toneColour } from '../../ui/tones'
import CellMark from './CellMark.vue'

const { picture, spots } = defineProps<{
  picture: GraphPicture
  spots: Spot[]
  marks?: Marks
  pick?: OnPick
}>()
const radius = computed(() => radiusFor(picture.vertices.length))
const edges = computed(() =>
  picture.edges
    .slice(0, MAX_DRAWN_EDGES)
    .map(([a, b]) => `M${spots[a].x},${spots[a].y} L${spots[b].x},${spots[b].y}`)
    .join(' '),
)
</script>

<template>
  <svg :viewBox="`0 0 ${GRAPH_WIDTH} ${GRAPH_HEIGHT + 16}`" role="img" aria-label="Coloured graph">
    <path :d="edges" :stroke-width="radius > 10 ? 1.6 : 0.4" />
    <g
      v-for="({ name, colour }, i) in picture.vertices"
      :key="name"
      :transform="`translate(${spots[i].x},${spots[i].y})`"
      :cursor="pick && 'pointer'"
      @click="pick?.(name)"
    >
      <title>{{ name }}: colour {{ colour }}</title>
      <circle :r="radius" :style="{ fill: toneColour(colour) }" />
      <text :font-size="radius * 0.85" font-weight="600">{{ colour }}</text>
      <text v-if="radius > 10" class="name" :y="radius + 9">{{ name }}</text>
      <CellMark :mark="marks?.get(name)" :x="-radius" :y="-radius" :width="2 * radius" :height="2 * radius" />
    </g>
  </svg>
</template>

<style scoped>
svg {
  display: block;
  width: 100%;
  max-width: 760px;
}
path,
circle {
  stroke: var(--line-strong);
}
text {
  fill: var(--text);
  text-anchor: middle;
  dominant-baseline: central;
}
.name {
  font-size: 11px;
}
</style>
