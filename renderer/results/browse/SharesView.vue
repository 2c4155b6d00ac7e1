<script setup lang="ts">
import { computed, ref } from 'vue'
import type { CellTest, Source } from '@engine/window/jobs'
import { readable } from '@engine/window/plans'
import { formatNumber } from '@engine/window/words'
import TabStrip from '../../ui/TabStrip.vue'
import AnswerHeadline from '../AnswerHeadline.vue'
import { useJob } from '../use-job'
import { inWords, nonePass, underFocus, type Verdict } from '../verdict'
import { describeTest, isAbout } from './cell-tests'
import { byCell, onBoard, percentOf, valuesIn, type Board, type Spot } from './heat'

const MAX_ROWS = 200
/** How much of the accent colour the largest share gets, in per cent. Text has to stay readable on it. */
const HOTTEST = 50
const EVERY_VALUE = 'Every value'

const { source, noun, board } = defineProps<{ source: Source; noun: string; board?: Board }>()
defineEmits<{ pick: [test: CellTest] }>()
const job = useJob('shares', () => ({ source }))
const shares = computed(() => (job.result?.shares?.total === '0' ? undefined : job.result?.shares))

const verdict = computed((): Verdict | undefined => {
  if (!shares.value) return job.result?.shares && nonePass(noun, source.focus)
  const { basis, total } = shares.value
  const among = inWords(total, noun)
  if (basis === 'all') return { tone: 'good', text: `Shares of ${total === '1' ? 'the' : 'all'} ${among}` }
  const doubt =
    basis === 'sample'
      ? 'Each had the same chance, so a share is good to about 3 points.'
      : 'They could not be counted quickly, so some were likelier than others.'
  return {
    tone: 'plain',
    text: `Shares of ${among} drawn at random`,
    detail: `${doubt} A value at 0% may still occur.`,
  }
})

const boardValues = computed(() => {
  const placed = new Set(board?.cells.flat())
  return valuesIn(shares.value?.cells.filter(({ name }) => placed.has(name)) ?? [])
})
const picked = ref<string>()
const shownValue = computed(() =>
  picked.value === EVERY_VALUE
    ? undefined
    : (boardValues.value.find((value) => String(value) === picked.value) ?? boardValues.value[0]),
)
const query = ref('')
const matches = computed(
  () =>
    shares.value?.cells.filter(({ name }) =>
      readable(name).toLowerCase().includes(query.value.toLowerCase()),
    ) ?? [],
)
const table = computed(
  () =>
    shares.value &&
    (board && shownValue.value !== undefined
      ? onBoard(board, shares.value, shownValue.value)
      : byCell(matches.value.slice(0, MAX_ROWS), shares.value.total)),
)
const largest = computed(() =>
  (table.value?.rows ?? [])
    .flatMap(({ spots }) => spots)
    .reduce((most, spot) => Math.max(most, spot?.share ?? 0), 0.01),
)
const isFilter = (spot: Spot): boolean =>
  source.focus?.tests.some((test) => isAbout(test, spot) && !test.isBarred) ?? false
</script>

<template>
  <AnswerHeadline :job :verdict="underFocus(verdict, source.focus)" heads-answer
    ><slot v-if="job.result?.shares?.total === '0'"
  /></AnswerHeadline>
  <template v-if="shares && table">
    <TabStrip
      v-if="boardValues.length > 0"
      label="Value"
      :model-value="String(shownValue ?? EVERY_VALUE)"
      :choices="[...boardValues.map(String), EVERY_VALUE]"
      @update:model-value="picked = $event"
    />
    <div v-if="shownValue === undefined && shares.cells.length > MAX_ROWS" class="row">
      <input
        v-model="query"
        class="field"
        type="search"
        aria-label="Search by name"
        placeholder="Type to search"
      />
      <span v-if="matches.length > MAX_ROWS" class="muted small"
        >The first {{ MAX_ROWS }} of {{ formatNumber(matches.length) }}</span
      >
    </div>
    <p class="muted small">
      {{
        shownValue !== undefined
          ? `How often each cell is ${shownValue}.`
          : table.namesValues
            ? 'The commonest values of each.'
            : 'A row for each variable, and a column for each value.'
      }}
      Click a share to filter by it.
    </p>
    <div class="scroll">
      <table aria-label="Shares">
        <thead v-if="table.columns">
          <tr>
            <td v-if="table.rows[0]?.heading !== undefined" />
            <th v-for="(column, place) in table.columns" :key="place" scope="col">{{ column }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ heading, spots }, row) in table.rows" :key="row">
            <th v-if="heading !== undefined" scope="row">{{ heading }}</th>
            <td v-for="(spot, column) in spots" :key="column">
              <button
                v-if="spot"
                :class="{ never: spot.count === 0n }"
                :style="{ '--heat': `${Math.round((HOTTEST * spot.share) / largest)}%` }"
                :aria-label="`${describeTest(spot)}: ${percentOf(spot, shares.total)}`"
                :aria-pressed="isFilter(spot)"
                :title="`${describeTest(spot)} in ${inWords(String(spot.count), noun)}`"
                @click="$emit('pick', { cell: spot.cell, value: spot.value })"
              >
                <b v-if="table.namesValues">{{ spot.value }}</b>
                {{ percentOf(spot, shares.total) }}
              </button>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </template>
</template>

<style scoped>
table {
  border-spacing: 2px;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}
th {
  padding: 2px 4px;
  color: var(--muted);
  font-weight: 500;
}
th[scope='row'] {
  position: sticky;
  left: 0;
  background: var(--surface);
  text-align: right;
  white-space: nowrap;
}
td {
  padding: 0;
}
td button {
  width: 100%;
  min-width: 46px;
  height: 32px;
  padding: 0 6px;
  border-radius: 4px;
  background: color-mix(in srgb, var(--accent) var(--heat), var(--surface));
  text-align: center;
  white-space: nowrap;
}
td button.never {
  box-shadow: inset 0 0 0 1px var(--line);
  color: var(--muted);
}
td button:hover,
td button[aria-pressed='true'] {
  box-shadow: inset 0 0 0 2px var(--text);
}
</style>
