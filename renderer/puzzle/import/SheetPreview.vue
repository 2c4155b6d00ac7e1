<script setup lang="ts">
import { ChevronDown, CircleAlert } from '@lucide/vue'
import { computed, ref } from 'vue'
import { consecutive, folded } from '@engine/window/puzzles'
import {
  cellAt,
  columnLetters,
  filledCells,
  isColour,
  isTableKind,
  meaningsOf,
  widthOf,
  type Part,
  type Row,
  type Step,
} from '@engine/window/tables'
import { formatNumber } from '@engine/window/words'

const PAGE = 50
/** Beyond the first page, this many rows that are left out or at fault are still shown. */
const MOST_NOTABLE_ROWS = 30
const UNDECIDED = '?'
const SHORT_TITLES: Record<string, string> = { '#day': 'Day', '#person': 'Person' }

const { part, step } = defineProps<{ part: Part; step?: Step }>()
const emit = defineEmits<{ change: [change: Partial<Part>] }>()
const shownCount = ref(PAGE)

const headingRow = computed(() => step?.layout?.headingRow ?? -1)
const meanings = computed(() => (isTableKind(part.kind) && step?.layout ? meaningsOf(part.kind) : undefined))
const columns = computed(() =>
  consecutive(widthOf(part.sheet.rows)).map((index) => {
    const { meaning = '', doubt } = step?.layout?.columns[index] ?? {}
    const title = doubt ? 'Choose' : (SHORT_TITLES[meaning] ?? meanings.value?.[meaning] ?? 'Left out')
    const state = doubt ? 'doubtful' : meaning ? 'used' : 'unused'
    return { index, meaning: doubt ? UNDECIDED : meaning, title, state, holdsMarks: meaning in SHORT_TITLES }
  }),
)
const faults = computed(() => {
  const open = step?.reading.questions.filter(({ answer }) => answer === undefined) ?? []
  const all = [...(step?.reading.faults ?? []), ...open.map(({ refusal }) => refusal)]
  return new Set(all.flatMap(({ line, column }) => [`${line}`, `${line}:${column}`]))
})
const awayMarks = computed(
  () =>
    new Set(step?.reading.questions.flatMap((one) => (one.about === 'mark' && one.answer ? one.mark : []))),
)
const rows = computed(() => {
  const all = part.sheet.rows.map((row, index) => ({ row, index, why: step?.reading.leftOut.get(row.line) }))
  const notable = all.slice(shownCount.value).filter(({ row, why }) => why || faults.value.has(`${row.line}`))
  return [...all.slice(0, shownCount.value), ...notable.slice(0, MOST_NOTABLE_ROWS)]
})

/** An empty cell of a workbook may show a colour, or the text that is merged into it. */
function lookOf(row: Row, column: number): { text: string; colour?: string; isAway: boolean } {
  const { holdsMarks } = columns.value[column]
  const mark = cellAt(row, column) || (holdsMarks ? (row.shown?.get(column) ?? '') : '')
  const isAway = holdsMarks && awayMarks.value.has(folded(mark))
  return isColour(mark) ? { text: '', colour: mark, isAway } : { text: mark, isAway }
}

function setMeaning(column: number, { target }: Event): void {
  emit('change', { meanings: new Map(part.meanings).set(column, (target as HTMLSelectElement).value) })
}

function setRead(line: number, isRead: boolean): void {
  emit('change', { answers: { ...part.answers, rows: new Map(part.answers?.rows).set(line, isRead) } })
}
</script>

