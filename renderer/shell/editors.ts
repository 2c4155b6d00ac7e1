import { defineAsyncComponent, type Component } from 'vue'
import type { KindName } from './kinds'

export const editors: Record<KindName, Component> = {
  circuit: defineAsyncComponent(() => import('../circuit/CircuitEditor.vue')),
  table: defineAsyncComponent(() => import('../analysis/TableEditor.vue')),
  puzzle: defineAsyncComponent(() => import('../puzzle/PuzzleEditor.vue')),
  logic: defineAsyncComponent(() => import('../logic/LogicEditor.vue')),
  model: defineAsyncComponent(() => import('../model/ModelEditor.vue')),
  verilog: defineAsyncComponent(() => import('../verilog/VerilogEditor.vue')),
  data: defineAsyncComponent(() => import('../model/DataEditor.vue')),
  batch: defineAsyncComponent(() => import('../circuit/BatchCheck.vue')),
}
