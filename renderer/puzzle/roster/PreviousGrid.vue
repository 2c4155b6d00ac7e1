<script setup lang="ts">
import { computed, ref } from 'vue'
import { carriedColumns, previousGrid, type PuzzleOf } from '@engine/window/puzzles'
import FoldOut from '../../ui/FoldOut.vue'
import TabStrip from '../../ui/TabStrip.vue'
import CarriedShares from './CarriedShares.vue'
import DayGridEditor from './DayGridEditor.vue'

const DAYS_BACK = 7
const VIEWS = ['Last days', 'Shares carried over'] as const

const { puzzle: roster } = defineProps<{ puzzle: PuzzleOf<'roster'> }>()
const daysBack = ref(DAYS_BACK)
const view = ref<(typeof VIEWS)[number]>(VIEWS[0])
const hasShares = computed(() => carriedColumns(roster).length > 0)
const grid = computed(() => previousGrid(roster, daysBack.value))
</script>

<template>
  <FoldOut
    v-if="roster.people.length > 0 && roster.shifts.length > 0"
    class="grow"
    title="The previous roster"
    :open="roster.people.some(({ before, carried }) => before?.length || carried?.length)"
  >
    <TabStrip v-if="hasShares" v-model="view" label="What is carried over" :choices="VIEWS" />
    <CarriedShares v-if="hasShares && view === VIEWS[1]" :puzzle="roster" />
    <template v-else>
      <p class="muted">
        Type a shift or “off”, or paste the last roster, so that rest and runs carry over. An empty cell is
        unknown.
      </p>
      <DayGridEditor :grid label="The previous roster" :near="roster.start" :least="5" />
      <div><button class="button quiet" @click="daysBack += DAYS_BACK">Show earlier days</button></div>
    </template>
  </FoldOut>
</template>
