<script setup lang="ts">
import type { Value } from '@engine/window/jobs'
import { formatNumber } from '@engine/window/words'
import type { OnPick } from '../results/browse/cell-tests'
import type { Marks } from '../results/marks'

const { most = 400 } = defineProps<{
  names: readonly string[]
  values: readonly Value[]
  marks?: Marks
  most?: number
  /** Makes each a button. */
  pick?: OnPick
}>()
</script>

<template>
  <div class="row wrap">
    <component
      :is="pick ? 'button' : 'span'"
      v-for="(name, place) in names.slice(0, most)"
      :key="name"
      class="chip mono"
      :class="[{ good: values[place] }, marks?.get(name)]"
      :title="pick && 'Keep only the models with this value'"
      @click="pick?.(name)"
      >{{ name }} = {{ Number(values[place]) }}</component
    >
    <span v-if="names.length > most" class="muted"
      >and {{ formatNumber(names.length - most) }} more; export to see all</span
    >
  </div>
</template>

<style scoped>
.differs {
  box-shadow: inset 0 0 0 1.5px var(--accent);
}
.aside {
  background: none;
  color: var(--muted);
}
</style>
