<script setup lang="ts">
import { computed, ref } from 'vue'
import { refText } from '@engine/window/puzzles'
import { formatNumber } from '@engine/window/words'
import FlawRow from './FlawRow.vue'
import type { Flaw } from './flaws'

const AT_FIRST = 4
const MORE = 40

const { flaws } = defineProps<{ flaws: Flaw[]; label: string; isOpen?: boolean }>()
defineEmits<{ show: [flaw: Flaw] }>()
const count = ref(AT_FIRST)
const shown = computed(() => flaws.slice(0, count.value))
</script>

<template>
  <ul v-if="flaws.length > 0" :aria-label="label">
    <FlawRow
      v-for="flaw in shown"
      :key="`${flaw.rule} ${flaw.label} ${refText(flaw.key ?? {})}`"
      :flaw
      :is-open
      @show="$emit('show', flaw)"
    />
    <li v-if="flaws.length > count">
      <button class="more small" @click="count += MORE">
        And {{ formatNumber(flaws.length - count) }} more
      </button>
    </li>
  </ul>
</template>

<style scoped>
.more {
  padding-left: 16px;
  color: var(--accent);
}
</style>
