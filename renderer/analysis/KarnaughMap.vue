<script setup lang="ts">
import { Download } from '@lucide/vue'
import { computed, useTemplateRef } from 'vue'
import {
  axesOf,
  covers,
  describeRow,
  piecesOf,
  type Cube,
  type Entry,
  type Run,
} from '@engine/window/analysis'
import { exportFile } from '../shell/files'
import { useWorkspace } from '../shell/workspace'
import { toPng, toSvgText } from '../ui/export-picture'
import MenuButton from '../ui/MenuButton.vue'
import { groupColour } from './group-colour'

const CELL = 62
/** Room for the labels, above and to the left of each map. */
const [LEFT, TOP] = [62, 48]
/** How far an open group reaches over the edge. */
const OVERHANG = 7
const RADIUS = 13
/** Room for the caption of each of several maps. */
const CAPTION = 30
/** Four maps are drawn smaller, so that all are in sight. */
const FOUR_MAPS_WIDTH = 448

const {
  name,
  inputs,
  values,
  groups,
  lit,
  wrongRows = [],
} = defineProps<{
  /** Of the output. */
  name: string
  inputs: readonly string[]
  values: readonly Entry[]
  groups: readonly Cube[]
  lit?: Cube
  /** These show the opposite of their value, which is what a wrong answer gives. */
  wrongRows?: readonly number[]
  isEditable?: boolean
}>()
const picture = useTemplateRef('picture')
const emit = defineEmits<{ cycle: [row: number] }>()

const axes = computed(() => axesOf(inputs))
const width = computed(() => axes.value.across.steps.length * CELL)
const height = computed(() => axes.value.down.steps.length * CELL)
const named = (names: string[]): string => names.join(names.every(({ length }) => length === 1) ? '' : ' ')

/** Groups are drawn at different depths, so that their lines do not hide each other. */
function spanOf(
  { first, last, opensBefore, opensAfter }: Run,
  place: number,
): [start: number, length: number] {
  const inset = 3 + 2.5 * (place % 4)
  const start = first * CELL + (opensBefore ? -CELL : inset)
  return [start, (last + 1) * CELL + (opensAfter ? CELL : -inset) - start]
}

const maps = computed(() => {
  const { maps: choices, down, across } = axes.value
  const pieces = groups.flatMap((cube, place) =>
    piecesOf(cube, axes.value).map((piece) => {
      const [[x, width], [y, height]] = [spanOf(piece.across, place), spanOf(piece.down, place)]
      const isLit = cube.fixed === lit?.fixed && cube.bits === lit.bits
      return { map: piece.map, box: { x, y, width, height }, colour: groupColour(place), isLit }
    }),
  )
  return choices.steps.map(({ label, bits }, map) => ({
    caption: choices.names.map((input, i) => `${input} = ${label[i]}`).join(', '),
    cells: down.steps.flatMap((line, y) =>
      across.steps.map((column, x) => ({ row: bits | line.bits | column.bits, x: x * CELL, y: y * CELL })),
    ),
    pieces: pieces.filter((piece) => piece.map === map),
  }))
})
/** Two by two, each map lies beside those that differ from it in one input. */
const placed = computed(() =>
  maps.value.length === 4 ? [0, 1, 3, 2].map((map) => maps.value[map]) : maps.value,
)
const frame = computed(() => {
  const count = maps.value.length
  const top = TOP + (count > 1 ? CAPTION : 0)
  const [across, down] = [LEFT + width.value + OVERHANG, top + height.value + OVERHANG]
  return {
    width: across * Math.min(count, 2),
    height: down * Math.ceil(count / 2),
    shiftOf: (place: number) =>
      `translate(${LEFT + (place % 2) * across} ${top + Math.floor(place / 2) * down})`,
  }
})

const exportItems = (['svg', 'png'] as const).map((format) => ({
  label: `Export as ${format.toUpperCase()}`,
  run: () =>
    useWorkspace().attempt(async () => {
      if (!picture.value) return
      const content = format === 'svg' ? toSvgText(picture.value) : await toPng(picture.value)
      await exportFile(`Karnaugh map of ${name.replace(/[\\/:*?"<>|]/g, '-')}.${format}`, content)
    }),
}))
</script>

