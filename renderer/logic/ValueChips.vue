<script setup lang="ts">
import type { Value } from '@engine/window/jobs'

const MAX_SHOWN = 400

defineProps<{ names: readonly string[]; values: readonly Value[] }>()
</script>

<template>
  <div class="row wrap">
    <span
      v-for="(name, place) in names.slice(0, MAX_SHOWN)"
      :key="name"
      class="chip mono"
      :class="{ good: values[place] }"
      >{{ name }} = {{ Number(values[place]) }}</span
    >
    <span v-if="names.length > MAX_SHOWN" class="muted"
      >and {{ names.length - MAX_SHOWN }} more; export to see all</span
    >
  </div>
</template>
