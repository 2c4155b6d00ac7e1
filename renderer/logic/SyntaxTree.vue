<script setup lang="ts">
import { computed } from 'vue'
import type { Formula } from '@engine/window/logic'
import GraphView from '../ui/graph/GraphView.vue'
import { syntaxTree } from './graphs/syntax-tree'

const { formula, valuation } = defineProps<{ formula: Formula; valuation?: ReadonlyMap<string, boolean> }>()
const graph = computed(() => syntaxTree(formula, valuation))
</script>

<template>
  <GraphView v-if="graph" :graph label="Syntax tree" />
  <p v-else class="muted">The syntax tree is too large to draw.</p>
</template>
