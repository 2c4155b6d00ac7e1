<script setup lang="ts">
import { computed } from 'vue'
import type { Value } from '@engine/window/jobs'
import { formatNumber } from '@engine/window/words'
import type { OnPick } from '../results/browse/cell-tests'
import type { Marks } from '../results/marks'

const MAX_SHOWN = 400
const MAX_IN_THUMBNAIL = 18

const { names, marks, isThumbnail } = defineProps<{
  names: readonly string[]
  values: readonly Value[]
  marks?: Marks
  /** Shows literals, and of many only those that differ. */
  isThumbnail?: boolean
  /** Makes each a button. */
  pick?: OnPick
}>()

const places = computed(() => {
  const most = isThumbnail ? MAX_IN_THUMBNAIL : MAX_SHOWN
  const differing =
    names.length > most ? [...names.keys()].filter((place) => marks?.get(names[place]) === 'differs') : []
  return differing.length > 0 ? differing.slice(0, most) : [...names.slice(0, most).keys()]
})
</script>

<template>
  <div class="row wrap" :class="{ literals: isThumbnail }">
    <component
      :is="pick ? 'button' : 'span'"
      v-for="place in places"
      :key="place"
      class="chip mono"
      :class="[{ good: values[place] }, marks?.get(names[place])]"
      :title="pick && 'Keep only the models with this value'"
      @click="pick?.(names[place])"
      >{{
        isThumbnail
          ? `${values[place] ? '' : '¬'}${names[place]}`
          : `${names[place]} = ${Number(values[place])}`
      }}</component
    >
    <span v-if="names.length > places.length" class="muted">{{
      isThumbnail ? '…' : `and ${formatNumber(names.length - places.length)} more; export to see all`
    }}</span>
  </div>
</template>

<style scoped>
.row.literals {
  gap: 3px;
}
.literals .chip {
  padding: 0 4px;
  border-radius: 4px;
  font-size: 10.5px;
}
.differs {
  box-shadow: inset 0 0 0 1.5px var(--accent);
}
.chip.aside {
  background: none;
  color: var(--muted);
}
</style>
