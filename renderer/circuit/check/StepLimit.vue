<script setup lang="ts">
import { computed, ref } from 'vue'
import NumberField from '../../ui/NumberField.vue'

const FIRST_BOUND = 20

/** Undefined asks about every step. */
const bound = defineModel<number | undefined>()
/** The number to come back to once the limit is off. */
const lastBound = ref(FIRST_BOUND)
const isLimited = computed({
  get: () => bound.value !== undefined,
  set(is) {
    lastBound.value = bound.value ?? lastBound.value
    bound.value = is ? lastBound.value : undefined
  },
})
</script>

<template>
  <div class="row muted">
    <label class="row grow"><input v-model="isLimited" type="checkbox" />Limit the steps to check</label>
    <NumberField v-if="bound !== undefined" v-model="bound" label="Steps to check" />
  </div>
</template>
