<script setup lang="ts">
import { computed } from 'vue'
import type { General } from '@engine/window/general'

const { puzzle } = defineProps<{ puzzle: General }>()
const set = computed(() => puzzle.sets.at(0)?.name ?? 'Trip')
</script>

<template>
  <p class="muted small">
    For one variable for each member of a set, name it <code>go for each {{ set }}</code> or
    <code>go[{{ set }}]</code>. With the values <code>yes, no</code> it counts as 1 or 0.
  </p>
</template>
