<script setup lang="ts">
import { computed } from 'vue'
import type { Solution, Value } from '@engine/window/jobs'
import type { GridPicture } from '@engine/window/puzzles'
import GridView from '../puzzle/pictures/GridView.vue'

const MAX_CELLS = 2500
const MAX_THUMBNAIL_TEXT = 400

const { solution, names, against } = defineProps<{
  solution: Solution
  names: readonly string[] /** What differs from its text is marked. */
  against?: Solution
}>()
const textOf = (value: Value): string =>
  Array.isArray(value)
    ? `{${value.map(textOf)}}`
    : typeof value === 'object'
      ? JSON.stringify(value)
      : String(value)

/** Words and numbers stand at the odd places. */
const piecesOf = ({ text = '' }: Solution): string[] =>
  text.slice(0, MAX_THUMBNAIL_TEXT).split(/([\p{L}\d_-]+)/u)
const pieces = computed(() => {
  const others = against && piecesOf(against)
  return (
    others &&
    piecesOf(solution).map((text, place) => ({ text, differs: place % 2 === 1 && text !== others[place] }))
  )
})

const grids = computed(() =>
  names.flatMap((name, place) => {
    const value = solution.values[place]
    if (!Array.isArray(value) || value.length === 0 || value.flat().length > MAX_CELLS) return []
    const rows = value.every(Array.isArray) ? value : [value]
    const picture: GridPicture = {
      kind: 'grid',
      cells: rows.map((row) => row.map((cell: Value) => ({ text: textOf(cell) }))),
    }
    return { name, picture }
  }),
)
</script>

<template>
  <div class="stack">
    <pre
      v-if="pieces"
    ><span v-for="({ text, differs }, place) in pieces" :key="place" :class="{ differs }">{{ text }}</span></pre>
    <pre v-else class="card">{{ solution.text }}</pre>
    <div v-for="{ name, picture } in grids" :key="name" class="scroll">
      <h3 class="mono">{{ name }}</h3>
      <GridView :picture :cell-size="30" />
    </div>
  </div>
</template>

<style scoped>
.differs {
  border-radius: 2px;
  outline: 1px solid var(--accent);
  background: var(--accent-soft);
}
</style>
