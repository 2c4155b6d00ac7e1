<script setup lang="ts">
import { computed } from 'vue'
import type { Fault } from '@engine/window/words'
import { asSentence } from '../results/verdict'

/** How many characters are shown in, and on either side of, the stretch at fault. */
const CONTEXT = 40

const { fault } = defineProps<{ fault: Fault }>()
const excerpt = computed(() => {
  if (!fault.span?.text.trim()) return undefined
  const { text, from } = fault.span
  const to = Math.min(fault.span.to, from + 2 * CONTEXT)
  return {
    before: (from > CONTEXT ? '…' : '') + text.slice(Math.max(0, from - CONTEXT), from),
    marked: text.slice(from, to) || ' ',
    after: text.slice(to, to + CONTEXT) + (to + CONTEXT < text.length ? '…' : ''),
  }
})
</script>

<template>
  <p class="error">
    <code v-if="excerpt"
      >{{ excerpt.before }}<mark>{{ excerpt.marked }}</mark
      >{{ excerpt.after }}</code
    >
    {{ asSentence(fault.message) }}.
  </p>
</template>

<style scoped>
p {
  width: 100%;
}
code {
  display: block;
  color: var(--muted);
  white-space: pre-wrap;
}
mark {
  border-bottom: 2px solid var(--bad);
  background: var(--bad-soft);
  color: var(--bad);
}
</style>
