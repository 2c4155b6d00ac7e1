<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { partTypes, place } from '@engine/window/circuits'
import { PART_DATA, type PaletteEntry } from './palette'
import PartSymbol from './PartSymbol.vue'

const { entries } = defineProps<{ entries: PaletteEntry[] }>()
const emit = defineEmits<{ add: [entry: PaletteEntry]; search: [] }>()

const common = entries
  .filter(({ group, kind }) => group === 'Ports' || (group === 'Gates' && kind !== 'buffer'))
  .map((entry) => {
    const part = { ...partTypes[entry.kind].initial, kind: entry.kind, id: '', x: 0, y: 0 }
    const placed = place(part, { circuits: [] })
    // All are drawn at one scale, unless a box is too large for it.
    const { right, bottom } = placed.extent
    const [x, y] = [Math.max(42, right + 2), Math.max(23, bottom + 2)]
    return { entry, placed, viewBox: `${-x} ${-y} ${2 * x} ${2 * y}` }
  })
</script>

<template>
  <div class="bar" role="toolbar" aria-label="Parts">
    <button
      v-for="{ entry, placed, viewBox } in common"
      :key="entry.kind"
      class="entry"
      draggable="true"
      :title="`Click or drag to add: ${entry.title}`"
      @click="emit('add', entry)"
      @dragstart="$event.dataTransfer?.setData(PART_DATA, JSON.stringify(entry))"
    >
      <svg :viewBox="viewBox" aria-hidden="true"><PartSymbol :placed /></svg>{{ entry.title }}
    </button>
    <button class="button quiet" @click="emit('search')"><Plus />More parts</button>
    <span class="grow" />
    <slot />
  </div>
</template>

<style scoped>
.bar {
  gap: 0;
  padding-block: 3px;
  overflow-x: auto;
}
.entry {
  display: flex;
  flex: none;
  flex-direction: column;
  align-items: center;
  width: 56px;
  padding: 3px 0 1px;
  border-radius: var(--radius);
  color: var(--muted);
  font-size: 11px;
  cursor: grab;
}
.entry:hover {
  background: var(--sunken);
}
.entry svg {
  width: 46px;
  height: 25px;
}
.entry :deep(path),
.entry :deep(circle) {
  stroke-width: 2.6;
}
</style>
