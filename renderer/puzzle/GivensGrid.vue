<script setup lang="ts">
import { computed } from 'vue'
import {
  boxOf,
  consecutive,
  givenId,
  readSudoku,
  setGiven,
  setGivens,
  type PuzzleOf,
} from '@engine/window/puzzles'
import { usePointing } from '../shell/pointing'
import { useWorkspace } from '../shell/workspace'
import { moveInGrid } from '../ui/grid-keys'
import { usePuzzle } from './context'

const { puzzle: sudoku } = defineProps<{ puzzle: PuzzleOf<'sudoku'> }>()
const { apply } = usePuzzle()
const pointing = usePointing()
const { attempt } = useWorkspace()
const places = computed(() => consecutive(sudoku.size))
const box = computed(() => boxOf(sudoku.size))

function set(row: number, column: number, { target }: Event): void {
  const field = target as HTMLInputElement
  const value =
    [Number(field.value), Number(field.value.at(-1))].find(
      (number) => Number.isInteger(number) && number >= 0 && number <= sudoku.size,
    ) ?? 0
  field.value = String(value || '')
  apply(() => setGiven(sudoku, row, column, value), `given ${row} ${column}`)
}

function paste(event: ClipboardEvent): void {
  const content = event.clipboardData?.getData('text') ?? ''
  if (content.length < 16) return
  event.preventDefault()
  void attempt(() => {
    const notes: string[] = []
    const file = { name: 'pasted', content: content.replace(/(?<=^|\t)(?=\t)|(?<=\t)$/gm, '.') }
    const { size, givens } = readSudoku(file, ({ line, message }) =>
      notes.push(`In the pasted grid${line ? `, on line ${line}` : ''}: ${message}.`),
    ) as PuzzleOf<'sudoku'>
    apply(() => ({ ...setGivens(sudoku, size, givens), notes }))
  })
}
</script>

<template>
  <section class="stack" aria-label="Givens">
    <div class="row">
      <h2>Givens</h2>
      <span class="muted grow">Type them, or paste a whole grid.</span>
      <button class="button quiet" @click="apply(() => setGivens(sudoku, sudoku.size, []))">Clear</button>
    </div>
    <div
      class="grid"
      :style="{
        gridTemplateColumns: `repeat(${sudoku.size}, minmax(0, 36px))`,
        fontSize: sudoku.size > 12 ? '11px' : '16px',
      }"
      @keydown="moveInGrid($event, sudoku.size)"
      @paste="paste"
    >
      <template v-for="row in places" :key="row">
        <input
          v-for="column in places"
          :key="column"
          inputmode="numeric"
          :tabindex="row + column === 0 ? 0 : -1"
          :aria-label="`Row ${row + 1}, column ${column + 1}`"
          :value="sudoku.givens[row]?.[column] || ''"
          :class="{
            below: row > 0 && row % box[0] === 0,
            beside: column > 0 && column % box[1] === 0,
            blamed: pointing.blamed.includes(givenId(row + 1, column + 1)),
            off: sudoku.off.includes(givenId(row + 1, column + 1)),
          }"
          @input="set(row, column, $event)"
        />
      </template>
    </div>
  </section>
</template>

<style scoped>
.grid {
  display: grid;
}
input {
  width: 100%;
  aspect-ratio: 1;
  padding: 0;
  border: 0;
  outline: 1px solid var(--line);
  background: var(--surface);
  color: inherit;
  font: inherit;
  font-weight: 600;
  text-align: center;
}
input:focus {
  z-index: 1;
  outline: 2px solid var(--accent);
}
.below {
  border-top: 2px solid var(--muted);
}
.beside {
  border-left: 2px solid var(--muted);
}
.off {
  color: var(--muted);
  text-decoration: line-through;
}
.blamed {
  background: var(--bad-soft);
  color: var(--bad);
  text-decoration: underline;
}
</style>
