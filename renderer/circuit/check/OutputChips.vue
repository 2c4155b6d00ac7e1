<script setup lang="ts">
const SIGNS = { equivalent: '✓', different: '≠', unknown: '?' }

defineProps<{ outputs: { name: string; status: keyof typeof SIGNS }[] }>()
</script>

<template>
  <div class="row wrap" role="group" aria-label="Verdict by output">
    <span
      v-for="{ name, status } in outputs"
      :key="name"
      class="chip"
      :class="{ good: status === 'equivalent', bad: status === 'different' }"
      :title="status"
      >{{ SIGNS[status] }} {{ name }}</span
    >
    <slot />
  </div>
</template>
