<script setup lang="ts">
import { TriangleAlert, X } from '@lucide/vue'
import { computed, ref, useTemplateRef } from 'vue'
import { datesOf, dayLabel, impliedId, isWeekend, setAway, type PuzzleOf } from '@engine/window/puzzles'
import { moveInGrid } from '../../ui/grid-keys'
import { usePuzzle } from '../context'
import ImportButton from '../import/ImportButton.vue'

/** A year for hundreds of people is shown a few people at a time. */
const PAGE_CELLS = 5000

const { puzzle: roster } = defineProps<{ puzzle: PuzzleOf<'roster'> }>()
const { apply } = usePuzzle()
const dates = computed(() => datesOf(roster))
const importer = useTemplateRef('importer')

/** The days away that "Try without" or a switch has put out of force, by person. */
const ignored = computed(() => {
  const byPerson = roster.people.map(({ id, away }): [string, string[]] => {
    const rule = impliedId('away', id)
    const days = roster.exceptions.flatMap((one) => (one.rule === rule ? String(one.case.day) : []))
    return [id, roster.off.includes(rule) ? away : days]
  })
  return new Map(byPerson.filter(([, days]) => days.length > 0))
})
const isIgnored = (id: string, date: string): boolean => ignored.value.get(id)?.includes(date) ?? false
const shownCount = ref(PAGE_CELLS)
const people = computed(() => roster.people.slice(0, Math.ceil(shownCount.value / roster.days)))
</script>

<template>
  <section class="stack" aria-label="Days away" @paste="importer?.paste">
    <div class="row">
      <h2 class="grow">Days away</h2>
      <ImportButton ref="importer" />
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
        <template v-for="({ id, name, away }, index) in people" :key="id">
          <span class="name clip">{{ name }}</span>
          <button
            v-for="(date, day) in dates"
            :key="date"
            :class="{ weekend: isWeekend(date), ignored: isIgnored(id, date) }"
            :title="isIgnored(id, date) ? 'Away, but left out of the rules' : undefined"
            :tabindex="index + day === 0 ? 0 : -1"
            :aria-label="`${name} is away on ${dayLabel(date)}`"
            :aria-pressed="away.includes(date)"
            @click="apply(() => setAway(roster, id, date, !away.includes(date)))"
          >
            <component :is="isIgnored(id, date) ? TriangleAlert : X" v-if="away.includes(date)" />
          </button>
        </template>
      </div>
    </div>
    <button
      v-if="people.length < roster.people.length"
      class="button quiet"
      @click="shownCount += PAGE_CELLS"
    >
      Show more of {{ roster.people.length }}
    </button>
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
}
.grid svg {
  display: block;
  width: 13px;
  height: 13px;
  margin: auto;
}
.grid .weekend {
  background: var(--sunken);
}
.grid [aria-pressed='true'] {
  border-color: transparent;
  background: var(--bad-soft);
  color: var(--bad);
}
.grid .ignored {
  border: 1px dashed var(--warn);
  background: var(--warn-soft);
  color: var(--warn);
}
</style>
