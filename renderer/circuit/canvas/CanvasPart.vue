<script setup lang="ts">
import { computed } from 'vue'
import { describePart, type Label, type Placed } from '@engine/window/circuits'
import { useCanvas, useCircuit } from '../context'
import PartSymbol from '../PartSymbol.vue'

const { placed } = defineProps<{ placed: Placed; label?: Label; isSelected: boolean }>()
const { tab } = useCircuit()
const canvas = useCanvas()
const name = computed(() => describePart(placed.part, tab.content))
const faults = computed(() => canvas.faultsOf(placed.part.id))
const mark = computed(() => canvas.markOf(placed.part))
const value = computed(() => canvas.shownBy(placed.part))
</script>

<template>
  <g
    class="part"
    :class="[mark, { selected: isSelected, faulty: faults.some(({ pin }) => !pin) }]"
    role="img"
    :aria-label="name"
    :data-id="placed.part.id"
  >
    <PartSymbol :placed :label :value />
    <circle
      v-for="{ ref, at } in placed.terminals"
      :key="ref.pin"
      class="pin"
      :class="{ faulty: faults.some(({ pin }) => pin === ref.pin) }"
      :data-pin="ref.pin"
      :cx="at[0]"
      :cy="at[1]"
      r="3.5"
    />
    <g
      v-if="mark === 'suspect' || mark === 'differs'"
      class="badge"
      :transform="`translate(${placed.body.right},${placed.body.top - 4})`"
    >
      <circle r="7.5" />
      <text>{{ mark === 'suspect' ? '?' : '≠' }}</text>
    </g>
  </g>
</template>

<style scoped>
.suspect {
  --part-fill: var(--warn-soft);
  --part-line: var(--warn);
}
.differs,
.part.faulty {
  --part-fill: var(--bad-soft);
  --part-line: var(--bad);
}
.lit {
  --part-fill: var(--accent-soft);
}
.selected {
  --part-line: var(--accent);
  --part-fill: var(--accent-soft);
}
.pin {
  fill: none;
}
.pin.faulty {
  fill: var(--surface);
  stroke: var(--bad);
  stroke-width: 1.4;
}
.badge circle {
  fill: var(--part-line);
}
.badge text {
  fill: var(--surface);
  font-size: 11px;
  font-weight: 700;
  text-anchor: middle;
  dominant-baseline: central;
}
</style>
