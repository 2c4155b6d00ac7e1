<script setup lang="ts">
import { computed } from 'vue'
import { requestGrid, type PuzzleOf } from '@engine/window/puzzles'
import DayGridEditor from './DayGridEditor.vue'

const { puzzle: roster } = defineProps<{ puzzle: PuzzleOf<'roster'> }>()
const grid = computed(() => requestGrid(roster))
const example = computed(() => roster.shifts[0].name)
</script>

<template>
  <section class="stack grow">
    <h2>Requests</h2>
    <template v-if="roster.people.length > 0 && roster.shifts.length > 0">
      <p class="muted">
        Type or paste “{{ example }}”, “not {{ example }}”, “off” or “any”. With “off (3)” it counts three
        times.
      </p>
      <DayGridEditor :grid label="Requests" :near="roster.start" :least="5" />
    </template>
    <p v-else class="muted">Add people and shifts first. Then note here who would like which shift.</p>
  </section>
</template>

<style scoped>
h2 {
  line-height: 30px;
}
</style>
