<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import { carriedColumns, clearCarried, setCarried, type PuzzleOf } from '@engine/window/puzzles'
import { asSentence } from '../../results/verdict'
import { usePuzzle } from '../context'

const { puzzle: roster } = defineProps<{ puzzle: PuzzleOf<'roster'> }>()
const { tryEdit, apply } = usePuzzle()
const columns = computed(() => carriedColumns(roster))
const isUneven = computed(() => roster.people.some(({ carried }) => carried?.length))

/** What is refused stays in its cell, marked. */
const refused = shallowRef<{ row: number; rule: string; text: string; problem: string }>()
const isRefused = (row: number, rule: string): boolean =>
  refused.value?.row === row && refused.value.rule === rule
watch(columns, () => (refused.value = undefined))

function commit(row: number, rule: string, event: Event): void {
  const text = (event.target as HTMLInputElement).value
  const problem = tryEdit(() => setCarried(roster, row, rule, text))
  refused.value = problem ? { row, rule, text, problem } : undefined
}
</script>

<template>
  <p class="muted">
    How much more (+) or less (−) than their share each has worked. This roster evens it out.
  </p>
  <p v-if="refused" class="error" role="alert">{{ asSentence(refused.problem) }}.</p>
  <div class="scroll frame">
    <table aria-label="Shares carried over">
      <thead>
        <tr>
          <td />
          <th v-for="{ rule, title } in columns" :key="rule" scope="col" class="muted">{{ title }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ id, name }, row) in roster.people" :key="id">
          <th scope="row" class="clip">{{ name }}</th>
          <td v-for="{ rule, title, texts } in columns" :key="rule">
            <input
              :value="isRefused(row, rule) ? refused?.text : texts[row]"
              placeholder="0"
              inputmode="decimal"
              :aria-label="`${name}: ${title}`"
              :aria-invalid="isRefused(row, rule)"
              @focus="($event.target as HTMLInputElement).select()"
              @change="commit(row, rule, $event)"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <div v-if="isUneven">
    <button class="button quiet" @click="apply(() => clearCarried(roster))">Start everyone even</button>
  </div>
</template>

<style scoped>
.frame.scroll {
  flex-shrink: 1;
  min-height: 56px;
}
table {
  border-spacing: 2px;
}
th,
td {
  padding: 0;
  font-weight: normal;
}
thead {
  position: sticky;
  top: 0;
  background: var(--page);
}
[scope='col'] {
  width: 96px;
  font-size: 10.5px;
  line-height: 1.25;
  vertical-align: bottom;
}
[scope='row'] {
  max-width: 150px;
  padding-right: 8px;
  text-align: left;
}
input {
  width: 96px;
  height: 26px;
  border: 1px solid var(--line);
  border-radius: 5px;
  background: var(--surface);
  color: inherit;
  font: inherit;
  font-size: 12.5px;
  font-variant-numeric: tabular-nums;
  text-align: center;
}
input::placeholder {
  color: var(--muted);
}
input[aria-invalid='true'] {
  border-color: var(--bad);
  background: var(--bad-soft);
}
</style>
