<script setup lang="ts">
import { computed } from 'vue'
import {
  evaluateAll,
  operandsOf,
  printFormula,
  subformulas,
  symbols,
  type Formula,
} from '@engine/window/logic'
import { treeDiagram } from './diagram'
import DiagramView from './DiagramView.vue'

const MAX_NODES = 200

const { formula, valuation } = defineProps<{ formula: Formula; valuation?: ReadonlyMap<string, boolean> }>()

const diagram = computed(() => {
  if (subformulas(formula).length > MAX_NODES) return undefined
  const values = valuation && evaluateAll(formula, (name) => valuation.get(name) === true)
  return treeDiagram(formula, operandsOf, (node) => ({
    text: 'operands' in node ? symbols[node.kind] : printFormula(node),
    tone: values?.get(node) ? 'good' : undefined,
    note: values && String(Number(values.get(node))),
  }))
})
</script>

<template>
  <DiagramView v-if="diagram" :diagram label="Syntax tree" />
</template>
