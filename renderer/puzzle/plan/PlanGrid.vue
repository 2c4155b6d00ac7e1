<script setup lang="ts">
// The pointer, the keys and the clipboard on a plan that is drawn as a table.
import { useElementSize, useEventListener } from '@vueuse/core'
import { computed, nextTick, useTemplateRef, watch } from 'vue'
import type { GridCell, Key, Piece, Trial } from '@engine/window/plans'
import type { GridPicture, Totals } from '@engine/window/puzzles'
import { toFault } from '@engine/window/words'
import { asSentence } from '../../results/verdict'
import { useWorkspace } from '../../shell/workspace'
import ContextMenu from '../../ui/ContextMenu.vue'
import { toneColour } from '../../ui/tones'
import { usePuzzle } from '../context'
import { compactOf } from './compact'
import { dropped, landed, piecesIn, type Spot } from './pieces'
import PlanTable from './PlanTable.vue'
import { useActions } from './use-actions'
import { spotOf, useDragging } from './use-dragging'
import { usePlan } from './use-plan'
import { useSelection } from './use-selection'
import { useTyping } from './use-typing'

const STEPS: Record<string, [down: number, right: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Enter: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Home: [0, -Infinity],
  End: [0, Infinity],
}

const { picture, trials } = defineProps<{ picture: GridPicture; totals?: Totals; trials: Trial[] }>()
const emit = defineEmits<{
  cell: [cell: GridCell | undefined]
  about: [about: Key]
  pastePlan: [text: string]
}>()
const { refuse } = useWorkspace()
const { puzzle, kept, selected, lit, set, proposal } = usePlan()
const { form } = usePuzzle()
const frame = useTemplateRef('frame')
const { height: room } = useElementSize(frame)
const selection = useSelection(() => picture.cells)
const typing = useTyping()
const { actions, clear } = useActions()
const compact = computed(() => compactOf(picture, puzzle.value, kept.value))
const legend = computed(() => {
  const tones = new Map(picture.cells.flat().map(({ text, tone }) => [text, tone]))
  return [...(compact.value?.codes ?? [])].map(([text, code]) => ({ text, code, tone: tones.get(text) }))
})

const cellAt = ({ row, column }: Spot): GridCell => picture.cells[row][column]
const placeOf = (name: string): number => kept.value.sheet.placeNamed(name)
function pieceAt(spot: Spot): Piece | undefined {
  const cell = cellAt(spot)
  return piecesIn(cell)[spot.piece ?? (cell.landing ? -1 : 0)]
}

watch(selection.variables, (names) => (selected.value = names.map(placeOf)), { immediate: true })
watch(selection.block, (block) => emit('cell', block.flat().length === 1 ? block[0][0] : undefined), {
  immediate: true,
})
watch(selection.focus, () => (typing.end(), reveal('.focus')))
watch(lit, () => reveal('.lit'))

async function reveal(selector: string): Promise<void> {
  await nextTick()
  frame.value?.querySelector(selector)?.closest('td')?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
}

const focusTable = (): void => frame.value?.querySelector('table')?.focus({ preventScroll: true })

function isFree({ landing }: GridCell): boolean {
  const name = kept.value.sheet.variables[trials[0]?.place]?.name
  if (!landing || landing.values.length > 1 || !landing.movers.includes(name)) return false
  return trials.some(({ value, breaks }) => value === landing.values[0] && breaks.length === 0)
}

const { drag, start } = useDragging((from, to) => {
  const piece = pieceAt(from)
  const entries = piece && dropped(kept.value, piece, cellAt(to), pieceAt(to))
  if (!entries) return refuse({ message: 'That cannot go there.' })
  set(entries)
  void nextTick(() => {
    const index = piecesIn(cellAt(to)).findIndex(({ variables }) => variables[0] === piece.variables[0])
    selection.select({ ...to, piece: Math.max(0, index) })
  })
})

function press(event: PointerEvent): void {
  const pressed = spotOf(event.target)
  if (!pressed || (event.button === 2 && selection.has(pressed.row, pressed.column))) return
  const spot = piecesIn(cellAt(pressed)).length === 1 ? { ...pressed, piece: 0 } : pressed
  if (event.shiftKey) return selection.extend(spot)
  selection.select(spot)
  if (event.button === 0 && pieceAt(spot) && !proposal.values.value) start(spot, event)
}

/** Where only one piece can stand, as on a row of a chess board, a double click puts it there. */
function put({ target }: MouseEvent): void {
  const spot = spotOf(target)
  const landing = spot && cellAt(spot).landing
  if (landing?.movers.length === 1) set(landed(kept.value, landing.movers, landing))
}

function selectLine(from: Spot, to: Spot, { shiftKey }: MouseEvent): void {
  if (shiftKey) selection.extend(to)
  else selection.select(to, from)
}

/** A piece with several variables is typed into by its first. */
const typedInto = (): number[] =>
  selection.block.value
    .flat()
    .flatMap(piecesIn)
    .map(({ variables }) => placeOf(variables[0]))
    .filter((place) => selected.value.includes(place))

