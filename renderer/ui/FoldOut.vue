<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { ref } from 'vue'

const { open = false } = defineProps<{ title: string; open?: boolean }>()
const isOpen = ref(open)
</script>

<template>
  <section class="fold stack">
    <button class="row" :aria-expanded="isOpen" @click="isOpen = !isOpen"><ChevronRight />{{ title }}</button>
    <slot v-if="isOpen" />
  </section>
</template>

<style scoped>
.fold {
  padding-top: 10px;
  border-top: 1px solid var(--line);
}
button {
  gap: 4px;
  color: var(--muted);
  font-weight: 550;
}
[aria-expanded='true'] svg {
  rotate: 90deg;
}
</style>
