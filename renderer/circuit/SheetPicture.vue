<script setup lang="ts">
import { computed } from 'vue'
import { boundsOf, routeSheet, sheetOf, type Drawing, type Level, type Part } from '@engine/window/circuits'
import NetLines from './NetLines.vue'
import PartSymbol from './PartSymbol.vue'

const MARGIN = 20

/** Without `shownBy` the ports are blank and the displays dark. */
const { drawing, circuit } = defineProps<{
  drawing: Drawing
  circuit: string
  shownBy?: (part: Part) => Level | undefined
}>()
const sheet = computed(() => sheetOf(drawing, circuit) ?? drawing.circuits[0])
const routing = computed(() => routeSheet(sheet.value, drawing))
const viewBox = computed(() => {
  const { left = 0, top = 0, right = 0, bottom = 0 } = boundsOf(routing.value) ?? {}
  return `${left - MARGIN} ${top - MARGIN} ${right - left + 2 * MARGIN} ${bottom - top + 2 * MARGIN}`
})
</script>

<template>
  <svg :viewBox role="img" :aria-label="sheet.name">
    <NetLines v-for="(net, index) in routing.nets" :key="index" :net />
    <PartSymbol
      v-for="placed in routing.parts"
      :key="placed.part.id"
      :placed
      :label="routing.labels.get(placed.part)"
      :value="shownBy?.(placed.part)"
    />
  </svg>
</template>
