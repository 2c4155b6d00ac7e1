<script setup lang="ts">
import { computed, ref } from 'vue'
import {
  coverGrid,
  hasRequests,
  isDate,
  previousGrid,
  requestGrid,
  type PuzzleOf,
} from '@engine/window/puzzles'
import FoldOut from '../../ui/FoldOut.vue'
import TabStrip from '../../ui/TabStrip.vue'
import AvailabilityGrid from './AvailabilityGrid.vue'
import DayGridEditor from './DayGridEditor.vue'

const COVER_VIEWS = ['Every week', 'By date'] as const
const DAYS_BACK = 7

const { puzzle: roster } = defineProps<{ puzzle: PuzzleOf<'roster'> }>()
const coverView = ref(COVER_VIEWS[Number(!!roster.cover?.some(({ day }) => isDate(day)))])
const daysBack = ref(DAYS_BACK)
const cover = computed(() => coverGrid(roster, coverView.value === 'By date'))
const requests = computed(() => requestGrid(roster))
const previous = computed(() => previousGrid(roster, daysBack.value))
const example = computed(() => roster.shifts[0].name)
</script>

<template>
  <AvailabilityGrid :puzzle="roster" />
  <div v-if="roster.shifts.length > 0" class="stack">
    <FoldOut title="Cover by day" :open="!!roster.cover?.length">
      <p class="muted">
        Type or paste how many people each shift needs. A number for a date goes before that for every week.
      </p>
      <TabStrip v-model="coverView" label="Days of the cover" :choices="COVER_VIEWS" />
      <DayGridEditor :grid="cover" label="Cover by day" :near="roster.start" />
    </FoldOut>
    <template v-if="roster.people.length > 0">
      <FoldOut title="Requests" :open="hasRequests(roster)">
        <p class="muted">
          Type or paste “{{ example }}”, “not {{ example }}”, “off” or “any”. With “off (3)” it counts three
          times.
        </p>
        <DayGridEditor :grid="requests" label="Requests" :near="roster.start" :least="5" />
      </FoldOut>
      <FoldOut title="The previous roster" :open="roster.people.some(({ before }) => before?.length)">
        <p class="muted">
          Type a shift or “off”, or paste the last roster, so that rest and runs carry over. An empty cell is
          unknown.
        </p>
        <DayGridEditor :grid="previous" label="The previous roster" :near="roster.start" :least="5" />
        <div><button class="button quiet" @click="daysBack += DAYS_BACK">Show earlier days</button></div>
      </FoldOut>
    </template>
  </div>
</template>
