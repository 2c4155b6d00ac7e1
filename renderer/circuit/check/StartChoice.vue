<script setup lang="ts">
import type { InputOf } from '@engine/window/jobs'

const start = defineModel<NonNullable<InputOf<'mark'>['start']>>('start', { required: true })
const reset = defineModel<string>('reset', { required: true })
</script>

<template>
  <select v-model="start" aria-label="Start">
    <option value="auto">After a reset, if needed</option>
    <option value="reset">After a reset</option>
    <option value="zero">From 0</option>
    <option value="any">From any value</option>
  </select>
  <input
    v-if="start === 'reset'"
    v-model.lazy.trim="reset"
    class="field"
    aria-label="Reset input"
    placeholder="Find the reset input"
    spellcheck="false"
  />
</template>
