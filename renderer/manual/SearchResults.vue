<script setup lang="ts">
import type { Place } from './page'
import type { Hit } from './search'

defineProps<{ id: string; hits: Hit[]; position: number }>()
defineEmits<{ go: [place: Place] }>()
</script>

<template>
  <div class="scroll">
    <ul :id role="listbox" aria-label="Sections found">
      <li
        v-for="({ place, title, excerpt }, index) in hits"
        :id="`${id}-${index}`"
        :key="`${place.path}#${place.anchor}`"
        class="option"
        role="option"
        :aria-selected="index === position"
        @click="$emit('go', place)"
      >
        <h3>{{ title }}</h3>
        <p class="muted small">
          {{ excerpt.before }}<mark>{{ excerpt.word }}</mark
          >{{ excerpt.after }}
        </p>
      </li>
    </ul>
    <p v-if="hits.length === 0" class="muted padded">No section has all of these words. Try fewer.</p>
  </div>
</template>

<style scoped>
ul {
  margin: 0 8px;
}
.option {
  display: block;
  margin: 6px 0;
  overflow-wrap: anywhere;
}
mark {
  background: none;
  color: var(--text);
  font-weight: 650;
}
</style>
