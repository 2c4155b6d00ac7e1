<script setup lang="ts">
import { computed, ref } from 'vue'
import { setBound } from '@engine/window/circuits'
import NumberField from '../../ui/NumberField.vue'
import { useCircuit } from '../context'

const FIRST_BOUND = 20

const { tab, edit } = useCircuit()
/** The number to come back to once the limit is off. */
const lastBound = ref(FIRST_BOUND)
const bound = computed({
  get: () => tab.content.check.bound ?? lastBound.value,
  set: (steps) => edit((drawing) => setBound(drawing, steps), 'bound'),
})
const isLimited = computed({
  get: () => tab.content.check.bound !== undefined,
  set(is) {
    lastBound.value = bound.value
    edit((drawing) => setBound(drawing, is ? lastBound.value : undefined))
  },
})
</script>

<template>
  <div class="row muted">
    <label class="row grow"><input v-model="isLimited" type="checkbox" />Limit the steps to check</label>
    <NumberField v-if="isLimited" v-model="bound" label="Steps to check" />
  </div>
</template>
