<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import type { TrailEntry } from '@engine/window/logic'
import type { Show } from './replay'

const { trail } = defineProps<{ trail: TrailEntry[]; show: Show; hasLevels: boolean }>()
const pane = useTemplateRef('pane')
const entries = computed(() =>
  trail.map((entry, place) => ({ ...entry, opensLevel: entry.level !== trail[place - 1]?.level })),
)
watch(entries, () => pane.value?.scrollTo({ top: pane.value.scrollHeight }), { flush: 'post' })
</script>

<template>
  <div ref="pane" class="trail row wrap scroll" tabindex="0" role="group" aria-label="Values so far">
    <span v-for="{ literal, level, reason, opensLevel } in entries" :key="literal" class="row entry">
      <span v-if="opensLevel" class="muted small">{{ hasLevels ? `Level ${level}` : 'True' }}</span>
      <span class="chip mono" :class="{ decided: reason === undefined }">{{ show(literal) }}</span>
    </span>
  </div>
</template>

<style scoped>
.trail {
  align-content: start;
  height: 74px;
}
.entry {
  gap: 5px;
}
.decided {
  background: var(--accent-soft);
  font-weight: 700;
}
</style>
