<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Cell } from '@engine/window/jobs'
import { readable } from '@engine/window/plans'
import VirtualRows from '../../ui/VirtualRows.vue'

const { cells } = defineProps<{ cells: readonly Cell[] }>()
const query = ref('')
const matches = computed(() => {
  const words = query.value.toLowerCase().split(/\s+/)
  return cells.filter(({ name }) => words.every((word) => readable(name).toLowerCase().includes(word)))
})
</script>

<template>
  <div class="stack">
    <input
      v-model="query"
      class="field"
      type="search"
      aria-label="Search by name"
      placeholder="Type to search"
    />
    <slot name="above" :matches />
    <p v-if="matches.length === 0" class="muted rows">Nothing matches.</p>
    <VirtualRows v-else class="rows" label="Variables" :count="matches.length" :row-height="30">
      <template #default="{ index }"><slot :cell="matches[index]" /></template>
    </VirtualRows>
  </div>
</template>

<style scoped>
.rows {
  height: 270px;
}
</style>
