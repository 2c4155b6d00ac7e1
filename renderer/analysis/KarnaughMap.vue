<script setup lang="ts">
import { computed } from 'vue'
import {
  axesOf,
  covers,
  describeRow,
  piecesOf,
  type Cube,
  type Entry,
  type Run,
} from '@engine/window/analysis'
import { groupColour } from './group-colour'

const CELL = 62
/** Room for the labels, above and to the left of each map. */
const [LEFT, TOP] = [62, 48]
/** How far an open group reaches over the edge. */
const OVERHANG = 7
const RADIUS = 13

const {
  inputs,
  values,
  groups,
  lit,
  wrongRows = [],
} = defineProps<{
  inputs: readonly string[]
  values: readonly Entry[]
  groups: readonly Cube[]
  lit?: Cube
  wrongRows?: readonly number[]
  isEditable?: boolean
}>()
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
    caption: choices.names.map((name, i) => `${name} = ${label[i]}`).join(', '),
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
</script>

<template>
  <div
    class="maps"
    :class="{ two: maps.length === 2, four: maps.length === 4 }"
    role="group"
    aria-label="Karnaugh map"
  >
    <figure v-for="{ caption, cells, pieces } in placed" :key="caption">
      <figcaption v-if="caption" class="mono">{{ caption }}</figcaption>
      <svg
        :viewBox="`${-LEFT} ${-TOP} ${width + LEFT + OVERHANG} ${height + TOP + OVERHANG}`"
        :width="width + LEFT + OVERHANG"
      >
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
            {{ '01x'[values[row]] }}
          </text>
          <text class="number" :x="CELL / 2" :y="CELL / 2 + 12">{{ row }}</text>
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
      </svg>
    </figure>
  </div>
</template>

<style scoped>
.maps {
  display: grid;
  justify-content: center;
  gap: 8px 20px;
}
.four {
  grid-template-columns: repeat(2, minmax(0, 214px));
}
.two {
  grid-template-columns: repeat(2, minmax(0, max-content));
}
figure {
  margin: 0;
}
figcaption {
  padding-left: 20%;
  font-weight: 650;
  text-align: center;
}
figure > svg {
  display: block;
  max-width: 100%;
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
  text-decoration: underline;
}
.number {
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
