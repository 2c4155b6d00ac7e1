<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import {
  allCells,
  blockOf,
  cellName,
  cellsOfRule,
  drawCage,
  drawingOf,
  DRAWN_CELL,
  drawRegion,
  drawSign,
  erasableAt,
  erase,
  givenId,
  hasDiagonals,
  readSudoku,
  setGiven,
  setGivens,
  toggleDiagonals,
  type Cell,
  type PuzzleOf,
} from '@engine/window/puzzles'
import { usePointing } from '../shell/pointing'
import { useWorkspace } from '../shell/workspace'
import { usePuzzle, type Edit } from './context'
import BoardLines from './pictures/BoardLines.vue'
import { useCellSelection } from './use-cell-selection'

const STEPS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
}

const { puzzle: sudoku } = defineProps<{ puzzle: PuzzleOf<'sudoku'> }>()
const { apply, tryEdit } = usePuzzle()
const pointing = usePointing()
const { attempt } = useWorkspace()
const grid = useTemplateRef('grid')
const totalField = useTemplateRef('totalField')
const selection = useCellSelection(() => sudoku.size)
const selected = selection.cells
const total = ref<number | ''>('')
/** Why the last thing could not be drawn. */
const refusal = ref<string>()
const box = computed(() => blockOf(sudoku))
const side = computed(() => sudoku.size * DRAWN_CELL)

const cellsOf = (ids: readonly unknown[]): Set<string> =>
  new Set(
    sudoku.rules
      .filter(({ id }) => ids.includes(id))
      .flatMap(cellsOfRule)
      .map(cellName),
  )
const blamed = computed(() => cellsOf(pointing.blamed))
const lit = computed(() => cellsOf([pointing.at]))

function focus({ row, column }: Cell): void {
  const field = grid.value?.querySelectorAll('input')[(row - 1) * sudoku.size + column - 1]
  field?.focus()
  field?.select()
}

function draw(edit: Edit): void {
  refusal.value = tryEdit(edit)
  const last = selected.value.at(-1)
  if (refusal.value || !last) return
  total.value = ''
  focus(last)
}

const addCage = (): void => draw(() => drawCage(sudoku, selected.value, Number(total.value)))
const addRegion = (): void => draw(() => drawRegion(sudoku, selected.value))
const addSign = (): void => draw(() => drawSign(sudoku, selected.value))
const eraseSelected = (): void => draw(() => erase(sudoku, selected.value))

const KEYS: Partial<Record<string, () => void>> = {
  c: () => totalField.value?.focus(),
  b: addRegion,
  '>': addSign,
  '<': () => draw(() => drawSign(sudoku, selected.value.toReversed())),
  e: eraseSelected,
}

function press(cell: Cell, { shiftKey, ctrlKey, metaKey }: MouseEvent): void {
  refusal.value = undefined
  if (shiftKey || ctrlKey || metaKey) selection.toggle(cell)
  else selection.only(cell)
  focus(cell)
}

function dragOver(cell: Cell, { buttons }: MouseEvent): void {
  if (buttons === 1 && grid.value?.contains(document.activeElement)) selection.add(cell)
}

/** Tab brings the focus to a cell without a click or an arrow key. */
function enter(cell: Cell): void {
  if (selected.value.length === 0) selection.only(cell)
}

function key(cell: Cell, event: KeyboardEvent): void {
  const step = STEPS[event.key]
  const command = event.ctrlKey || event.metaKey || event.altKey ? undefined : KEYS[event.key.toLowerCase()]
  if (step || command) event.preventDefault()
  command?.()
  if (!step) return
  const next = { row: cell.row + step[0], column: cell.column + step[1] }
  if ([next.row, next.column].some((place) => place < 1 || place > sudoku.size)) return
  if (event.shiftKey) [cell, next].forEach(selection.add)
  else selection.only(next)
  focus(next)
}