function onKey(event: KeyboardEvent): void {
  const { key, shiftKey, ctrlKey, metaKey, altKey } = event
  const last = picture.cells.length - 1
  if ((ctrlKey || metaKey) && key === 'a')
    selection.select({ row: 0, column: 0 }, { row: last, column: picture.cells[last].length - 1 })
  else if (metaKey || (ctrlKey && !altKey)) return
  else if (key in STEPS) selection.move(...STEPS[key], shiftKey)
  else if (key === 'Escape' && typing.text.value) typing.end()
  else if (key === 'Escape') selection.select(undefined)
  else if (typing.press(key, typedInto())) event.stopPropagation()
  else if (key === 'Delete' || key === 'Backspace') clear()
  else return
  event.preventDefault()
}

const hasFocus = (): boolean => frame.value?.contains(document.activeElement) === true

useEventListener(document, 'copy', (event) => {
  if (!hasFocus()) return
  const lines = selection.block.value.map((cells) =>
    cells.map(({ text }) => text.replaceAll('\n', ', ')).join('\t'),
  )
  event.clipboardData?.setData('text/plain', lines.join('\n'))
  event.preventDefault()
})

/** Bare values go into the cells from the selection on. Anything with headings is a whole plan. */
useEventListener(document, 'paste', (event) => {
  const text = hasFocus() ? event.clipboardData?.getData('text/plain') : undefined
  if (text === undefined) return
  event.preventDefault()
  const lines = text
    .replace(/\r?\n$/, '')
    .split(/\r?\n/)
    .map((line) => line.split('\t'))
  const blank = String(form.value.clearedValue ?? '')
  const { row, column } = selection.corner.value ?? { row: Infinity, column: 0 }
  const isOne = lines.flat().length === 1
  const targets = isOne
    ? typedInto().map((place) => [place, text] as const)
    : lines.flatMap((texts, down) =>
        texts.map(
          (own, right) =>
            [placeOf(picture.cells.at(row + down)?.at(column + right)?.variable ?? ''), own] as const,
        ),
      )
  try {
    if (targets.length === 0 || targets.some(([place]) => place < 0)) return emit('pastePlan', text)
    set(typing.entriesOf(targets.map(([place, own]) => [place, own.trim() || blank])))
  } catch (error) {
    if (isOne) refuse(toFault(error))
    else emit('pastePlan', text)
  }
})

defineExpose({
  /** Selects the first cell that shows one of the variables. */
  show(names: readonly string[]): void {
    for (const [row, cells] of picture.cells.entries())
      for (const [column, cell] of cells.entries()) {
        const piece = piecesIn(cell).findIndex(({ variables }) =>
          variables.some((name) => names.includes(name)),
        )
        if (piece >= 0) return selection.select({ row, column, piece })
      }
  },
  deselect: () => selection.select(undefined),
})
</script>

<template>
  <ContextMenu :items="actions" @closed="focusTable">
    <div
      ref="frame"
      class="scroll frame"
      :class="{ fitted: compact }"
      @pointerdown="press"
      @dblclick="put"
      @keydown="onKey"
      @focusout="typing.end"
    >
      <PlanTable
        :picture
        :totals
        :compact
        :room
        :selection
        :over="drag?.over"
        :is-free
        @line="selectLine"
        @about="emit('about', $event)"
      />
      <div v-if="drag" class="floating ghost" :style="{ left: `${drag.x + 12}px`, top: `${drag.y + 12}px` }">
        {{ pieceAt(drag.from)?.text || form.clearedValue }}
      </div>
    </div>
  </ContextMenu>
  <p v-if="typing.doubt.value" class="foot error" role="alert">{{ asSentence(typing.doubt.value) }}</p>
  <ul v-else-if="legend.length > 0" class="foot row wrap small muted" aria-label="Legend">
    <li v-for="{ text, code, tone } in legend" :key="text">
      <b :style="{ backgroundColor: tone ? toneColour(tone) : undefined }">{{ code }}</b> {{ text }}
    </li>
    <li v-if="kept.isLocked.includes(true)"><b class="locked" /> locked</li>
  </ul>
  <p v-else class="foot small muted">{{ picture.caption }}</p>
</template>

<style scoped>
.frame {
  flex: 1 1 auto;
}
.fitted {
  contain: strict;
  flex-basis: 100vh;
}
.ghost {
  position: fixed;
  padding: 2px 8px;
  white-space: pre;
  pointer-events: none;
}
.foot,
.foot.row.wrap {
  flex: none;
  gap: 0 12px;
  min-height: 22px;
  padding: 2px 10px;
}
b {
  padding: 0 5px;
  border-radius: 3px;
  color: var(--text);
  font-size: 11px;
  font-weight: 600;
}
.locked {
  padding-inline: 9px;
  background: repeating-linear-gradient(135deg, var(--sunken) 0 4px, var(--line-strong) 4px 6px);
}
</style>
