<script setup lang="ts">
import { computed } from 'vue'
import { datesOf, dayLabel, pickWeekday, weekdays, type PuzzleOf } from '@engine/window/puzzles'
import { usePuzzle } from '../context'

const { puzzle: roster } = defineProps<{ puzzle: PuzzleOf<'roster'> }>()
const { apply } = usePuzzle()
const lastDay = computed(() => dayLabel(datesOf(roster)[roster.days - 1]))
</script>

<template>
  <div class="row wrap days" role="group" aria-label="Only on">
    <span class="muted">Only on</span>
    <button
      v-for="day in weekdays"
      :key="day"
      class="button quiet"
      :aria-label="`${day}s`"
      :aria-pressed="!!roster.weekdays?.includes(day)"
      @click="apply(() => pickWeekday(roster, day))"
    >
      {{ day.slice(0, 3) }}
    </button>
    <span v-if="roster.weekdays" class="muted">until {{ lastDay }}</span>
  </div>
</template>

<style scoped>
.days.row {
  gap: 3px;
}
.days span {
  margin-right: 6px;
}
.days span:last-child {
  margin-left: 6px;
}
.days .button {
  min-height: 26px;
  padding-inline: 7px;
}
.days [aria-pressed='false'] {
  border: 1px dashed var(--line);
  font-weight: 450;
}
</style>
