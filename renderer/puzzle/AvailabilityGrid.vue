<script setup lang="ts">
import { ClipboardPaste } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import type { PuzzleOf } from '@engine/puzzles/forms'
import { dayLabel, isWeekend } from '@engine/puzzles/roster/calendar'
import { datesOf } from '@engine/puzzles/roster/roster'
import { moveInGrid } from '../ui/grid-keys'
import AvailabilityDialog from './AvailabilityDialog.vue'
import { usePuzzle } from './context'

const { roster } = defineProps<{ roster: PuzzleOf<'roster'> }>()
const { tab } = usePuzzle()
const dates = computed(() => datesOf(roster))
const isImporting = ref(false)

function toggle(index: number, date: string): void {
  const person = roster.people[index]
  const away = person.away.includes(date)
    ? person.away.filter((other) => other !== date)
    : [...person.away, date].sort()
  tab.replace({ ...roster, people: roster.people.with(index, { ...person, away }) })
}
</script>

<template>
  <section class="stack" aria-label="Days away">
    <div class="row">
      <h2 class="grow">Days away</h2>
      <button class="button quiet" @click="isImporting = true"><ClipboardPaste />Paste or import</button>
    </div>
    <p class="muted">
      {{
        roster.people.length > 0
          ? 'Click the days on which someone cannot work.'
          : 'Add people first, or import them with their days away.'
      }}
    </p>
    <div v-if="roster.people.length > 0" class="scroll">
      <div
        class="grid"
        :style="{ gridTemplateColumns: `max-content repeat(${dates.length}, 26px)` }"
        @keydown="moveInGrid($event, dates.length)"
      >
        <span />
        <span v-for="date in dates" :key="date" class="day muted"
          >{{ dayLabel(date).slice(0, 2) }}<br />{{ Number(date.slice(8)) }}</span
        >
        <template v-for="({ name, away }, index) in roster.people" :key="name">
          <span class="name clip">{{ name }}</span>
          <button
            v-for="(date, day) in dates"
            :key="date"
            :class="{ weekend: isWeekend(date) }"
            :tabindex="index + day === 0 ? 0 : -1"
            :aria-label="`${name} is away on ${dayLabel(date)}`"
            :aria-pressed="away.includes(date)"
            @click="toggle(index, date)"
          >
            {{ away.includes(date) ? '✕' : '' }}
          </button>
        </template>
      </div>
    </div>
    <AvailabilityDialog v-if="isImporting" :roster @close="isImporting = false" />
  </section>
</template>

<style scoped>
.grid {
  display: grid;
  gap: 2px;
  padding: 2px;
}
.day {
  font-size: 10.5px;
  line-height: 1.25;
  text-align: center;
}
.name {
  max-width: 130px;
  padding-right: 8px;
  line-height: 24px;
}
.grid button {
  height: 24px;
  border: 1px solid var(--line);
  border-radius: 5px;
  background: var(--surface);
  text-align: center;
  font-size: 11px;
}
.grid .weekend {
  background: var(--sunken);
}
.grid [aria-pressed='true'] {
  border-color: transparent;
  background: var(--bad-soft);
  color: var(--bad);
}
</style>
