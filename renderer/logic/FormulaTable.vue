<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, ref, useTemplateRef, watch } from 'vue'
import {
  and,
  evaluator,
  not,
  printFormula,
  rowsWhere,
  subformulas,
  tableColumns,
  type LogicText,
  type Notation,
} from '@engine/window/logic'
import { counted, formatNumber } from '@engine/window/words'
import VirtualRows from '../ui/VirtualRows.vue'
import SyntaxTree from './SyntaxTree.vue'

const MAX_NAMES = 20
/** Rows times subformulas. Counting more would hold up the window. */
const MAX_CELLS = 2 ** 32
const ROW_HEIGHT = 26
/** In letters. A longer heading takes several lines. */
const MAX_WIDTH = 20

const { logic, notation } = defineProps<{ logic: LogicText; notation: Notation }>()
const list = useTemplateRef('list')
const chosenRow = ref<number>()
const chosenColumn = ref(Infinity)
const wantsOnlyRefuting = ref(false)

const rowCount = computed(() => 2 ** logic.names.length)
const hasGoal = computed(() => logic.statements.some(({ isGoal }) => isGoal))
const table = computed(() => tableColumns(logic))
const isTooLarge = computed(
  () =>
    logic.names.length > MAX_NAMES ||
    rowCount.value * table.value.results.flatMap(({ formula }) => subformulas(formula)).length > MAX_CELLS,
)

const widthFor = (...texts: string[]): string =>
  `calc(${Math.min(MAX_WIDTH, Math.max(...texts.map(({ length }) => length)))}ch + 18px)`

/** Keeps a line from breaking inside `->`. */
const unbroken = (text: string): string => text.replaceAll('->', '-\u2060>')

const columns = computed(() =>
  [...table.value.steps, ...table.value.results].map(({ formula, role }, place) => {
    const whole = printFormula(formula, notation === 'latex' ? 'symbols' : notation)
    // A result stays in view, so it must not crowd the steps out.
    const isBrief =
      place >= table.value.steps.length && (role === 'all lines' || whole.length > 2 * MAX_WIDTH)
    const text = isBrief ? '' : whole
    return { formula, role, text, place, width: widthFor(text, role ?? ''), holds: evaluator(formula) }
  }),
)
/** The results are a group of their own, which stays in view while the steps scroll. */
const groups = computed(() => ({
  steps: columns.value.slice(0, table.value.steps.length),
  results: columns.value.slice(table.value.steps.length),
}))
const shownColumn = computed(() => columns.value[Math.min(chosenColumn.value, columns.value.length - 1)])

const refuting = computed(() => {
  if (!hasGoal.value || isTooLarge.value) return []
  const formulas = table.value.results.map(({ formula, role }) => (role === 'goal' ? not(formula) : formula))
  return rowsWhere(and(formulas), logic.names)
})
const summary = computed(() => {
  const { length } = refuting.value
  if (hasGoal.value)
    return `${length === 0 ? 'None' : formatNumber(length)} ${length > 1 ? 'refute' : 'refutes'} the goal.`
  const trueRows = rowsWhere(table.value.results[0].formula, logic.names).length
  if (trueRows === 0 || trueRows === rowCount.value)
    return `${trueRows === 0 ? 'False' : 'True'} in every one.`
  return `True in ${formatNumber(trueRows)}, false in ${formatNumber(rowCount.value - trueRows)}.`
})
const onlyRefuting = computed(() => wantsOnlyRefuting.value && refuting.value.length > 0)
const shownRow = computed(() => (chosenRow.value ?? refuting.value[0] ?? 0) % rowCount.value)
watch(onlyRefuting, () => (chosenRow.value = undefined))
watch(
  [list, refuting, onlyRefuting],
  () =>
    chosenRow.value ??
    list.value?.$el.scrollTo({ top: onlyRefuting.value ? 0 : (shownRow.value - 4) * ROW_HEIGHT }),
  { flush: 'post' },
)

const valuationAt = (row: number): Map<string, boolean> =>
  new Map(logic.names.map((name, i) => [name, ((row >> (logic.names.length - 1 - i)) & 1) === 1]))

function lineAt(index: number): {
  row: number
  names: Map<string, boolean>
  values: boolean[]
  refutes: boolean
} {
  const row = onlyRefuting.value ? refuting.value[index] : index
  const names = valuationAt(row)
  const values = columns.value.map(({ holds }) => holds((name) => names.get(name) === true))
  const refutes =
    hasGoal.value && groups.value.results.every(({ role, place }) => values[place] === (role !== 'goal'))
  return { row, names, values, refutes }
}
</script>

