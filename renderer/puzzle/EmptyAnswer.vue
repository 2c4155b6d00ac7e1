<script setup lang="ts">
import { PencilLine } from '@lucide/vue'

/** `missing` follows "Add". */
defineProps<{ missing: string }>()
</script>

<template>
  <div class="grow empty" role="region" aria-label="Answer">
    <div role="status">
      <span class="mark"><PencilLine /></span>
      <h2>Nothing to decide yet</h2>
      <p>Add {{ missing }}.</p>
      <p class="muted">The answer appears here as you fill in the form.</p>
    </div>
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  place-content: center;
  padding: 24px 40px 80px;
  text-align: center;
}
.mark {
  display: inline-flex;
  margin-bottom: 10px;
  padding: 12px;
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent);
}
.mark > svg {
  width: 22px;
  height: 22px;
}
h2 {
  margin-bottom: 4px;
  font-size: 16px;
}
</style>
