<script setup lang="ts">
import type { GraphNode } from '@vue-flow/core'
import { computed } from 'vue'
import { route, terminalOf, type Part } from '@engine/window/circuits'
import { useCanvas } from './context'
import { pathThrough, type LaidPart, type LaidWire } from './sheet-layout'

const { laid, sourceNode, targetNode } = defineProps<{
  laid: LaidWire
  sourceNode: GraphNode<LaidPart>
  targetNode: GraphNode<LaidPart>
  isSelected?: boolean
}>()
const canvas = useCanvas()
const value = computed(() => canvas.valueAt(laid.wire.to) ?? canvas.valueAt(laid.wire.from))

/** During a drag, a part is where its node is and not yet where the document says. */
const dragged = ({ position, data: { part, extent } }: GraphNode<LaidPart>): Part => ({
  ...part,
  x: position.x - extent.left,
  y: position.y - extent.top,
})

const path = computed(() => {
  if (!sourceNode.dragging && !targetNode.dragging) return pathThrough(laid.points)
  return pathThrough(
    route(terminalOf(dragged(sourceNode), laid.from.pin), terminalOf(dragged(targetNode), laid.to.pin)),
  )
})
</script>

<template>
  <path
    class="wire"
    :class="{ on: value, open: value === undefined, bus: laid.from.pin.width > 1, selected: isSelected }"
    :d="path"
  />
  <path class="reach" :d="path"
    ><title>{{ value ?? 'no value' }}</title></path
  >
</template>

<style scoped>
path {
  fill: none;
  stroke-linejoin: round;
}
.wire {
  stroke: var(--wire);
  stroke-width: 1.6;
}
.on {
  stroke: var(--wire-on);
  stroke-width: 2.6;
}
.bus {
  stroke-width: 3.4;
}
.open {
  stroke-dasharray: 4 3;
}
.selected {
  stroke: var(--accent);
  stroke-width: 3.4;
}
.reach {
  stroke: transparent;
  stroke-width: 9;
}
</style>
