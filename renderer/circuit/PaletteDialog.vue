<script setup lang="ts">
import { computed, nextTick, ref, useId, watch } from 'vue'
import { searchPalette, type PaletteEntry } from '@engine/window/circuits'
import ModalDialog from '../ui/ModalDialog.vue'
import PartPicture from './PartPicture.vue'

const TITLE = 'Insert a part'
const COLUMNS = 8

const { entries, initial, add } = defineProps<{
  entries: PaletteEntry[]
  initial: string
  add: (entry: PaletteEntry) => void
}>()
const emit = defineEmits<{ close: [] }>()
const id = useId()
const query = ref(initial)
const position = ref(0)

/** Groups come in the order of their best matches, so the best of all is first. */
const groups = computed(() => {
  const matches = searchPalette(entries, query.value)
  return [...new Set(matches.map(({ group }) => group))].map((name) => ({
    name,
    members: matches.filter(({ group }) => group === name),
  }))
})
const shown = computed(() => groups.value.flatMap(({ members }) => members))
const rows = computed(() =>
  groups.value.flatMap(({ members }) =>
    members.flatMap((_, i) => (i % COLUMNS === 0 ? [members.slice(i, i + COLUMNS)] : [])),
  ),
)
const current = computed(() => shown.value.at(position.value))
const idOf = (entry: PaletteEntry): string => `${id}-${shown.value.indexOf(entry)}`
watch(query, () => (position.value = 0))
watch(
  current,
  (entry) => entry && document.getElementById(idOf(entry))?.scrollIntoView({ block: 'nearest' }),
  {
    flush: 'post',
  },
)

function moveAlong(step: number): void {
  position.value = (position.value + step + shown.value.length) % shown.value.length || 0
}

function moveDown(step: number): void {
  const entry = current.value
  if (!entry) return
  const row = rows.value.findIndex((members) => members.includes(entry))
  const next = rows.value[(row + step + rows.value.length) % rows.value.length]
  position.value = shown.value.indexOf(next[Math.min(rows.value[row].indexOf(entry), next.length - 1)])
}

function choose(entry: PaletteEntry | undefined): void {
  if (!entry) return
  emit('close')
  // The canvas can take the focus only once the dialog is gone.
  void nextTick(() => add(entry))
}
</script>

<template>
  <ModalDialog :title="TITLE" :width="820" @close="emit('close')">
    <input
      v-model="query"
      class="field"
      role="combobox"
      aria-expanded="true"
      :aria-label="TITLE"
      :aria-controls="id"
      :aria-activedescendant="current && idOf(current)"
      placeholder="Search, such as mux, dff or inverter"
      @keydown.right.exact.prevent="moveAlong(1)"
      @keydown.left.exact.prevent="moveAlong(-1)"
      @keydown.down.prevent="moveDown(1)"
      @keydown.up.prevent="moveDown(-1)"
      @keydown.enter.prevent="choose(current)"
    />
    <div :id class="scroll list" role="listbox" tabindex="-1" :aria-label="TITLE">
      <div v-for="{ name, members } in groups" :key="name" class="group" role="group" :aria-label="name">
        <div class="muted small heading" aria-hidden="true">{{ name }}</div>
        <div
          v-for="entry in members"
          :id="idOf(entry)"
          :key="entry.title"
          class="tile"
          role="option"
          :aria-selected="entry === current"
          @click="choose(entry)"
        >
          <PartPicture :entry />{{ entry.title }}
        </div>
      </div>
    </div>
    <p v-if="!current" class="muted">No part matches.</p>
  </ModalDialog>
</template>

<style scoped>
.list {
  max-height: calc(80vh - 130px);
}
.group {
  display: grid;
  grid-template-columns: repeat(v-bind(COLUMNS), minmax(0, 1fr));
  gap: 2px;
  padding-bottom: 8px;
}
.heading {
  grid-column: 1 / -1;
  font-weight: 600;
}
.tile {
  padding: 6px 2px 4px;
  border-radius: var(--radius);
  font-size: 12px;
  line-height: 1.25;
  text-align: center;
  overflow-wrap: anywhere;
  scroll-margin-top: 24px;
  cursor: pointer;
}
.tile:hover {
  background: var(--sunken);
}
.tile[aria-selected='true'] {
  background: var(--accent-soft);
  box-shadow: inset 0 0 0 1.5px var(--accent);
}
.tile svg {
  display: block;
  width: 72px;
  max-width: 100%;
  height: 46px;
  margin: 0 auto 3px;
}
</style>
