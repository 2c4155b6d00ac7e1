<script setup lang="ts">
import { computed } from 'vue'
import { wireKey, type Routing } from '@engine/window/circuits'
import { pathThrough, rectOf } from '../svg-paths'
import CanvasNet from './CanvasNet.vue'
import CanvasPart from './CanvasPart.vue'
import type { Sketch } from './gestures/gesture'
import type { Hit } from './hit'

/** What follows the pointer: highlights, and the sketch of the gesture under way. */
const { routing, hovered, selectedWires } = defineProps<{
  routing: Routing
  sketch: Sketch
  hovered?: Hit
  selectedWires: ReadonlySet<string>
}>()
const chosen = computed(() =>
  selectedWires.size === 0
    ? ''
    : pathThrough(
        ...routing.nets.flatMap(({ wires }) =>
          wires.flatMap(({ wire, path, from, to }) =>
            selectedWires.has(wireKey(wire)) ? [path ?? [from.at, to.at]] : [],
          ),
        ),
      ),
)
const handles = computed(() => (hovered && 'placed' in hovered ? hovered.placed.terminals : []))
</script>

<template>
  <path v-if="hovered?.on === 'wire'" class="glow" :d="pathThrough(...hovered.net.stretches)" />
  <path v-if="chosen && !sketch.drag" class="chosen" :d="chosen" />
  <circle
    v-for="terminal in handles"
    :key="terminal.ref.pin"
    class="handle"
    :class="{ full: hovered?.on === 'pin' && hovered.terminal === terminal }"
    :cx="terminal.at[0]"
    :cy="terminal.at[1]"
    r="4"
  />
  <template v-if="sketch.drag">
    <path class="guide" :d="pathThrough(...sketch.drag.guides)" />
    <CanvasNet v-for="(net, index) in sketch.drag.nets" :key="index" :net />
    <g :transform="`translate(${sketch.drag.shift})`">
      <CanvasNet v-for="(net, index) in sketch.drag.lifted.carried" :key="index" :net />
      <CanvasPart
        v-for="placed in sketch.drag.lifted.parts"
        :key="placed.part.id"
        :placed
        :label="routing.labels.get(placed.part)"
        is-selected
      />
    </g>
  </template>
  <path
    v-if="sketch.line"
    class="loose"
    :class="{ refused: sketch.objection }"
    :d="pathThrough(sketch.line)"
  />
  <circle v-if="sketch.target" class="handle full" :cx="sketch.target[0]" :cy="sketch.target[1]" r="4.5" />
  <rect v-if="sketch.box" class="box" v-bind="rectOf(sketch.box)" />
</template>

<style scoped>
path,
circle,
rect {
  fill: none;
  stroke: var(--accent);
  stroke-width: 1.6;
  stroke-linecap: round;
  stroke-linejoin: round;
}
.glow {
  stroke-width: 8;
  opacity: 0.22;
}
.chosen {
  stroke-width: 3.4;
}
/* Filled, as a hollow circle on a pin means an inverter. */
.handle {
  fill: var(--accent);
  stroke: none;
  opacity: 0.4;
}
.full {
  opacity: 1;
}
.loose {
  stroke-width: 2;
  stroke-dasharray: 5 5;
}
.refused {
  stroke: var(--bad);
}
.guide,
.box {
  stroke-width: 1;
  stroke-dasharray: 4 4;
  vector-effect: non-scaling-stroke;
}
.box {
  fill: var(--accent);
  fill-opacity: 0.06;
}
</style>
