<script setup lang="ts">
import { Info, X } from '@lucide/vue'
import { counted } from '@engine/window/words'
import IconButton from '../ui/IconButton.vue'

const MAX_SHOWN = 4

defineProps<{ notes: readonly string[]; canUndo: boolean }>()
defineEmits<{ undo: []; dismiss: [] }>()
</script>

<template>
  <div aria-live="polite">
    <section v-if="notes.length > 0" class="notes" aria-label="What else changed">
      <Info />
      <ul class="grow">
        <li v-for="(note, index) in notes.slice(0, MAX_SHOWN)" :key="index">{{ note }}</li>
        <li v-if="notes.length > MAX_SHOWN" class="muted">
          And {{ counted(notes.length - MAX_SHOWN, 'more change') }}.
        </li>
      </ul>
      <button v-if="canUndo" class="button" @click="$emit('undo')">Undo</button>
      <IconButton :icon="X" label="Dismiss" @click="$emit('dismiss')" />
    </section>
  </div>
</template>

<style scoped>
.notes {
  display: flex;
  align-items: flex-start;
  gap: 8px;
  padding: 8px 12px 8px 18px;
  border-top: 1px solid var(--line);
  background: var(--accent-soft);
  overflow-wrap: anywhere;
}
.notes > svg {
  margin-top: 7px;
  color: var(--accent);
}
ul {
  padding-block: 5px;
}
</style>
