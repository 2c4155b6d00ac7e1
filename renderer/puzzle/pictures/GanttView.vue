<script setup lang="ts">
import { computed } from 'vue'
import type { GanttPicture } from '@engine/window/puzzles'
import { toneColour } from '../../ui/tones'

const [WIDTH, ROW] = [520, 36]

const { picture } = defineProps<{ picture: GanttPicture }>()

const layout = computed(() => {
  const end = Math.max(1, ...picture.bars.map((bar) => bar.end))
  const step =
    [1, 2, 5, 10]
      .map((factor) => factor * 10 ** Math.floor(Math.log10(Math.max(1, end / 10))))
      .find((size) => end / size <= 10) ?? end
  // Tasks that overlap on one machine take a lane each.
  const lanes = picture.rows.map((): number[] => [0])
  const placed = picture.bars
    .toSorted((a, b) => a.start - b.start)
    .map((bar) => {
      const free = lanes[bar.row].findIndex((busyUntil) => busyUntil <= bar.start)
      const lane = free < 0 ? lanes[bar.row].length : free
      lanes[bar.row][lane] = bar.end
      return { ...bar, lane }
    })
  const tops = lanes.reduce((all, { length }) => [...all, all[all.length - 1] + length * ROW], [0])
  const left = 14 + 7 * Math.max(0, ...picture.rows.map(({ length }) => length))
  return {
    placed,
    tops,
    left,
    height: tops[lanes.length],
    scale: WIDTH / end,
    ticks: Array.from({ length: Math.floor(end / step) + 1 }, (_, i) => i * step),
  }
})
</script>

<template>
  <svg
    :viewBox="`${-layout.left} 0 ${layout.left + WIDTH + 16} ${layout.height + 22}`"
    role="img"
    aria-label="Gantt chart"
  >
    <g v-for="tick in layout.ticks" :key="tick">
      <path :d="`M${tick * layout.scale},0 V${layout.height}`" />
      <text class="axis" :x="tick * layout.scale" :y="layout.height + 11">{{ tick }}</text>
    </g>
    <text
      v-for="(name, row) in picture.rows"
      :key="row"
      class="axis of-row"
      x="-8"
      :y="layout.tops[row] + ROW / 2"
    >
      {{ name }}
    </text>
    <g
      v-for="{ name, row, lane, start, end, tone } in layout.placed"
      :key="name"
      :transform="`translate(${start * layout.scale},${layout.tops[row] + lane * ROW})`"
    >
      <title>{{ name }}: {{ start }} to {{ end }}</title>
      <rect
        y="4"
        :width="(end - start) * layout.scale"
        :height="ROW - 8"
        rx="4"
        :style="{ fill: toneColour(tone) }"
      />
      <text :x="((end - start) * layout.scale) / 2" :y="ROW / 2">
        {{ name.slice(0, Math.floor(((end - start) * layout.scale) / 6.4)) }}
      </text>
    </g>
  </svg>
</template>

<style scoped>
svg {
  display: block;
  width: 100%;
  max-width: 900px;
}
path {
  stroke: var(--line);
}
rect {
  stroke: var(--surface);
}
text {
  fill: var(--text);
  font-size: 11px;
  text-anchor: middle;
  dominant-baseline: central;
}
.axis {
  fill: var(--muted);
}
.of-row {
  text-anchor: end;
  font-size: 12px;
}
</style>
