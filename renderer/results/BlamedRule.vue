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
    <div v-if="cases.length > 0" class="muted small">
      <p>Just {{ cases.length === 1 ? 'this case' : 'these cases' }} of it:</p>
      <p v-for="({ label }, index) in cases.slice(0, MAX_SHOWN)" :key="index" class="case">{{ label }}</p>
      <p v-if="cases.length > MAX_SHOWN" class="case">
        and {{ counted(cases.length - MAX_SHOWN, 'more case') }}
      </p>
    </div>
    <p v-for="fact in rule.facts" :key="fact" class="small">{{ fact }}</p>
    <p v-if="rule.share" class="small">
      <b>{{ rule.share }}</b>
    </p>
  </div>
</template>

<style scoped>
.case {
  padding-left: 12px;
}
</style>
