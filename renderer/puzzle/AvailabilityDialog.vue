<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import { setRecords } from '@engine/documents/puzzle/rows'
import { toFault } from '@engine/fault'
import {
  readAvailability,
  type Availability,
  type AvailabilityAnswers,
} from '@engine/formats/spreadsheet/availability'
import { folded, readSheet } from '@engine/formats/spreadsheet/sheet'
import type { PuzzleOf } from '@engine/puzzles/forms'
import { datesOf, dayLabel } from '@engine/puzzles/roster/calendar'
import ModalDialog from '../ui/ModalDialog.vue'
import { usePuzzle } from './context'
import SheetInput from './SheetInput.vue'

const { roster } = defineProps<{ roster: PuzzleOf<'roster'> }>()
const emit = defineEmits<{ close: [] }>()
const { form, tryEdit } = usePuzzle()
const text = ref('')
const answers = reactive<AvailabilityAnswers>({})
const refusal = ref<string>()

const reading = computed((): Availability | { problem: string } | undefined => {
  try {
    return text.value.trim()
      ? readAvailability(readSheet({ name: 'table', content: text.value }), roster.start, answers)
      : undefined
  } catch (error) {
    const { line, message } = toFault(error)
    return { problem: `Line ${line ?? 1}: ${message}` }
  }
})
const hasDatesOutside = computed(
  () =>
    reading.value &&
    'people' in reading.value &&
    reading.value.people.some(({ away }) => away.some((date) => !datesOf(roster).includes(date))),
)

/** A grid says all there is to say about its dates; a list only adds days away. */
function apply({ people: rows, dates }: Extract<Availability, { people: unknown }>): void {
  const people = new Map<string, { name: string; away: string[] }>(
    roster.people.map((person) => [folded(person.name), person]),
  )
  for (const { name, away } of rows) {
    const person = people.get(folded(name)) ?? { name, away: [] }
    people.set(folded(name), {
      ...person,
      away: [...new Set([...person.away.filter((date) => !dates.includes(date)), ...away])].sort(),
    })
  }
  refusal.value = tryEdit(() => setRecords(roster, form.value.tables[0], [...people.values()]))
  if (!refusal.value) emit('close')
}
</script>

<template>
  <ModalDialog title="Import days away" :width="640" @close="emit('close')">
    <SheetInput v-model="text" :example="'Name, 4 Jan, 5 Jan\nAda, yes, no'" />
    <p v-if="reading && 'problem' in reading" class="error" role="alert">{{ reading.problem }}.</p>
    <div v-else-if="reading && 'question' in reading" class="row wrap">
      <template v-if="reading.question === 'order'">
        Which comes first in {{ reading.example }}?
        <button class="button" @click="answers.order = 'day first'">The day</button>
        <button class="button" @click="answers.order = 'month first'">The month</button>
      </template>
      <template v-else>
        What does “{{ reading.example }}” mean?
        <button class="button" @click="answers.markMeans = 'away'">Away</button>
        <button class="button" @click="answers.markMeans = 'available'">Available</button>
      </template>
    </div>
    <template v-else-if="reading">
      <table class="data" aria-label="Preview">
        <thead>
          <tr>
            <th>Name</th>
            <th>Away</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ name, away }, row) in reading.people.slice(0, 8)" :key="row">
            <td>{{ name }}</td>
            <td>{{ away.map(dayLabel).join(', ') || 'never' }}</td>
          </tr>
        </tbody>
      </table>
      <p v-if="hasDatesOutside" class="muted">
        Some of these dates lie outside the roster; check its first day and length.
      </p>
      <p v-if="refusal" class="error" role="alert">{{ refusal }}.</p>
      <div><button class="button primary" @click="apply(reading)">Import</button></div>
    </template>
  </ModalDialog>
</template>
