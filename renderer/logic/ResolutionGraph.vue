<script setup lang="ts">
import { computed } from 'vue'
import type { Inference } from '@engine/window/logic'
import { inColumns, type Diagram } from './diagram'
import DiagramView from './DiagramView.vue'

const { steps } = defineProps<{ steps: Inference[] }>()

const diagram = computed((): Diagram => {
  const depths: number[] = []
  for (const { parents } of steps) depths.push(Math.max(-1, ...parents.map((parent) => depths[parent])) + 1)
  return {
    nodes: inColumns(
      steps.map(({ clause, parents }, id) => ({
        id,
        text: clause,
        column: depths[id],
        tone: id === steps.length - 1 ? 'bad' : parents.length > 0 ? 'accent' : undefined,
      })),
    ),
    edges: steps.flatMap(({ parents }, to) => parents.map((from) => ({ from, to }))),
  }
})
</script>

<template>
  <DiagramView :diagram label="A refutation by resolution" has-arrows />
</template>
