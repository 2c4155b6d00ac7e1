<script setup lang="ts">
import { Repeat, TreePalm, TriangleAlert, X } from '@lucide/vue'
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import {
  datesOf,
  dayLabel,
  impliedId,
  isAbsent,
  isWeekend,
  setAway,
  setUnavailable,
  weekdayNameOf,
  type PuzzleOf,
} from '@engine/window/puzzles'
import { moveInGrid } from '../../ui/grid-keys'
import { usePuzzle } from '../context'
import ImportButton from '../import/ImportButton.vue'

/** A year for hundreds of people is shown a few people at a time. */
const PAGE_CELLS = 5000

const REASONS = [
  {
    title: 'Leave',
    icon: TreePalm,
    hint: 'Click the days of paid leave. They count towards a contract, and lower a fair share.',
  },
  {
    title: 'Unavailable',
    icon: X,
    hint: 'Click the days on which someone cannot work. Their contract and share stay whole.',
  },
  {
    title: 'Unavailable every week',
    icon: Repeat,
    hint: 'Click a day on which someone can never work. Their contract and share stay whole.',
  },
]
const [LEAVE, ONCE, WEEKLY] = REASONS
type Reason = typeof LEAVE
type Person = PuzzleOf<'roster'>['people'][number]

const { puzzle: roster } = defineProps<{ puzzle: PuzzleOf<'roster'> }>()
const { apply } = usePuzzle()
const dates = computed(() => datesOf(roster))
const importer = useTemplateRef('importer')

const chosen = shallowRef(LEAVE)

function reasonsOf({ away, unavailable = [] }: Person, date: string): Reason[] {
  const holds = [away.includes(date), unavailable.includes(date), unavailable.includes(weekdayNameOf(date))]
  return REASONS.filter((_, i) => holds[i])
}

/** Whether "Try without" or a switch has put a day away out of force. */
function isIgnored(person: Person, date: string): boolean {
  const rules = reasonsOf(person, date).map((reason) =>
    impliedId(reason === LEAVE ? 'away' : 'unavailable', person.id),
  )
  const isOff = (rule: string): boolean =>
    roster.off.includes(rule) || roster.exceptions.some((one) => one.rule === rule && one.case.day === date)
  return rules.length > 0 && rules.every(isOff)
}

/** The cells are small, so each says whose it is. */
function titleOf(person: Person, date: string): string {
  const reason = isIgnored(person, date)
    ? 'Away, but left out of the rules'
    : reasonsOf(person, date)[0]?.title
  return `${person.name}, ${dayLabel(date)}${reason ? `: ${reason}` : ''}`
}

/** A date is leave or unavailable, and never both. A day of every week lies beneath either. */
function toggle(person: Person, date: string): void {
  const reason = chosen.value
  const isOn = !reasonsOf(person, date).includes(reason)
  apply(() => {
    if (reason === WEEKLY) return setUnavailable(roster, person.id, weekdayNameOf(date), isOn)
    const { puzzle } = setUnavailable(roster, person.id, date, isOn && reason === ONCE)
    return setAway(puzzle as typeof roster, person.id, date, isOn && reason === LEAVE)
  })
}

const shownCount = ref(PAGE_CELLS)
const people = computed(() => roster.people.slice(0, Math.ceil(shownCount.value / roster.days)))
</script>

<template>
  <section class="stack grow away" aria-label="Days away" @paste="importer?.paste">
    <div class="row wrap">
      <div v-if="roster.people.length > 0" class="row wrap reasons" role="group" aria-label="A click marks">
        <button
          v-for="reason in REASONS"
          :key="reason.title"
          class="button quiet"
          :aria-pressed="reason === chosen"
          @click="chosen = reason"
        >
          <component :is="reason.icon" />{{ reason.title }}
        </button>
      </div>
      <h2 v-else>Days away</h2>
      <span class="grow" />
      <ImportButton ref="importer" />
    </div>
    <p class="muted small">
      {{ roster.people.length > 0 ? chosen.hint : 'Add people first, or import them with their days away.' }}
    </p>
    <div v-if="roster.people.length > 0" class="grow scroll">
      <div
        class="grid"
        :style="{ '--days': dates.length, '--people': people.length }"
        @keydown="moveInGrid($event, dates.length)"
      >
        <span class="name corner" />
        <span v-for="date in dates" :key="date" class="day muted" :title="dayLabel(date)"
          >{{ dayLabel(date).slice(0, 2) }}<br />{{ Number(date.slice(8)) }}</span
        >
        <template v-for="(person, index) in people" :key="person.id">
          <span class="name clip" :title="person.name">{{ person.name }}</span>
          <button
            v-for="(date, day) in dates"
            :key="date"
            :class="{
              weekend: isWeekend(date),
              leave: person.away.includes(date),
              ignored: isIgnored(person, date),
            }"
            :title="titleOf(person, date)"
            :tabindex="index + day === 0 ? 0 : -1"
            :aria-label="`${person.name} is away on ${dayLabel(date)}`"
            :aria-pressed="isAbsent(person, date)"
            @click="toggle(person, date)"
          >
            <component
              :is="isIgnored(person, date) ? TriangleAlert : reasonsOf(person, date)[0].icon"
              v-if="isAbsent(person, date)"
            />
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
.reasons.row {
  gap: 2px;
}
.away.stack {
  gap: 4px;
}
/* The cells shrink until a month for thirty people fits. Beyond that they scroll under the names and dates. */
.grid {
  display: grid;
  grid-template:
    max-content repeat(var(--people), minmax(15px, 26px)) /
    max-content repeat(var(--days), minmax(15px, 28px));
  gap: 1px;
  min-width: min-content;
  height: 100%;
  min-height: calc(26px + var(--people) * 16px);
  isolation: isolate;
}
.day,
.name {
  position: sticky;
  background: var(--page);
  box-shadow: 1px 1px var(--page);
}
.day {
  top: 0;
  font-size: 10px;
  line-height: 13px;
  text-align: center;
}
.name {
  left: 0;
  align-content: center;
  max-width: 104px;
  padding-right: 6px;
  font-size: 12px;
  line-height: 15px;
}
.corner {
  top: 0;
  z-index: 1;
}
.grid button {
  border: 1px solid var(--line);
  border-radius: 3px;
  background: var(--surface);
  outline-offset: -2px;
  scroll-margin: 28px 0 0 106px;
}
.grid button:hover {
  border-color: var(--accent);
}
.grid svg {
  display: block;
  width: 12px;
  height: 12px;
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
.grid .leave {
  background: var(--accent-soft);
  color: var(--accent);
}
.grid .ignored {
  border: 1px dashed var(--warn);
  background: var(--warn-soft);
  color: var(--warn);
}
</style>
