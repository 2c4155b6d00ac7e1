<script setup lang="ts">
import { computed, useId } from 'vue'
import { DRAWN_CELL, type GridCell, type GridPicture } from '@engine/window/puzzles'
import type { OnPick } from '../../results/browse/cell-tests'
import { markAmong, type Marks } from '../../results/marks'
import { toneColour } from '../../ui/tones'
import BoardLines from './BoardLines.vue'
import CellMark from './CellMark.vue'
import ChessPiece, { CHESS_PIECES } from './ChessPiece.vue'
import { pickedIn } from './pick'

const CHARACTER = 6.9
const LINE = 15
const LONGEST_HEADING = 36
/** A picture shrinks to fit down to this scale, and scrolls from there. */
const LEAST_SCALE = 0.8

const {
  picture,
  cellSize = 44,
  pinned = [],
  marks,
  pick,
} = defineProps<{
  picture: GridPicture
  cellSize?: number
  pinned?: readonly string[]
  pick?: OnPick
  marks?: Marks
}>()

const id = useId()

const longest = (texts: readonly string[]): number =>
  texts.reduce((most, text) => Math.max(most, ...text.split('\n').map(({ length }) => length)), 0)

/** Keeps the end too, which often tells rows apart. */
function shortened(heading: string): string {
  const letters = [...heading]
  return letters.length > LONGEST_HEADING
    ? `${letters.slice(0, LONGEST_HEADING - 7).join('')}…${letters.slice(-6).join('')}`
    : heading
}

const layout = computed(() => {
  const { cells, columns, rows, block } = picture
  const isBoard = !columns && !rows
  // "Mon 4 Jan" takes two lines, so that days can be narrow.
  const headings = columns?.map((heading) => heading.replace(/(?<=^\S{3}) (?=\d)/, '\n').split('\n')) ?? []
  const textWidth = CHARACTER * longest([...cells.flat().map(({ text }) => text), ...headings.flat()]) + 12
  const width = Math.max(isBoard ? cellSize : 40, textWidth)
  const left = rows ? CHARACTER * longest(rows.map(shortened)) + 14 : 1
  const tops = [columns ? LINE * Math.max(1, ...headings.map(({ length }) => length)) + 8 : 1]
  for (const row of cells)
    tops.push(
      tops[tops.length - 1] +
        (isBoard ? cellSize : 14 + LINE * Math.max(1, ...row.map(({ text }) => text.split('\n').length))),
    )
  const count = Math.max(headings.length, ...cells.map(({ length }) => length))
  const [right, bottom] = [left + count * width, tops[cells.length]]
  const level = tops.filter((_, row) => block && row % block[0] === 0).map((y) => `M${left},${y} H${right}`)
  const upright = Array.from(
    { length: block && isBoard ? count / block[1] + 1 : 0 },
    (_, i) => `M${left + i * (block?.[1] ?? 0) * width},${tops[0]} V${bottom}`,
  )
  return {
    isBoard,
    headings,
    width,
    left,
    tops,
    size: [right + 1, bottom + 1],
    rulings: [...level, ...upright].join(' '),
    isLarge: isBoard && cellSize >= 40 && textWidth < 30,
  }
})

function click(cell: GridCell, { target }: MouseEvent): void {
  const picked = pickedIn(cell, Number((target as SVGElement).dataset.line ?? 0))
  if (picked) pick?.(...picked)
}

const marked = computed(() =>
  (marks?.size ? picture.cells : []).flatMap((row, r) =>
    row.flatMap(({ variable, variables = [variable] }, c) => {
      const mark = markAmong(marks, variables)
      if (!mark) return []
      const { left, width, tops } = layout.value
      return { mark, x: left + c * width, y: tops[r], width, height: tops[r + 1] - tops[r] }
    }),
  ),
)
</script>

