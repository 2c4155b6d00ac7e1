<script setup lang="ts">
import type { Inference } from '@engine/window/logic'
import GraphView from '../ui/graph/GraphView.vue'
import { resolutionGraph } from './graphs/resolution-graph'

defineProps<{ steps: Inference[] }>()
</script>

<template>
  <p class="muted">
    A proof to read, by resolution. A clause with no arrow into it comes from the problem, and any other
    follows from two above it.
  </p>
  <GraphView :graph="resolutionGraph(steps)" label="A refutation by resolution" />
</template>
