<script setup lang="ts">
import { Check } from '@lucide/vue'
import { computed } from 'vue'
import {
  dontCarePrimesOf,
  coveredValue,
  patternOf,
  printTerm,
  rowsOf,
  type Cube,
} from '@engine/window/analysis'
import { formatNumber, listedBriefly } from '@engine/window/words'
import type { Subject } from './subject'
import { groupColour } from './group-colour'

const MAX_PRIMES_SHOWN = 200
const MAX_ROWS_SHOWN = 16
/** With more, finding the primes that are left out would hold up the window. */
const MAX_INPUTS_TO_NAME = 8

const { subject, cover } = defineProps<{ subject: Subject; cover: number }>()
const emit = defineEmits<{ point: [cube: Cube | undefined] }>()
const found = computed(() => subject.output[subject.form])

const leftOut = computed(() => {
  const { inputs, output, form, notation } = subject
  if (!output.values.some((value) => value > 1)) return undefined
  if (inputs.length > MAX_INPUTS_TO_NAME) return 'Any prime that covers only don’t-cares is left out.'
  const terms = dontCarePrimesOf(output.values, coveredValue(form)).map((cube) =>
    printTerm(cube, form, inputs, notation),
  )
  if (terms.length === 0) return undefined
  return `${listedBriefly(terms, 8)} ${terms.length === 1 ? 'is prime too, but covers' : 'are prime too, but cover'} only don’t-cares, and so ${terms.length === 1 ? 'is' : 'are'} left out.`
})

function rowsIn(prime: Cube): string {
  const rows = rowsOf(prime, subject.inputs.length)
  const shown = rows
    .slice(0, MAX_ROWS_SHOWN)
    .map((row) => (subject.output.values[row] > 1 ? `(${row})` : row))
  return `${shown.join(', ')}${rows.length > shown.length ? ', …' : ''}`
}
</script>

<template>
  <p v-if="leftOut" class="muted">{{ leftOut }}</p>
  <table v-if="found.primes.length > 0" class="data">
    <thead>
      <tr>
        <th>Term</th>
        <th>Inputs</th>
        <th>Rows, with don’t-cares in brackets</th>
        <th>Essential</th>
        <th>Used</th>
      </tr>
    </thead>
    <tbody>
      <tr
        v-for="(prime, place) in found.primes.slice(0, MAX_PRIMES_SHOWN)"
        :key="place"
        tabindex="0"
        @mouseenter="emit('point', prime)"
        @mouseleave="emit('point', undefined)"
        @focus="emit('point', prime)"
        @blur="emit('point', undefined)"
      >
        <td class="mono term" :style="{ '--group': groupColour(place) }">
          {{ printTerm(prime, subject.form, subject.inputs, subject.notation) }}
        </td>
        <td class="mono muted term">{{ patternOf(prime, subject.inputs.length) }}</td>
        <td class="muted small">{{ rowsIn(prime) }}</td>
        <td><Check v-if="prime.isEssential" role="img" aria-label="essential" /></td>
        <td>
          <Check v-if="found.covers[cover].includes(place)" role="img" aria-label="in the minimal form" />
        </td>
      </tr>
    </tbody>
  </table>
  <p v-if="found.primes.length > MAX_PRIMES_SHOWN" class="muted small">
    {{ formatNumber(found.primes.length - MAX_PRIMES_SHOWN) }} more are not shown.
    <code>clausework minimise --primes</code> prints them all.
  </p>
</template>

<style scoped>
.term {
  white-space: nowrap;
}
.term:first-child {
  box-shadow: inset 3px 0 var(--group);
}
tbody tr:hover {
  background: var(--sunken);
}
svg {
  display: block;
  color: var(--accent);
}
</style>
