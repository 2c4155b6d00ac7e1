<script setup lang="ts">
import { computed } from 'vue'
import type { Solution, Value } from '@engine/window/jobs'
import type { GridPicture } from '@engine/window/puzzles'
import GridView from '../puzzle/pictures/GridView.vue'

const MAX_CELLS = 2500

const { solution, names } = defineProps<{ solution: Solution; names: readonly string[] }>()
const textOf = (value: Value): string =>
  Array.isArray(value)
    ? `{${value.map(textOf)}}`
    : typeof value === 'object'
      ? JSON.stringify(value)
      : String(value)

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
    <pre :class="{ card: names.length > 0 }">{{ solution.text }}</pre>
    <div v-for="{ name, picture } in grids" :key="name" class="scroll">
      <h3 class="mono">{{ name }}</h3>
      <GridView :picture :cell-size="30" />
    </div>
  </div>
</template>