<template>
  <svg
    :viewBox="`0 0 ${layout.size.join(' ')}`"
    :style="{
      maxWidth: `${layout.size[0] * (layout.isBoard ? 1 : 1.2)}px`,
      minWidth: `${layout.isLarge ? 0 : layout.size[0] * LEAST_SCALE}px`,
    }"
    role="group"
    aria-label="Solution"
  >
    <g :id="`${id}-columns`">
      <template v-for="(lines, column) in layout.headings" :key="column">
        <text
          v-for="(line, i) in lines"
          :key="i"
          class="heading"
          :x="layout.left + (column + 0.5) * layout.width"
          :y="10 + i * LINE"
        >
          {{ line }}
        </text>
      </template>
    </g>
    <g v-for="(row, r) in picture.cells" :key="r" :transform="`translate(${layout.left},${layout.tops[r]})`">
      <text
        v-if="picture.rows"
        :id="`${id}-${r}`"
        class="heading of-row"
        :class="{ given: row[0]?.isHeading }"
        x="-8"
        :y="(layout.tops[r + 1] - layout.tops[r]) / 2"
      >
        {{ shortened(picture.rows[r]) }}
      </text>
      <g
        v-for="({ text, tone, variable, isGiven, isShaded, isHeading }, c) in row"
        :key="c"
        :class="{ pickable: pick && pickedIn(row[c]), pinned: variable && pinned.includes(variable) }"
        @click="click(row[c], $event)"
      >
        <rect
          v-if="!isHeading"
          :class="{ shaded: isShaded }"
          :x="c * layout.width"
          :width="layout.width"
          :height="layout.tops[r + 1] - layout.tops[r]"
          :style="tone ? { fill: toneColour(tone) } : undefined"
        />
        <ChessPiece
          v-if="Object.hasOwn(CHESS_PIECES, text)"
          :character="text"
          :transform="`translate(${(c + 0.5) * layout.width},${(layout.tops[r + 1] - layout.tops[r]) / 2}) scale(1.2)`"
        />
        <text
          v-for="(line, i) in text ? text.split('\n') : []"
          v-else
          :key="i"
          :data-line="i"
          :class="{
            large: layout.isLarge,
            heading: isHeading,
            given: isGiven,
            found: isGiven === false,
          }"
          :x="(c + 0.5) * layout.width"
          :y="(layout.tops[r + 1] - layout.tops[r] + LINE * (2 * i + 1 - text.split('\n').length)) / 2"
        >
          {{ line }}
        </text>
      </g>
    </g>
    <path :d="layout.rulings" />
    <BoardLines
      v-if="picture.drawing"
      :drawing="picture.drawing"
      :transform="`translate(1,1) scale(${layout.width / DRAWN_CELL},${cellSize / DRAWN_CELL})`"
    />
    <CellMark v-for="box in marked" :key="`${box.x} ${box.y}`" v-bind="box" />
    <!-- Copies of the headings, which a frame shows and holds in place while it is scrolled. -->
    <g v-if="!layout.isBoard" class="held" aria-hidden="true" data-screen-only>
      <g data-held="rows">
        <rect x="-2" :width="layout.left + 1" :height="layout.size[1]" />
        <use
          v-for="(_, r) in picture.rows"
          :key="r"
          :href="`#${id}-${r}`"
          :x="layout.left"
          :y="layout.tops[r]"
        />
      </g>
      <g data-held="columns">
        <rect y="-2" :width="layout.size[0]" :height="layout.tops[0] + 1" />
        <use :href="`#${id}-columns`" />
      </g>
      <rect data-held="corner" x="-2" y="-2" :width="layout.left + 1" :height="layout.tops[0] + 1" />
    </g>
  </svg>
</template>

<style scoped>
svg {
  display: block;
  width: 100%;
}
rect {
  fill: var(--surface);
  stroke: var(--line);
}
.held {
  visibility: var(--held, hidden);
}
.held rect {
  stroke: none;
}
.shaded {
  fill: var(--sunken);
}
path {
  stroke: var(--muted);
  stroke-width: 1.6;
  stroke-linecap: square;
}
text {
  fill: var(--text);
  font-size: 12px;
  text-anchor: middle;
  dominant-baseline: central;
}
.heading {
  fill: var(--muted);
  font-size: 11.5px;
}
.of-row {
  text-anchor: end;
}
.large {
  font-size: 20px;
}
.given {
  font-weight: 700;
}
.found {
  fill: var(--accent);
}
.pickable {
  cursor: pointer;
}
.pickable:hover rect {
  fill: var(--accent-soft);
}
.pinned text {
  font-weight: 700;
  text-decoration: underline;
}
</style>
