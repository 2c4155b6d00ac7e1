<script setup lang="ts">
import { computed, ref } from 'vue'
import { coverGrid, isDate, type PuzzleOf } from '@engine/window/puzzles'
import TabStrip from '../../ui/TabStrip.vue'
import DayGridEditor from './DayGridEditor.vue'

const VIEWS = ['Every week', 'By date'] as const

const { puzzle: roster } = defineProps<{ puzzle: PuzzleOf<'roster'> }>()
const view = ref(VIEWS[Number(!!roster.cover?.some(({ day }) => isDate(day)))])
const grid = computed(() => coverGrid(roster, view.value === 'By date'))
</script>

<template>
  <section v-if="roster.shifts.length > 0" class="stack">
    <div class="row">
      <h2 class="grow">Cover by day</h2>
      <TabStrip v-model="view" label="Days of the cover" :choices="VIEWS" />
    </div>
    <p class="muted">
      Type or paste how many people each shift needs. A number for a date goes before that for every week.
    </p>
    <DayGridEditor :grid label="Cover by day" :near="roster.start" />
  </section>
</template>
