<script setup lang="ts">
import { CircleAlert, CircleCheck } from '@lucide/vue'
import { computed } from 'vue'
import { addDays, dayLabel, isDate, weekdays } from '@engine/window/puzzles'
import type { Absence, Reading } from '@engine/window/tables'
import { counted, type Fault } from '@engine/window/words'
import RemarkList from '../../results/RemarkList.vue'
import { asSentence } from '../../results/verdict'

const MOST_FAULTS = 5

const { reading, faults } = defineProps<{
  reading?: Reading
  faults: readonly Fault[]
  remarks: readonly Fault[]
}>()

const sentenceOf = ({ line, message }: Fault): string =>
  `${line ? `Line ${line}: ${message}` : asSentence(message)}${message.endsWith('?') ? '' : '.'}`

/** "Mon 4 Jan – Fri 8 Jan" and "Mon 11 Jan". */
function runsOf(dates: readonly string[]): string[] {
  const days = new Set(dates)
  const sorted = [...days].sort()
  const [firsts, lasts] = [-1, 1].map((step) => sorted.filter((day) => !days.has(addDays(day, step))))
  return firsts.map((first, i) => [...new Set([first, lasts[i]])].map(dayLabel).join(' – '))
}

function absenceText({ away, unpaid }: Absence): string {
  const leave = runsOf([...away].filter((day) => isDate(day) && !unpaid.has(day)))
  const others = [
    ...weekdays.flatMap((day) => (away.has(day) ? `${day}s` : [])),
    ...runsOf([...unpaid].filter(isDate)),
  ]
  return [leave.join(', '), others.length > 0 && `unavailable on ${others.join(', ')}`]
    .filter(Boolean)
    .join('; ')
}

const isSettled = computed(
  () => faults.length === 0 && reading?.questions.every(({ answer }) => answer !== undefined),
)
const absences = computed(() => [...(reading?.absences ?? [])].filter(([, { away }]) => away.size > 0))
</script>

<template>
  <ul v-if="faults.length > 0" class="notice faults" role="alert">
    <li v-for="fault in faults.slice(0, MOST_FAULTS)" :key="sentenceOf(fault)">
      <CircleAlert />{{ sentenceOf(fault) }}
    </li>
    <li v-if="faults.length > MOST_FAULTS" class="rest">
      And {{ counted(faults.length - MOST_FAULTS, 'other') }}.
    </li>
  </ul>
  <slot />
  <section v-if="isSettled && absences.length > 0" class="card" aria-label="Days away that are read">
    <dl>
      <template v-for="[name, absence] in absences" :key="name">
        <dt class="clip">{{ name }}</dt>
        <dd>{{ absenceText(absence) }}</dd>
      </template>
    </dl>
  </section>
  <RemarkList :remarks />
  <p v-if="isSettled && remarks.length === 0" class="row muted">
    <CircleCheck class="good" />Every row and column is read.
  </p>
</template>

<style scoped>
.faults {
  display: grid;
  gap: 6px;
  padding: 10px 14px;
  border-radius: 10px;
  background: var(--bad-soft);
  overflow-wrap: anywhere;
}
li {
  display: flex;
  gap: 12px;
}
li > svg {
  margin: 2px 0 0 3px;
  color: var(--bad);
}
.rest {
  margin-left: 31px;
}
.good {
  color: var(--good);
}
dl {
  display: grid;
  grid-template-columns: fit-content(40%) 1fr;
  gap: 4px 12px;
  margin: 0;
}
dt {
  font-weight: 550;
}
dd {
  margin: 0;
}
</style>
