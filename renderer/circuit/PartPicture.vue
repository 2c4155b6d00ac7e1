<script setup lang="ts">
import { computed } from 'vue'
import { faceOf, isBoxed, partTypes, place, type Face, type PaletteEntry } from '@engine/window/circuits'
import { useCircuit } from './context'
import PartSymbol from './PartSymbol.vue'

/** Displays are lit, to be known at a glance. */
const SAMPLES: Partial<Record<Face, bigint>> = { lamp: 1n, segments: 0b1101101n, digit: 0xan }

const { entry } = defineProps<{ entry: PaletteEntry }>()
const { tab } = useCircuit()
const picture = computed(() => {
  const { kind, circuit, settings } = entry
  const part = { ...partTypes[kind].initial, ...settings, kind, circuit, id: '', x: 0, y: 0 }
  const placed = place(part, circuit === undefined ? { circuits: [] } : tab.content)
  const face = faceOf(part)
  // All are drawn at one scale, unless a box is too large for it.
  const { right, bottom } = placed.extent
  const [x, y] = [Math.max(42, right + 2), Math.max(23, bottom + 2)]
  // A chip is too narrow here for its number, which its title gives.
  const signSize = entry.group === 'Chips' ? 0 : Math.max(x / 3.4, y / 2.2)
  return {
    placed,
    label: kind === 'note' ? placed.labels[0] : undefined,
    value: kind === 'probe' ? 0n : face && SAMPLES[face],
    signSize: isBoxed(part) ? `${signSize}px` : undefined,
    viewBox: `${-x} ${-y} ${2 * x} ${2 * y}`,
  }
})
</script>

<template>
  <svg
    :viewBox="picture.viewBox"
    :class="{ boxed: picture.signSize }"
    :style="{ '--sign-size': picture.signSize }"
    aria-hidden="true"
  >
    <PartSymbol :placed="picture.placed" :label="picture.label" :value="picture.value" />
  </svg>
</template>

<style scoped>
svg :deep(.outline),
svg :deep(.lines),
svg :deep(.stub) {
  stroke-width: 1.4px;
  vector-effect: non-scaling-stroke;
}
/* The names of pins are too small to read here, so a box shows only its sign. */
.boxed :deep(.pin) {
  display: none;
}
.boxed :deep(text.name) {
  font-size: var(--sign-size);
}
</style>
