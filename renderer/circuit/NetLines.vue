<script setup lang="ts">
import { computed } from 'vue'
import type { RoutedNet } from '@engine/window/circuits'
import { pathThrough } from './svg-paths'

const DOT_RADIUS = 3.2

const { net } = defineProps<{ net: RoutedNet; state?: 'on' | 'open' | 'in-error' }>()
const line = computed(() => pathThrough(...net.stretches))
const dots = computed(() =>
  net.dots
    .map(([x, y]) => `M${x - DOT_RADIUS},${y}a1,1 0 0 0 ${2 * DOT_RADIUS},0a1,1 0 0 0 ${-2 * DOT_RADIUS},0`)
    .join(''),
)
/** A wire with no clean route goes straight from pin to pin, and looks like no real wire. */
const stranded = computed(() =>
  pathThrough(...net.wires.flatMap(({ path, from, to }) => (path ? [] : [[from.at, to.at]]))),
)
</script>

<template>
  <g class="net" :class="[state, { bus: net.wires[0]?.from.pin.width > 1 }]">
    <path class="line" :d="line" />
    <path v-if="dots" class="dots" :d="dots" />
    <path v-if="stranded" class="stranded" :d="stranded" />
  </g>
</template>

<style scoped>
.net {
  color: var(--wire);
}
.on {
  color: var(--wire-on);
}
.line {
  fill: none;
  stroke: currentColor;
  stroke-width: 1.6;
  stroke-linecap: round;
}
.on .line {
  stroke-width: 2.4;
}
.bus .line {
  stroke-width: 3.2;
}
.open .line {
  stroke-dasharray: 3 4;
}
.in-error {
  color: var(--bad);
}
.in-error .line {
  stroke-dasharray: 12 6;
}
.dots {
  fill: currentColor;
}
.bus .dots {
  stroke: currentColor;
  stroke-width: 2;
}
.stranded {
  fill: none;
  stroke: var(--warn);
  stroke-width: 1.6;
  stroke-dasharray: 0.1 4;
  stroke-linecap: round;
}
</style>
