<script setup lang="ts">
import { computed, useId } from 'vue'
import type { GridCell, Key } from '@engine/window/plans'
import { DRAWN_CELL, type GridPicture, type Totals } from '@engine/window/puzzles'
import { formatNumber } from '@engine/window/words'
import { toneColour } from '../../ui/tones'
import BoardLines from '../pictures/BoardLines.vue'
import type { Compact } from './compact'
import { severityOf } from './flaws'
import { piecesIn, type Spot } from './pieces'
import PlanPiece from './PlanPiece.vue'
import { noteOn, looksOf } from './looks'
import { usePlan } from './use-plan'
import type { Selection } from './use-selection'

const { picture, selection, totals, compact, room } = defineProps<{
  picture: GridPicture
  selection: Selection
  totals?: Totals
  compact?: Compact
  /** The height of its frame, in pixels. */
  room: number
  /** Where a dragged piece would go. */
  over?: Spot
  /** Whether the selected piece could go to the cell without breaking a rule. */
  isFree(cell: GridCell): boolean
}>()
defineEmits<{ line: [from: Spot, to: Spot, event: MouseEvent]; about: [about: Key] }>()
const { lookOf, flawsAbout } = looksOf(usePlan())
const id = useId()
const isBoard = computed(() => !picture.columns && !picture.rows)
const width = computed(() => Math.max(0, ...picture.cells.map(({ length }) => length)))
/** The rows of a month share the height that there is, down to what can still be read. */
const rowHeight = computed(() => {
  const count = picture.cells.length + (totals?.ofColumns.headings.length ?? 0)
  return `${Math.max(17, Math.min(28, Math.floor((room - 32) / count)))}px`
})
const longestName = computed(() =>
  Math.max(
    6,
    ...[...(picture.rows ?? []), ...(totals?.ofColumns.headings ?? [])].map(({ length }) => length),
  ),
)
const focus = computed(() => selection.focus.value)
const isAt = (spot: Spot | undefined, row: number, column: number): boolean =>
  spot?.row === row && spot.column === column

const notesAbout = (about?: Key): string | undefined =>
  (about && flawsAbout(about).map(noteOn).join('\n')) || undefined

function classesOf(cell: GridCell, row: number, column: number): unknown[] {
  const [rows, columns] = picture.block ?? []
  return [
    cell.about && severityOf(flawsAbout(cell.about)),
    {
      shaded: cell.isShaded,
      given: cell.isGiven,
      muted: cell.isHeading || (compact && !cell.tone),
      focus: isAt(focus.value, row, column),
      'below-line': rows && row % rows === 0,
      'beside-line': isBoard.value && columns && column % columns === 0,
    },
  ]
}
</script>

