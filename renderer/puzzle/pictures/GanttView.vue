<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import type { GanttPicture } from '@engine/window/puzzles'
import type { OnPick } from '../../results/browse/cell-tests'
import type { Marks } from '../../results/marks'
import { toneColour } from '../../ui/tones'
import CellMark from './CellMark.vue'

const [WIDTH, ROW, LETTER] = [520, 32, 6.2]
const LONGEST_ROW_NAME = 24

const { picture } = defineProps<{
  picture: GanttPicture
  marks?: Marks
  pick?: OnPick
  /** For a chart that can be edited: the attributes and listeners of a task's bars. */
  attributesOf?: (task: string) => Record<string, unknown>
}>()
const svg = useTemplateRef('svg')

const fitted = (text: string, letters: number): string =>
  text.length <= letters ? text : letters < 3 ? '' : `${text.slice(0, letters - 1).trimEnd()}…`

const layout = computed(() => {
  const scale = WIDTH / picture.end
  // Tasks that overlap on one machine take a lane each.
  const lanes = picture.rows.map((): number[] => [0])
  const placed = picture.bars
    .toSorted((a, b) => a.start - b.start)
    .map((bar) => {
      const free = lanes[bar.row].findIndex((busyUntil) => busyUntil <= bar.start)
      const lane = free < 0 ? lanes[bar.row].length : free
      lanes[bar.row][lane] = bar.end
      const lateFor = bar.end - Math.max(bar.start, bar.due ?? bar.end)
      return { ...bar, lane, width: (bar.end - bar.start) * scale, lateWidth: lateFor * scale }
    })
  const axis = picture.isDated ? 34 : 18
  const tops = [axis]
  for (const { length } of lanes) tops.push(tops[tops.length - 1] + length * ROW)
  const names = picture.rows.map((name) => fitted(name, LONGEST_ROW_NAME))
  const left = 14 + 7 * Math.max(0, ...names.map(({ length }) => length))
  return { placed, tops, names, left, scale, axis, height: tops[lanes.length] }
})

defineExpose({
  /** The row at this height on the screen, or -1. */
  rowAt(clientY: number): number {
    const { y } = new DOMPoint(0, clientY).matrixTransform(svg.value?.getScreenCTM()?.inverse())
    return layout.value.tops.findIndex((top, row, all) => top <= y && y < all[row + 1])
  },
  /** The time that so many pixels stand for. */
  timeAcross: (pixels: number): number => pixels / (svg.value?.getScreenCTM()?.a ?? 1) / layout.value.scale,
})
</script>

<template>
  <svg
    ref="svg"
    :viewBox="`${-layout.left} 0 ${layout.left + WIDTH + 36} ${layout.height + 2}`"
    :role="attributesOf ? 'group' : 'img'"
    aria-label="Gantt chart"
  >
    <g
      v-for="{ time, label, heading } in picture.ticks"
      :key="time"
      :class="{ dated: picture.isDated }"
      :transform="`translate(${time * layout.scale},0)`"
    >
      <path :class="{ strong: heading }" :d="`M0,${heading ? 2 : 18} V${layout.height}`" />
      <text v-if="heading" x="4" y="9">{{ heading }}</text>
      <text class="axis" :x="picture.isDated ? 4 : 0" :y="layout.axis - 9">{{ label }}</text>
    </g>
    <g
      v-for="({ row, start, end }, index) in picture.breaks"
      :key="index"
      :transform="`translate(${start * layout.scale},${layout.tops[row]})`"
    >
      <title>{{ picture.rows[row] }} is off</title>
      <rect
        class="break"
        :width="(end - start) * layout.scale"
        :height="layout.tops[row + 1] - layout.tops[row]"
      />
      <text
        v-if="(end - start) * layout.scale > 3 * LETTER"
        class="axis"
        :x="((end - start) * layout.scale) / 2"
        :y="ROW / 2"
      >
        off
      </text>
    </g>
    <path v-for="top in layout.tops" :key="top" :d="`M0,${top} H${WIDTH}`" />
    <text
      v-for="(name, row) in layout.names"
      :key="row"
      class="axis of-row"
      x="-8"
      :y="layout.tops[row] + ROW / 2"
    >
      {{ name }}
    </text>
    <g
      v-for="{ task, name, title, row, lane, start, width, lateWidth, tone } in layout.placed"
      :key="`${task} ${row} ${name}`"
      v-bind="attributesOf?.(task)"
      :transform="`translate(${start * layout.scale},${layout.tops[row] + lane * ROW})`"
      :cursor="pick && 'pointer'"
      @click="pick?.(task)"
    >
      <title>{{ title }}</title>
      <rect
        v-if="width > 0"
        class="bar"
        y="4"
        :width
        :height="ROW - 8"
        rx="4"
        :style="{ fill: toneColour(tone) }"
      />
      <path v-else class="milestone" :d="`M0,${ROW / 2 - 6} l6,6 l-6,6 l-6,-6 z`" />
      <rect
        v-if="lateWidth > 0"
        class="late"
        :x="width - lateWidth"
        :y="ROW - 7"
        :width="lateWidth"
        height="3"
      />
      <text :x="width / 2" :y="ROW / 2">{{ fitted(name, Math.floor((width - 3) / LETTER)) }}</text>
      <CellMark :mark="marks?.get(task)" :x="0" :y="4" :width :height="ROW - 8" />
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
.strong {
  stroke: var(--muted);
  stroke-opacity: 0.6;
}
.bar {
  stroke: var(--surface);
}
.break {
  fill: var(--line);
}
.late {
  fill: var(--bad);
}
.milestone {
  fill: var(--text);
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
.dated text {
  text-anchor: start;
}
.of-row {
  text-anchor: end;
  font-size: 12px;
}
</style>
