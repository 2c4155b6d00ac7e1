<script setup lang="ts">
import { computed, ref } from 'vue'
import { and, evaluate, type LogicText } from '@engine/window/logic'
import VirtualRows from '../ui/VirtualRows.vue'
import SyntaxTree from './SyntaxTree.vue'

const MAX_NAMES = 20
const MAX_LINE_COLUMNS = 6
const ROW_HEIGHT = 26

const { logic } = defineProps<{ logic: LogicText }>()
const chosen = ref(0)
const chosenColumn = ref(Infinity)
const rowCount = computed(() => 2 ** logic.names.length)

const columns = computed(() => {
  const lines = logic.statements.filter(({ isGoal }) => !isGoal)
  const own = ({
    formula,
    line,
    isGoal,
  }: LogicText['statements'][number]): { title: string; formula: typeof formula } => ({
    title: isGoal ? 'goal' : `line ${line}`,
    formula,
  })
  const whole =
    lines.length > 1 ? [{ title: 'all lines', formula: and(lines.map(({ formula }) => formula)) }] : []
  return [
    ...(lines.length <= MAX_LINE_COLUMNS ? lines.map(own) : []),
    ...whole,
    ...logic.statements.filter(({ isGoal }) => isGoal).map(own),
  ]
})
const shown = computed(() => columns.value[Math.min(chosenColumn.value, columns.value.length - 1)])
const valuationAt = (row: number): Map<string, boolean> =>
  new Map(logic.names.map((name, i) => [name, ((row >> (logic.names.length - 1 - i)) & 1) === 1]))

function resultsAt(row: number): boolean[] {
  const values = valuationAt(row)
  return columns.value.map(({ formula }) => evaluate(formula, (name) => values.get(name) === true))
}
</script>

<template>
  <p v-if="logic.names.length > MAX_NAMES" class="muted">
    With {{ logic.names.length }} names the table is too long to show.
  </p>
  <div v-else>
    <div class="line muted">
      <span v-for="name in logic.names" :key="name" class="clip mono">{{ name }}</span>
      <button
        v-for="(column, index) in columns"
        :key="index"
        class="clip heading"
        :aria-pressed="column === shown"
        @click="chosenColumn = index"
      >
        {{ column.title }}
      </button>
    </div>
    <VirtualRows
      label="Rows of the truth table"
      :count="rowCount"
      :row-height="ROW_HEIGHT"
      :style="{ height: `${Math.min(rowCount, 8) * ROW_HEIGHT}px` }"
    >
      <template #default="{ index }">
        <button class="line mono" :aria-pressed="index === chosen % rowCount" @click="chosen = index">
          <span v-for="[name, value] in valuationAt(index)" :key="name">{{ Number(value) }}</span>
          <b v-for="(value, column) in resultsAt(index)" :key="column" :class="{ holds: value }">{{
            Number(value)
          }}</b>
        </button>
      </template>
    </VirtualRows>
  </div>
  <p class="muted">The tree of {{ shown.title }}, with each subformula’s value in the chosen row.</p>
  <SyntaxTree :formula="shown.formula" :valuation="valuationAt(chosen % rowCount)" />
</template>

<style scoped>
.line {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  width: 100%;
  height: 26px;
  border-bottom: 1px solid var(--line);
  line-height: 25px;
  text-align: center;
}
.line[aria-pressed='true'] {
  background: var(--accent-soft);
}
.heading[aria-pressed='true'] {
  color: var(--accent);
  font-weight: 600;
}
.holds {
  color: var(--good);
}
</style>
