<script setup lang="ts">
import type { Inference } from '@engine/window/logic'
import GraphView from '../ui/graph/GraphView.vue'
import { resolutionGraph } from './graphs/resolution-graph'

defineProps<{ steps: Inference[] }>()
</script>

<template>
  <GraphView :graph="resolutionGraph(steps)" label="A refutation by resolution" />
</template>
