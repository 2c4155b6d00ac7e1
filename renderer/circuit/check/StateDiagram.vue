<script setup lang="ts">
import { computed } from 'vue'
import type { StateTable } from '@engine/window/synthesis'
import GraphView from '../../ui/graph/GraphView.vue'
import { legendOf, stateGraph } from './state-graph'

const { table, present, isWide } = defineProps<{ table: StateTable; present?: number; isWide?: boolean }>()
const graph = computed(() => stateGraph(table, present, isWide))
const legend = computed(() => legendOf(table))
</script>

<template>
  <dl class="legend small">
    <dt>States</dt>
    <dd>{{ legend.state }}</dd>
    <dt>Arrows</dt>
    <dd>{{ legend.arrow || 'a tick' }}</dd>
    <dt>Outlined</dt>
    <dd>the present state</dd>
  </dl>
  <GraphView :class="{ large: isWide }" :graph label="Diagram of the states" />
</template>

<style scoped>
.legend {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 0 10px;
  margin: 0;
}
dt {
  color: var(--muted);
}
dd {
  margin: 0;
  overflow-wrap: anywhere;
}
.graph.large {
  max-height: calc(80vh - 140px);
}
</style>
