<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue'
import { headingOf, pasteIntoGrid, type DayGrid } from '@engine/window/puzzles'
import { asSentence } from '../../results/verdict'
import { usePuzzle } from '../context'

/** A month for hundreds of people is shown a few people at a time. */
const PAGE_CELLS = 1500
/** In characters. */
const WIDEST = 14

/** `near` is the date near which a pasted heading without a year lies. A cell has room for `least` characters. */
const {
  grid,
  near,
  least = 3,
} = defineProps<{ grid: DayGrid; label: string; near: string; least?: number }>()
const { tryEdit } = usePuzzle()
const shownCount = ref(PAGE_CELLS)
const rows = computed(() =>
  grid.rows
    .slice(0, Math.ceil(shownCount.value / grid.days.length))
    .map((name, row) => ({ name, texts: grid.days.map((day) => grid.textAt(row, day)) })),
)
const headings = computed(() => grid.days.map(headingOf))
const columns = computed(() => {
  const longest = rows.value
    .flatMap(({ texts }) => texts)
    .reduce((most, { length }) => Math.max(most, length), least)
  return `max-content repeat(${grid.days.length}, calc(${Math.min(longest, WIDEST)} * 0.75ch + 16px))`
})

/** Text that the document does not have: what is being typed, and what was refused, which stays until it is mended. */
const drafts = reactive(new Map<string, { text: string; problem?: string }>())
const keyOf = (row: number, column: number): string => `${grid.rows[row]} on ${headings.value[column]}`
const pasteProblem = ref<string>()
const problems = computed(() => [
  ...[...drafts].flatMap(([cell, { problem }]) => (problem ? `${cell} does not count yet: ${problem}` : [])),
  ...(pasteProblem.value ? [asSentence(pasteProblem.value)] : []),
])
const textOf = (event: Event): string => (event.target as HTMLInputElement).value
watch(
  () => grid,
  () => {
    pasteProblem.value = undefined
    const shown = (cell: string): boolean =>
      grid.rows.some((_, row) => grid.days.some((_, column) => keyOf(row, column) === cell))
    for (const [cell, { problem }] of drafts) if (!problem || !shown(cell)) drafts.delete(cell)
  },
)

function commit(row: number, column: number, event: Event): void {
  const text = textOf(event)
  const problem = tryEdit(() => grid.withTexts([{ row, day: grid.days[column], text }]))
  if (problem) drafts.set(keyOf(row, column), { text, problem })
  else drafts.delete(keyOf(row, column))
}

function paste(row: number, column: number, event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? ''
  if (!/\t|\n./.test(text)) return
  event.preventDefault()
  drafts.delete(keyOf(row, column))
  pasteProblem.value = tryEdit(() => pasteIntoGrid(grid, row, column, text, near))
}

/** As in a spreadsheet. Left and right move within the text until they reach its end. */
function move(event: KeyboardEvent): void {
  const field = event.target as HTMLInputElement
  const width = grid.days.length
  const step = {
    ArrowLeft: field.selectionStart === 0 ? -1 : 0,
    ArrowRight: field.selectionEnd === field.value.length ? 1 : 0,
    ArrowUp: -width,
    ArrowDown: width,
    Enter: width,
  }[event.key]
  const fields = [...(event.currentTarget as Element).querySelectorAll('input')]
  const next = step && !event.shiftKey ? fields[fields.indexOf(field) + step] : undefined
  if (!next) return
  event.preventDefault()
  next.focus()
}
</script>

<template>
  <div class="scroll frame">
    <div
      class="grid"
      role="group"
      :aria-label="label"
      :style="{ gridTemplateColumns: columns }"
      @keydown="move"
    >
      <span class="name corner" />
      <span v-for="heading in headings" :key="heading" class="day muted"
        >{{ heading.slice(0, 3) }}<br />{{ heading.split(' ')[1] }}</span
      >
      <template v-for="({ name, texts }, row) in rows" :key="row">
        <span class="name clip">{{ name }}</span>
        <input
          v-for="(text, column) in texts"
          :key="grid.days[column]"
          :class="{ weekend: headings[column].startsWith('S') }"
          :value="drafts.get(keyOf(row, column))?.text ?? text"
          :placeholder="grid.hintAt?.(row, grid.days[column])"
          :tabindex="row + column === 0 ? 0 : -1"
          :aria-label="keyOf(row, column)"
          :aria-invalid="!!drafts.get(keyOf(row, column))?.problem"
          spellcheck="false"
          @focus="($event.target as HTMLInputElement).select()"
          @input="drafts.set(keyOf(row, column), { text: textOf($event) })"
          @change="commit(row, column, $event)"
          @paste="paste(row, column, $event)"
        />
      </template>
    </div>
  </div>
  <p v-for="problem in problems" :key="problem" class="error" role="alert">{{ problem }}.</p>
  <button v-if="rows.length < grid.rows.length" class="button quiet" @click="shownCount += PAGE_CELLS">
    Show more of {{ grid.rows.length }}
  </button>
</template>

<style scoped>
.frame.scroll {
  flex-shrink: 1;
  min-height: 56px;
  isolation: isolate;
}
.grid {
  display: grid;
  width: max-content;
  gap: 2px;
  padding: 0 2px 2px 0;
}
.day,
.corner {
  position: sticky;
  top: 0;
  background: var(--page);
  box-shadow: 2px 0 var(--page);
}
.corner {
  z-index: 1;
}
.day {
  font-size: 10.5px;
  line-height: 1.25;
  text-align: center;
}
.name {
  position: sticky;
  left: 0;
  background: var(--page);
  box-shadow: 0 2px var(--page);
  max-width: 150px;
  padding-right: 8px;
  line-height: 26px;
}
input {
  width: 100%;
  min-width: 0;
  height: 26px;
  padding: 0 2px;
  border: 1px solid var(--line);
  border-radius: 5px;
  background: var(--surface);
  color: inherit;
  font: inherit;
  font-size: 12.5px;
  text-align: center;
  scroll-margin: 30px 0 0 150px;
}
input::placeholder {
  color: var(--muted);
}
.weekend {
  background: var(--sunken);
}
input[aria-invalid='true'] {
  border-color: var(--bad);
  background: var(--bad-soft);
}
</style>
