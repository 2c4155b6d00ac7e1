<script setup lang="ts">
import { computed } from 'vue'
import { boxAround, sheetOf, type Drawing, type Point } from '@engine/window/circuits'
import PartSymbol from './PartSymbol.vue'
import { layOut, pathThrough } from './sheet-layout'

const { drawing, circuit } = defineProps<{ drawing: Drawing; circuit: string }>()
const sheet = computed(() => sheetOf(drawing, circuit) ?? drawing.circuits[0])
const layout = computed(() => layOut(sheet.value, drawing))

const viewBox = computed(() => {
  const corners = layout.value.parts.flatMap(({ part: { x, y, label = '' }, extent }): Point[] => [
    [x + extent.left - 8 * label.length, y + extent.top],
    [x + extent.right + 8 * label.length, y + extent.bottom],
  ])
  const { left, top, right, bottom } = boxAround([
    ...(corners.length > 0 ? corners : [[0, 0] as Point]),
    ...layout.value.wires.flatMap(({ points }) => points),
  ])
  return `${left - 20} ${top - 20} ${right - left + 40} ${bottom - top + 40}`
})
</script>

<template>
  <svg :viewBox role="img" :aria-label="sheet.name">
    <path
      v-for="({ points, from }, index) in layout.wires"
      :key="index"
      :d="pathThrough(points)"
      :stroke-width="from.pin.width > 1 ? 3 : 1.6"
    />
    <circle v-for="({ at }, index) in layout.junctions" :key="index" :cx="at[0]" :cy="at[1]" r="3" />
    <PartSymbol
      v-for="{ part, shape } in layout.parts"
      :key="part.id"
      :transform="`translate(${part.x},${part.y})`"
      :part
      :shape
    />
  </svg>
</template>

<style scoped>
path {
  fill: none;
  stroke: var(--wire);
  stroke-linejoin: round;
}
circle {
  fill: var(--wire);
}
</style>