<template>
  <div class="scroll frame" tabindex="0" role="group" aria-label="Sheet">
    <table aria-label="Preview">
      <thead>
        <tr>
          <td class="gutter" />
          <th v-for="{ index, meaning, title, state } in columns" :key="index" scope="col">
            <span v-if="meanings" class="meaning" :class="state">
              <span aria-hidden="true">{{ title }}</span>
              <ChevronDown />
              <select
                :aria-label="`Column ${columnLetters(index)} is`"
                :value="meaning"
                @change="setMeaning(index, $event)"
              >
                <option v-if="meaning === UNDECIDED" :value="UNDECIDED" disabled>Choose</option>
                <option value="">Left out</option>
                <option v-for="(label, key) in meanings" :key :value="key">{{ label }}</option>
              </select>
            </span>
            <span v-else class="muted">{{ columnLetters(index) }}</span>
          </th>
          <td class="why" />
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ row, index, why } in rows"
          :key="row.line"
          :class="{ heading: index === headingRow, out: why }"
        >
          <th class="gutter" scope="row">
            <label>
              <input
                v-if="meanings && index > headingRow"
                type="checkbox"
                :aria-label="`Read line ${row.line}`"
                :checked="!why"
                :disabled="step?.reading.leftOutByAnswer.has(row.line)"
                @change="setRead(row.line, !!why)"
              />
              <CircleAlert v-if="faults.has(`${row.line}`)" aria-label="At fault" />
              <span class="line">{{ row.line }}</span>
            </label>
          </th>
          <td v-if="why && filledCells(row).length === 1" :colspan="columns.length" class="title">
            <span class="clip">{{ filledCells(row)[0] }}</span>
          </td>
          <template v-else>
            <td
              v-for="{ index: column, state } in columns"
              :key="column"
              :class="{
                unused: meanings && state === 'unused',
                wrong: faults.has(`${row.line}:${column + 1}`),
                away: !why && index > headingRow && lookOf(row, column).isAway,
              }"
            >
              <span
                v-if="lookOf(row, column).colour"
                class="swatch"
                :style="{ background: lookOf(row, column).colour }"
              />
              <span v-else class="clip">{{ lookOf(row, column).text }}</span>
            </td>
          </template>
          <td class="why">
            <span v-if="why" class="chip">Left out: {{ why }}</span>
          </td>
        </tr>
      </tbody>
    </table>
    <button
      v-if="part.sheet.rows.length > shownCount"
      class="button quiet more"
      @click="shownCount += 5 * PAGE"
    >
      Show more of {{ formatNumber(part.sheet.rows.length) }} rows
    </button>
  </div>
</template>

<style scoped>
.frame {
  border: 1px solid var(--line);
  border-radius: 10px;
}
table {
  min-width: 100%;
  border-spacing: 0;
  font-size: 12.5px;
  font-variant-numeric: tabular-nums;
}
th,
td {
  height: 28px;
  padding: 0 10px;
  border-bottom: 1px solid var(--line);
  font-weight: inherit;
  text-align: left;
  white-space: nowrap;
}
thead tr > * {
  position: sticky;
  z-index: 1;
  top: 0;
  height: 38px;
  background: var(--page);
}
thead th:has(.meaning) {
  padding: 0 2px;
}
.clip {
  display: block;
  max-width: 180px;
}
.title .clip {
  width: 0;
  min-width: 100%;
}
.gutter {
  position: sticky;
  left: 0;
  border-right: 1px solid var(--line);
  background: var(--page);
  color: var(--muted);
}
thead .gutter {
  z-index: 2;
}
.gutter label {
  display: flex;
  align-items: center;
  gap: 6px;
  min-width: 40px;
}
.gutter svg {
  color: var(--bad);
}
.line {
  margin-left: auto;
  font-size: 11.5px;
}
.meaning {
  position: relative;
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 2px;
  padding: 3px 4px 3px 8px;
  border-radius: 6px;
  font-weight: 550;
}
.meaning svg {
  width: 13px;
}
.meaning select {
  position: absolute;
  inset: 0;
  width: 100%;
  min-height: 0;
  color: var(--text);
  opacity: 0;
  cursor: pointer;
}
.meaning:has(:focus-visible) {
  outline: 2px solid var(--accent);
}
.meaning.used {
  background: var(--accent-soft);
  color: var(--accent);
}
.meaning.unused {
  background: var(--sunken);
  color: var(--muted);
}
.meaning.doubtful,
td.wrong {
  background: var(--bad-soft);
  color: var(--bad);
}
.heading td {
  font-weight: 620;
}
td.unused,
.out td {
  color: var(--muted);
}
.out td:not(.why) .clip {
  text-decoration: line-through;
}
td.away {
  background: var(--warn-soft);
}
.swatch {
  display: block;
  height: 14px;
  border-radius: 4px;
}
tr .why {
  width: 100%;
  color: var(--muted);
  text-align: right;
}
.out .why {
  position: sticky;
  right: 0;
}
.why .chip {
  font-size: 11.5px;
}
.more {
  position: sticky;
  left: 4px;
  margin: 4px;
}
</style>
