<script setup lang="ts">
import { computed } from 'vue'
import { boundsOf, type Routing } from '@engine/window/circuits'
import { rectOf } from '../svg-paths'
import type { Viewport } from './use-viewport'

const { routing, viewport } = defineProps<{ routing: Routing; viewport: Viewport }>()
const viewBox = computed(() => Object.values(rectOf(boundsOf(routing) ?? viewport.visible.value)).join(' '))
const bodies = computed(() =>
  routing.parts
    .map(({ body }) => `M${body.left},${body.top}H${body.right}V${body.bottom}H${body.left}z`)
    .join(''),
)

function look({ buttons, clientX, clientY, currentTarget }: PointerEvent): void {
  if (buttons === 0) return
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
    (currentTarget as SVGSVGElement).getScreenCTM()?.inverse(),
  )
  viewport.centreOn([x, y])
}
</script>

<template>
  <svg class="map" :viewBox aria-hidden="true" @pointerdown="look" @pointermove="look">
    <path :d="bodies" />
    <rect v-bind="rectOf(viewport.visible.value)" />
  </svg>
</template>

<style scoped>
.map {
  position: absolute;
  inset: 8px 8px auto auto;
  width: 120px;
  height: 80px;
  padding: 4px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  will-change: transform;
}
path {
  fill: var(--line-strong);
}
rect {
  fill: none;
  stroke: var(--accent);
  vector-effect: non-scaling-stroke;
}
</style>
