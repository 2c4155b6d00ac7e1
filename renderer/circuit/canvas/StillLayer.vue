<script setup lang="ts">
import { computed } from 'vue'
import { wireKey, type Routing } from '@engine/window/circuits'
import CanvasNet from './CanvasNet.vue'
import CanvasPart from './CanvasPart.vue'
import type { Lifted } from './gestures/gesture'
import { backToFront } from './hit'

/** Everything that a drag leaves where it is. It is not drawn again while the drag lasts. */
const { routing, lifted } = defineProps<{
  routing: Routing
  lifted?: Lifted
  selected: ReadonlySet<string>
  idPrefix: string
}>()
const away = computed(() => new Set<unknown>(lifted && [...lifted.parts, ...lifted.carried, ...lifted.tied]))
</script>

<template>
  <CanvasNet
    v-for="net in routing.nets.filter((one) => !away.has(one))"
    :key="wireKey(net.wires[0].wire)"
    :net
  />
  <CanvasPart
    v-for="placed in backToFront(routing.parts.filter((one) => !away.has(one)))"
    :id="idPrefix + placed.part.id"
    :key="placed.part.id"
    :placed
    :label="routing.labels.get(placed.part)"
    :is-selected="selected.has(placed.part.id)"
  />
  <path
    v-for="[x, y] in routing.clashes"
    :key="`${x},${y}`"
    class="clash"
    :d="`M${x - 5},${y - 5}l10,10m0,-10l-10,10`"
  />
</template>

<style scoped>
.clash {
  stroke: var(--warn);
  stroke-width: 2.4;
  stroke-linecap: round;
}
</style>
