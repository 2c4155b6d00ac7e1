<script setup lang="ts">
import { Check, CircleHelp, EqualNot } from '@lucide/vue'

const ICONS = { equivalent: Check, different: EqualNot, unknown: CircleHelp }

defineProps<{ outputs: { name: string; status: keyof typeof ICONS }[] }>()
</script>

<template>
  <div class="row wrap" role="group" aria-label="Verdict by output">
    <span
      v-for="{ name, status } in outputs"
      :key="name"
      class="chip output"
      :class="{ good: status === 'equivalent', bad: status === 'different' }"
      :title="status"
    >
      <component :is="ICONS[status]" role="img" :aria-label="status" />
      {{ name }}
    </span>
    <slot />
  </div>
</template>

<style scoped>
.output {
  display: inline-flex;
  align-items: baseline;
  gap: 4px;
  padding-left: 6px;
}
.output svg.lucide {
  align-self: center;
  width: 13px;
  height: 13px;
  stroke-width: 2.25;
}
</style>
