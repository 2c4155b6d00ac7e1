<script setup lang="ts">
import { Funnel, ListChecks, X } from '@lucide/vue'
import { ref } from 'vue'
import type { Cell, Focus } from '@engine/window/jobs'
import { describeCells, describeTest, toggled, withTest } from './cell-tests'
import FilterDialog from './FilterDialog.vue'
import TellApartDialog from './TellApartDialog.vue'

defineProps<{ cells: readonly Cell[]; noun: string }>()
const focus = defineModel<Focus>({ required: true })
const dialog = ref<'filter' | 'by'>()
const change = (part: Partial<Focus>): void => void (focus.value = { ...focus.value, ...part })
</script>

<template>
  <div class="bar">
    <slot />
    <span class="grow" />
    <button class="button quiet" :disabled="cells.length === 0" @click="dialog = 'filter'">
      <Funnel />Filter
    </button>
    <button class="button quiet" :disabled="cells.length === 0" @click="dialog = 'by'">
      <ListChecks />Tell apart by
    </button>
  </div>
  <div
    v-if="focus.tests.length > 0 || focus.by"
    class="bar row wrap scroll chips"
    role="group"
    aria-label="Filters"
  >
    <select
      v-if="focus.tests.length > 1"
      aria-label="Filters to pass"
      :value="focus.needsAny ? 'Any of' : 'All of'"
      @change="change({ needsAny: !focus.needsAny })"
    >
      <option>All of</option>
      <option>Any of</option>
    </select>
    <button
      v-for="test in focus.tests"
      :key="describeTest(test)"
      class="chip row"
      title="Remove this filter"
      @click="change({ tests: toggled(focus.tests, test) })"
    >
      {{ describeTest(test) }}<X />
    </button>
    <button
      v-if="focus.by"
      class="chip row"
      title="Let any difference count"
      @click="change({ by: undefined })"
    >
      Told apart by {{ describeCells(focus.by) }}<X />
    </button>
    <button class="button quiet" @click="focus = { tests: [] }">Clear</button>
  </div>
  <FilterDialog
    v-if="dialog === 'filter'"
    :cells
    @add="change({ tests: withTest(focus.tests, $event) })"
    @close="dialog = undefined"
  />
  <TellApartDialog
    v-if="dialog === 'by'"
    :cells
    :by="focus.by"
    :noun
    @choose="change({ by: $event })"
    @close="dialog = undefined"
  />
</template>

<style scoped>
.chips {
  max-height: 104px;
  padding-left: 18px;
}
.chip {
  gap: 4px;
  padding: 3px 6px 3px 10px;
  background: var(--accent-soft);
  color: var(--accent);
}
.chip svg {
  width: 13px;
  height: 13px;
}
</style>
