<script setup lang="ts">
import { LayoutGrid } from '@lucide/vue'
import { PART_DATA, type PaletteEntry } from './palette'
import PartPicture from './PartPicture.vue'

const { entries } = defineProps<{ entries: PaletteEntry[] }>()
const emit = defineEmits<{ add: [entry: PaletteEntry]; search: [] }>()

const common = entries.filter(
  ({ group, kind }) => group === 'Ports' || (group === 'Gates' && kind !== 'buffer'),
)
</script>

<template>
  <div class="bar" role="toolbar" aria-label="Parts">
    <button
      v-for="entry in common"
      :key="entry.kind"
      class="entry"
      draggable="true"
      :title="`Click or drag to add: ${entry.title}`"
      @click="emit('add', entry)"
      @dragstart="$event.dataTransfer?.setData(PART_DATA, JSON.stringify(entry))"
    >
      <PartPicture :entry />{{ entry.title }}
    </button>
    <button class="entry more" @click="emit('search')"><LayoutGrid />More parts</button>
    <span class="end"><slot /></span>
  </div>
</template>

<style scoped>
.bar {
  flex-wrap: wrap;
  gap: 0;
  height: auto;
  padding-block: 3px;
}
.entry {
  display: flex;
  flex: 1 0 auto;
  flex-direction: column;
  align-items: center;
  max-width: 56px;
  padding: 3px 2px 1px;
  border-radius: var(--radius);
  color: var(--muted);
  font-size: 11px;
  white-space: nowrap;
  cursor: grab;
}
.entry:hover {
  background: var(--sunken);
}
.entry svg {
  width: 40px;
  height: 25px;
}
.more {
  max-width: 72px;
  color: var(--accent);
  cursor: pointer;
}
.more svg {
  width: 17px;
}
.end {
  display: flex;
  margin-left: auto;
}
</style>
