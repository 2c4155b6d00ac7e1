<script setup lang="ts">
import { Handle, Position } from '@vue-flow/core'
import { computed } from 'vue'
import { turned } from '@engine/window/circuits'
import { asSentence } from '../results/verdict'
import { useCanvas } from './context'
import PartSymbol from './PartSymbol.vue'
import type { LaidPart } from './sheet-layout'
import { isRound } from './symbols'

const { laid } = defineProps<{ laid: LaidPart; isSelected: boolean }>()
const canvas = useCanvas()
const faults = computed(() => canvas.faultsOf(laid.part.id))
const mark = computed(() => canvas.markOf(laid.part))
const value = computed(() =>
  laid.part.kind === 'input' || (isRound(laid.part) && laid.shape.pins.length === 1)
    ? canvas.valueAt({ part: laid.part.id, pin: laid.shape.pins[0].name })
    : undefined,
)
const size = computed(() => ({
  width: laid.extent.right - laid.extent.left,
  height: laid.extent.bottom - laid.extent.top,
}))
const pins = computed(() =>
  laid.shape.pins.map(({ name, at, caption }) => {
    const [x, y] = turned(at, laid.part.turns)
    return { name, caption, style: { left: `${x - laid.extent.left}px`, top: `${y - laid.extent.top}px` } }
  }),
)
</script>

<template>
  <div
    class="part"
    :class="[mark, { selected: isSelected, faulty: faults.some(({ pin }) => !pin) }]"
    :title="faults.map(({ message }) => asSentence(message)).join('\n') || undefined"
  >
    <svg v-bind="size" aria-hidden="true">
      <PartSymbol
        :transform="`translate(${-laid.extent.left},${-laid.extent.top})`"
        :part="laid.part"
        :shape="laid.shape"
        :value
      />
    </svg>
    <Handle
      v-for="{ name, caption, style } in pins"
      :id="name"
      :key="name"
      type="source"
      :position="Position.Left"
      :style
      :title="caption"
      :class="{ faulty: faults.some(({ pin }) => pin === name) }"
    />
    <span v-if="mark === 'suspect' || mark === 'differs'" class="badge">{{
      mark === 'suspect' ? '?' : '≠'
    }}</span>
  </div>
</template>

<style scoped>
svg {
  display: block;
  overflow: visible;
}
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
.vue-flow__handle {
  width: 12px;
  height: 12px;
  border-radius: 50%;
  transform: translate(-50%, -50%);
}
.part:hover .vue-flow__handle,
.vue-flow__handle.connecting {
  border: 2px solid var(--accent);
  background: var(--surface);
}
.vue-flow__handle.faulty {
  border: 2px dotted var(--bad);
  background: var(--bad-soft);
}
.badge {
  position: absolute;
  top: -15px;
  right: 0;
  width: 15px;
  border-radius: 50%;
  background: var(--part-line);
  color: var(--surface);
  font-size: 11px;
  font-weight: 700;
  line-height: 15px;
  text-align: center;
}
</style>
