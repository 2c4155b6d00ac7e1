<script setup lang="ts">
import { computed } from 'vue'
import type { Blamed } from '@engine/window/jobs'
import { counted } from '@engine/window/words'

const MAX_SHOWN = 3

const { rule } = defineProps<{ rule: Blamed }>()
/** Its cases that are to blame, where the others are not. */
const cases = computed(() => (rule.isWhole ? [] : (rule.cases ?? [])))
</script>

<template>
  <div>
    <p>{{ rule.label }}</p>
    <p v-for="({ label }, index) in cases.slice(0, MAX_SHOWN)" :key="index" class="muted small">
      {{ index === 0 ? 'Only' : 'And' }}: {{ label }}
    </p>
    <p v-if="cases.length > MAX_SHOWN" class="muted small">
      And {{ counted(cases.length - MAX_SHOWN, 'more case') }}
    </p>
    <p v-for="fact in rule.facts" :key="fact" class="small">{{ fact }}</p>
    <p v-if="rule.share" class="small">
      <b>{{ rule.share }}</b>
    </p>
  </div>
</template>