<template>
  <div class="sheet" :class="{ compact, board: isBoard }">
    <table
      role="grid"
      tabindex="0"
      aria-label="Plan"
      aria-multiselectable="true"
      :aria-activedescendant="focus && `${id}-${focus.row}-${focus.column}`"
    >
      <thead v-if="picture.columns">
        <tr>
          <td v-if="picture.rows" class="name">{{ compact?.months }}</td>
          <th
            v-for="(heading, column) in picture.columns"
            :key="column"
            scope="col"
            :title="heading"
            :aria-label="heading"
            @click="$emit('line', { row: picture.cells.length - 1, column }, { row: 0, column }, $event)"
          >
            <template v-if="compact"
              ><small>{{ compact.headings[column].weekday }}</small
              >{{ compact.headings[column].day }}</template
            >
            <template v-else>{{ heading }}</template>
          </th>
          <th v-for="heading in totals?.ofRows.headings" :key="heading" scope="col" class="total">
            {{ heading }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(cells, row) in picture.cells" :key="row">
          <th
            v-if="picture.rows"
            scope="row"
            class="name"
            :title="picture.rows[row]"
            @click="$emit('line', { row, column: cells.length - 1 }, { row, column: 0 }, $event)"
          >
            <div class="clip">{{ picture.rows[row] }}</div>
          </th>
          <td
            v-for="(cell, column) in cells"
            :id="`${id}-${row}-${column}`"
            :key="column"
            class="cell"
            :class="[classesOf(cell, row, column), { over: isAt(over, row, column), free: isFree(cell) }]"
            :style="{ backgroundColor: cell.tone ? toneColour(cell.tone) : undefined }"
            :title="notesAbout(cell.about)"
            :data-spot="`${row} ${column}`"
            :aria-selected="selection.has(row, column)"
          >
            <div
              v-if="piecesIn(cell).length > 0"
              class="pieces"
              :class="{ several: cell.landing && !isBoard }"
            >
              <PlanPiece
                v-for="(piece, index) in piecesIn(cell)"
                :key="index"
                :class="{ chosen: cell.landing && isAt(focus, row, column) && focus?.piece === index }"
                :data-spot="`${row} ${column} ${index}`"
                :text="compact?.codes.get(piece.text) ?? piece.text"
                :name="piece.variables[0]"
                :full-text="piece.text"
                :look="lookOf(piece.variables)"
              />
            </div>
            <div v-else class="plain">{{ cell.text }}</div>
          </td>
          <td v-for="(total, index) in totals?.ofRows.cells[row]" :key="index" class="total">
            {{ formatNumber(total) }}
          </td>
        </tr>
      </tbody>
      <tfoot v-if="totals">
        <tr v-for="(heading, line) in totals.ofColumns.headings" :key="line">
          <th scope="row" class="name" :title="heading">
            <div class="clip">{{ heading }}</div>
          </th>
          <td
            v-for="({ count, about }, column) in totals.ofColumns.cells[line]"
            :key="column"
            :class="severityOf(flawsAbout(about))"
            :title="notesAbout(about)"
            @click="$emit('about', about)"
          >
            {{ count }}
          </td>
          <td :colspan="totals.ofRows.headings.length" />
        </tr>
      </tfoot>
    </table>
    <svg
      v-if="picture.drawing"
      :viewBox="`0 0 ${width * DRAWN_CELL} ${picture.cells.length * DRAWN_CELL}`"
      aria-hidden="true"
    >
      <BoardLines :drawing="picture.drawing" />
    </svg>
  </div>
</template>

<style scoped>
.sheet {
  --padding: 4px 10px;
  position: relative;
  width: max-content;
  margin: 10px 12px;
  font-size: 12px;
  line-height: 15px;
  user-select: none;
}
table {
  border-spacing: 0;
  font-variant-numeric: tabular-nums;
  text-align: center;
  outline: none;
}
td,
th {
  height: 26px;
  padding: 0;
  white-space: nowrap;
}
th,
.name,
.total,
tfoot {
  color: var(--muted);
  font-size: 11.5px;
  font-weight: 500;
}
th {
  cursor: pointer;
}
thead th {
  padding-inline: 6px;
}
small {
  display: block;
  font-size: 10px;
}
thead,
tfoot,
.name {
  position: sticky;
  z-index: 2;
  background: var(--surface);
}
thead {
  top: 0;
  z-index: 3;
  box-shadow: 0 1px var(--line);
}
tfoot {
  bottom: 0;
  z-index: 3;
  box-shadow: 0 -1px var(--line-strong);
}
.name {
  left: 0;
  padding-inline: 10px 8px;
  box-shadow: 1px 0 var(--line);
  text-align: right;
}
.name div {
  max-width: 220px;
}
tbody .name {
  color: var(--text);
}
.total {
  padding-inline: 5px;
  text-align: right;
  cursor: default;
}
.cell {
  position: relative;
  min-width: 56px;
  border: solid var(--line);
  border-width: 0 1px 1px 0;
  scroll-margin: 40px 20px 70px 130px;
  cursor: cell;
}
.pieces {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.several {
  --padding: 1px 12px;
  padding-block: 6px;
}
.several > * {
  flex: none;
  cursor: grab;
}
.plain {
  padding: var(--padding);
  white-space: pre;
}
.shaded {
  background-color: var(--sunken);
}
.given {
  font-weight: 700;
}
.below-line {
  border-top: 1.5px solid var(--muted);
}
.beside-line {
  border-left: 1.5px solid var(--muted);
}
.free {
  background-image: linear-gradient(var(--good-soft), var(--good-soft));
}
.cell.broken {
  box-shadow: inset 0 0 0 1.5px var(--bad);
}
.cell.wish {
  box-shadow: inset 0 0 0 1px var(--warn);
}
tfoot .broken,
tfoot .wish {
  background: var(--warn-soft);
  color: var(--warn);
  font-weight: 700;
  text-decoration: underline;
  cursor: pointer;
}
tfoot .broken {
  background: var(--bad);
  color: var(--surface);
}
[aria-selected='true']::before {
  content: '';
  position: absolute;
  inset: 0;
  background: color-mix(in srgb, var(--accent) 20%, transparent);
  pointer-events: none;
}
.focus,
.over {
  z-index: 1;
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}
.over {
  outline-style: dashed;
}
.chosen:not(:only-child) {
  background: var(--accent);
  color: var(--on-accent);
}

.compact {
  --padding: 0;
  margin: 0;
  --lock: none;
  font-size: 11px;
  font-weight: 600;
}
/* Each row is laid out by itself, so that an edit does not have the whole month measured again. */
.compact :is(table, thead, tbody, tfoot) {
  display: block;
}
.compact tr {
  display: flex;
  contain: layout style;
}
.compact :is(td, th) {
  display: grid;
  flex: none;
  align-items: center;
  width: 22px;
  min-width: 0;
  height: v-bind(rowHeight);
  line-height: 14px;
  contain: strict;
}
.compact thead :is(td, th) {
  height: 30px;
  padding: 0;
}
.compact :is(thead, tbody, tfoot) .name {
  width: min(v-bind(longestName) * 0.95ch + 20px, 130px);
  padding-inline: 6px;
}
.compact :is(thead, tbody) .total {
  width: 36px;
  padding-inline: 0 3px;
}
.compact thead .total {
  font-size: 10px;
}
.compact tr .total:last-child {
  width: 54px;
}

.board {
  --padding: 0;
  margin: 16px;
  outline: 1.5px solid var(--muted);
  font-size: 20px;
}
.board .cell {
  width: 44px;
  min-width: 44px;
  height: 44px;
}
svg {
  position: absolute;
  inset: 0;
  overflow: visible;
  pointer-events: none;
}
</style>