<template>
  <p v-if="isTooLarge" class="muted">
    With {{ logic.names.length }} names the table has {{ counted(2n ** BigInt(logic.names.length), 'row') }},
    which is too long to show.
  </p>
  <template v-else>
    <div class="row">
      <h2 class="grow" role="status">{{ counted(rowCount, 'row') }}. {{ summary }}</h2>
      <label v-if="refuting.length > 0" class="row"
        ><input v-model="wantsOnlyRefuting" type="checkbox" />Only the rows that refute it</label
      >
    </div>
    <p v-if="table.lacksParts" class="muted">There are too many subformulas to give each a column.</p>
    <VirtualRows
      ref="list"
      class="table mono"
      label="Rows of the truth table"
      :count="onlyRefuting ? refuting.length : rowCount"
      :row-height="ROW_HEIGHT"
    >
      <template #head>
        <div class="line headings">
          <span class="names">
            <span v-for="name in logic.names" :key="name" class="clip" :style="{ width: widthFor(name) }">{{
              name
            }}</span>
          </span>
          <span v-for="(group, kind) in groups" :key="kind" :class="kind">
            <button
              v-for="{ text, role, place, width } in group"
              :key="place"
              :style="{ width }"
              :title="text"
              :aria-pressed="place === shownColumn.place"
              @click="chosenColumn = place"
            >
              <span v-if="role" class="role">{{ role }}</span>
              <span class="formula">{{ unbroken(text) }}</span>
            </button>
          </span>
        </div>
      </template>
      <template #default="{ index }">
        <button
          v-for="{ row, names, values, refutes } in [lineAt(index)]"
          :key="row"
          class="line values"
          :class="{ refutes }"
          :aria-pressed="row === shownRow"
          @click="chosenRow = row"
        >
          <span class="names">
            <span v-for="[name, value] in names" :key="name" :style="{ width: widthFor(name) }">{{
              Number(value)
            }}</span>
          </span>
          <span v-for="(group, kind) in groups" :key="kind" :class="kind">
            <span
              v-for="{ place, width, role } in group"
              :key="place"
              :class="{ holds: values[place], whole: role }"
              :style="{ width }"
              >{{ Number(values[place])
              }}<X v-if="refutes && role === 'goal'" role="img" aria-label="refutes the goal"
            /></span>
          </span>
        </button>
      </template>
    </VirtualRows>
  </template>
  <p class="muted clip">
    The tree of {{ shownColumn.role === 'goal' ? 'the goal' : (shownColumn.role ?? shownColumn.text)
    }}{{ isTooLarge ? '.' : ', with its values in the chosen row. Click a heading for another.' }}
  </p>
  <SyntaxTree :formula="shownColumn.formula" :valuation="isTooLarge ? undefined : valuationAt(shownRow)" />
</template>

<style scoped>
.table {
  max-height: 284px;
  border: 1px solid var(--line);
  border-radius: 10px;
}
.line {
  --paper: var(--surface);
  display: flex;
  width: max-content;
  min-width: 100%;
  border-bottom: 1px solid var(--line);
  background: var(--paper);
  text-align: center;
}
.line > span {
  display: flex;
  justify-content: space-around;
  background: var(--paper);
}
.steps:not(:empty),
.steps:empty + .results {
  flex: 1;
}
.names {
  border-right: 1px solid var(--line-strong);
}
.results {
  position: sticky;
  right: 0;
}
.steps > * {
  flex: auto;
}
.steps > * + * {
  border-left: 1px solid var(--line);
}
.steps:not(:empty) + .results {
  border-left: 1px solid var(--line-strong);
}
.headings {
  --paper: var(--sunken);
  line-height: 17px;
}
.headings > span > * {
  display: flex;
  flex-direction: column;
  justify-content: end;
  align-items: center;
  padding: 5px 4px;
  outline-offset: -2px;
}
.headings [aria-pressed='true'],
.headings [aria-pressed='true'] .role {
  color: var(--accent);
  font-weight: 600;
}
.role {
  display: block;
  color: var(--muted);
  font: 12px var(--font);
}
.formula {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}
.values {
  height: 26px;
  line-height: 25px;
  outline-offset: -2px;
}
.values[aria-pressed='true'] {
  --paper: var(--accent-soft);
}
.values[aria-pressed='true'] .names {
  box-shadow: inset 3px 0 var(--accent);
}
.values.refutes {
  --paper: var(--bad-soft);
}
.values svg {
  position: absolute;
  margin: 4px;
  color: var(--bad);
}
.whole {
  font-weight: 700;
}
.holds {
  color: var(--good);
}
</style>