<template>
  <div class="maps" role="group" aria-label="Karnaugh map">
    <svg
      ref="picture"
      :viewBox="`0 0 ${frame.width} ${frame.height}`"
      :width="maps.length === 4 ? FOUR_MAPS_WIDTH : frame.width"
    >
      <g
        v-for="({ caption, cells, pieces }, place) in placed"
        :key="caption"
        :transform="frame.shiftOf(place)"
      >
        <text v-if="caption" class="names caption" :x="width / 2" :y="-TOP - 10">{{ caption }}</text>
        <text class="names" :x="width / 2" y="-37">{{ named(axes.across.names) }}</text>
        <text
          class="names"
          :transform="`translate(-47 ${height / 2}) rotate(${named(axes.down.names).length > 2 ? -90 : 0})`"
        >
          {{ named(axes.down.names) }}
        </text>
        <text
          v-for="({ label }, x) in axes.across.steps"
          :key="label"
          class="code"
          :x="(x + 0.5) * CELL"
          y="-17"
        >
          {{ label }}
        </text>
        <text
          v-for="({ label }, y) in axes.down.steps"
          :key="label"
          class="code"
          x="-20"
          :y="(y + 0.5) * CELL"
        >
          {{ label }}
        </text>
        <g
          v-for="{ row, x, y } in cells"
          :key="row"
          class="cell"
          :class="{ editable: isEditable, wrong: wrongRows.includes(row), faint: lit && !covers(lit, row) }"
          :transform="`translate(${x} ${y})`"
          :data-row="row"
          @click="isEditable && emit('cycle', row)"
        >
          <title>Row {{ row }}: {{ describeRow(inputs, row) }}</title>
          <rect :width="CELL" :height="CELL" />
          <text class="value" :class="`is-${values[row]}`" :x="CELL / 2" :y="CELL / 2 - 4">
            {{ (wrongRows.includes(row) ? '10x' : '01x')[values[row]] }}
          </text>
          <text class="number" :x="CELL / 2" :y="CELL / 2 + 12">{{ row }}</text>
          <text v-if="wrongRows.includes(row)" class="needed" :x="CELL / 2" y="14">
            needs {{ values[row] }}
          </text>
        </g>
        <svg
          class="groups"
          :x="-OVERHANG"
          :y="-OVERHANG"
          :width="width + 2 * OVERHANG"
          :height="height + 2 * OVERHANG"
          :viewBox="`${-OVERHANG} ${-OVERHANG} ${width + 2 * OVERHANG} ${height + 2 * OVERHANG}`"
        >
          <rect
            v-for="({ box, colour, isLit }, index) in pieces"
            :key="index"
            v-bind="box"
            :rx="RADIUS"
            :class="{ lit: isLit, faint: lit && !isLit }"
            :style="{ color: colour }"
          />
        </svg>
      </g>
    </svg>
    <MenuButton label="Export the map" icon-only :icon="Download" :items="exportItems" />
  </div>
</template>

<style scoped>
.maps {
  display: flex;
  align-items: flex-start;
  justify-content: center;
}
.maps > svg {
  min-width: 0;
}
text {
  fill: var(--muted);
  font: 12px var(--mono);
  text-anchor: middle;
  dominant-baseline: central;
  user-select: none;
}
.names {
  fill: var(--text);
  font-size: 13px;
  font-weight: 650;
}
.caption {
  font-size: 16px;
}
.cell rect {
  fill: var(--surface);
  stroke: var(--line);
}
.editable {
  cursor: pointer;
}
.editable:hover rect {
  fill: var(--sunken);
}
.wrong rect {
  fill: var(--bad-soft);
}
.value {
  font-size: 17px;
}
.value.is-1 {
  fill: var(--text);
  font-weight: 700;
}
.wrong .value {
  fill: var(--bad);
  font-weight: 700;
}
.needed {
  fill: var(--text);
}
.number,
.needed {
  font-size: 9.5px;
}
.groups {
  pointer-events: none;
}
.groups rect {
  fill: currentcolor;
  fill-opacity: 0.07;
  stroke: currentcolor;
  stroke-width: 1.8;
}
.groups .lit {
  fill-opacity: 0.22;
  stroke-width: 3;
}
.groups .faint {
  opacity: 0.15;
}
.cell.faint text {
  opacity: 0.4;
}
</style>