function set(row: number, column: number, { target }: Event): void {
  const field = target as HTMLInputElement
  const typed = field.value.trim()
  const fits = (text: string): boolean => /^\d*$/.test(text) && Number(text) <= sudoku.size
  // Where numbers have one digit, a second replaces the first.
  const meant = sudoku.size < 10 ? typed.slice(-1) : typed
  refusal.value = fits(meant) ? undefined : `A cell takes a number from 1 to ${sudoku.size}, not ${meant}`
  field.value = String((fits(meant) ? Number(meant) : sudoku.givens[row]?.[column]) || '')
  if (fits(meant)) apply(() => setGiven(sudoku, row, column, Number(meant)), `given ${row} ${column}`)
  else field.select()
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
    <div class="row wrap tools" role="group" aria-label="Draw on the selected cells">
      <form class="row cage" @submit.prevent="addCage">
        <input
          ref="totalField"
          v-model="total"
          class="field"
          type="number"
          aria-label="Sum of the cage"
          placeholder="Sum"
        />
        <button class="button" title="Make a cage with this sum (C)">Cage</button>
      </form>
      <button class="button" title="Make an irregular box (B)" @click="addRegion">Box</button>
      <button class="button" title="The cell selected first is the greater (>)" @click="addSign">
        Greater than
      </button>
      <button
        class="button"
        :aria-pressed="hasDiagonals(sudoku)"
        @click="apply(() => toggleDiagonals(sudoku))"
      >
        Diagonals
      </button>
      <button
        class="button quiet"
        title="Remove a sign, cage or box (E)"
        :disabled="erasableAt(sudoku, selected).length === 0"
        @click="eraseSelected"
      >
        Erase
      </button>
    </div>
    <div
      ref="grid"
      class="grid"
      :style="{
        gridTemplateColumns: `repeat(${sudoku.size}, minmax(0, 1fr))`,
        maxWidth: `${sudoku.size * (sudoku.size > 6 ? 40 : 52)}px`,
        fontSize: sudoku.size > 12 ? '11px' : '16px',
      }"
      @paste="paste"
    >
      <input
        v-for="(cell, index) in allCells(sudoku.size)"
        :key="cellName(cell)"
        inputmode="numeric"
        :tabindex="index === 0 ? 0 : -1"
        :aria-label="`Row ${cell.row}, column ${cell.column}`"
        :value="sudoku.givens[cell.row - 1]?.[cell.column - 1] || ''"
        :class="{
          below: box && cell.row > 1 && (cell.row - 1) % box[0] === 0,
          beside: box && cell.column > 1 && (cell.column - 1) % box[1] === 0,
          blamed: blamed.has(cellName(cell)) || pointing.blamed.includes(givenId(cell.row, cell.column)),
          off: sudoku.off.includes(givenId(cell.row, cell.column)),
          selected: selection.has(cell) || lit.has(cellName(cell)),
        }"
        @input="set(cell.row - 1, cell.column - 1, $event)"
        @mousedown.left.prevent="press(cell, $event)"
        @mouseenter="dragOver(cell, $event)"
        @focus="enter(cell)"
        @keydown="key(cell, $event)"
      />
      <svg :viewBox="`0 0 ${side} ${side}`" aria-hidden="true">
        <BoardLines :drawing="drawingOf(sudoku)" />
      </svg>
    </div>
    <p v-if="refusal" class="error" role="alert">{{ refusal }}.</p>
    <p v-else class="muted small">
      To select cells, drag over them, or hold Shift with a click or an arrow key.
    </p>
  </section>
</template>

<style scoped>
.tools.row,
.cage.row {
  gap: 6px;
}
.cage .field[type='number'] {
  width: 72px;
}
.grid {
  position: relative;
  display: grid;
}
.grid svg {
  position: absolute;
  z-index: 2;
  inset: 0;
  width: 100%;
  height: 100%;
  overflow: visible;
  pointer-events: none;
}
.grid input {
  cursor: cell;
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
.grid input:focus {
  z-index: 1;
  outline: 2px solid var(--accent);
}
.grid .below {
  border-top: 2px solid var(--muted);
}
.grid .beside {
  border-left: 2px solid var(--muted);
}
.grid .off {
  color: var(--muted);
  text-decoration: line-through;
}
.grid .blamed {
  background: var(--bad-soft);
  color: var(--bad);
  text-decoration: underline;
}
.grid .selected {
  background: var(--accent-soft);
}
</style>
