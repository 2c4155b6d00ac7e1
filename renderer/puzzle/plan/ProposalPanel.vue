<script setup lang="ts">
import { computed } from 'vue'
import type { Blamed } from '@engine/window/jobs'
import { changesBetween, describeChanges, HELD, lockPlanCells, readable } from '@engine/window/plans'
import { counted } from '@engine/window/words'
import AnswerHeadline from '../../results/AnswerHeadline.vue'
import BlamedRule from '../../results/BlamedRule.vue'
import { usePuzzle } from '../context'
import FlawList from './FlawList.vue'
import { flawsOf } from './flaws'
import { verdictOn } from './proposal-words'
import { usePlan } from './use-plan'
import type { Asked } from './use-proposal'

const MAX_LISTED = 200
/** More filled cells than this are easier to read off the plan. */
const MAX_FILLINGS = 12

const { asked } = defineProps<{ asked: Asked }>()
const { form, apply } = usePuzzle()
const { describeObjective } = form.value
const { puzzle, kept, check, before, flaws, proposal, byHand, holdsByHand, lit } = usePlan()
const { job, values } = proposal
const result = computed(() => (job.isRunning ? undefined : job.result))
const changes = computed(
  () => values.value && changesBetween(kept.value.sheet, kept.value.values, values.value),
)
const sentences = computed(() => {
  const open = kept.value.sheet.variables.filter(
    ({ index }) => values.value && kept.value.values[index] === null,
  )
  const fillings = open.map(({ name, index }) => ({
    text: `${readable(name)}: ${readable(values.value?.[index] ?? '')}`,
    cells: [name],
  }))
  return [
    ...describeChanges(puzzle.value, changes.value ?? []),
    ...(open.length > MAX_FILLINGS ? [] : fillings),
  ]
})
const filled = computed(() => kept.value.values.filter((value) => value === null).length)
const verdict = computed(() =>
  verdictOn(asked, {
    cell: kept.value.sheet.variables[asked.demand?.place ?? -1]?.name ?? '',
    changes: changes.value?.length,
    filled: filled.value,
    objective: result.value?.solution?.objective ?? check.result?.objective,
    before: before.value?.objective,
    describe:
      describeObjective && puzzle.value.wishes.length === 0
        ? (objective) => describeObjective(objective, puzzle.value)
        : undefined,
    result: result.value,
  }),
)
const hasNews = computed(() => changes.value !== undefined && changes.value.length + filled.value > 0)

const sacrifices = computed(() => {
  const known = new Set(flawsOf(before.value).map(({ label }) => label))
  const own = values.value && !check.isRunning ? flaws.value : []
  return Object.entries({
    'Still broken': own.filter(({ cost }) => cost === undefined),
    'Newly given up': own.filter(({ cost, label }) => cost !== undefined && !known.has(label)),
  }).filter(([, { length }]) => length > 0)
})

function bend({ id }: Blamed): void {
  proposal.request.value = { ...asked, bent: [...(asked.bent ?? []), id] }
}

/** The locked cells that stand in the way. Other held ones are let go by the box above, or are what was asked. */
const lockedIn = ({ cases = [] }: Blamed): number[] =>
  cases.map(({ key }) => Number(key.place)).filter((place) => kept.value.isLocked[place])
const cellsIn = ({ id, cases = [] }: Blamed): string[] =>
  id === HELD ? cases.map(({ key }) => kept.value.sheet.variables[Number(key.place)].name) : []

function close(how: () => void): void {
  lit.value = []
  how()
}
</script>

<template>
  <section class="stack" aria-label="Proposal">
    <AnswerHeadline :job :verdict />
    <div class="row">
      <button v-if="hasNews" class="button primary" @click="close(proposal.accept)">Accept</button>
      <button class="button" @click="close(proposal.reject)">{{ hasNews ? 'Reject' : 'Back' }}</button>
      <span v-if="hasNews" class="muted small">Not saved until you accept</span>
    </div>
    <label v-if="byHand.length > 0 && asked.how !== 'fill'" class="row">
      <input v-model="holdsByHand" type="checkbox" />Keep the {{ counted(byHand.length, 'cell') }} that I set
      by hand
    </label>
    <div v-for="[title, own] in sacrifices" :key="title" class="card">
      <h3>{{ title }}</h3>
      <FlawList :flaws="own" :label="title" />
    </div>
    <ul v-if="sentences.length > 0" aria-label="Changes">
      <li
        v-for="{ text, cells } in sentences.slice(0, MAX_LISTED)"
        :key="text"
        class="change"
        tabindex="0"
        @mouseenter="lit = cells"
        @focus="lit = cells"
        @mouseleave="lit = []"
      >
        {{ text }}
      </li>
      <li v-if="sentences.length > MAX_LISTED" class="muted">
        And {{ counted(sentences.length - MAX_LISTED, 'more change') }}
      </li>
    </ul>
    <ul v-if="result?.clash" class="stack" aria-label="The clash">
      <li
        v-for="rule in result.clash.rules"
        :key="rule.id"
        class="card stack"
        @mouseenter="lit = cellsIn(rule)"
        @mouseleave="lit = []"
      >
        <BlamedRule :rule />
        <button v-if="rule.id !== HELD" class="way-out small" @click="bend(rule)">
          Break this as little as possible
        </button>
        <button
          v-else-if="lockedIn(rule).length > 0"
          class="way-out small"
          @click="apply((own) => lockPlanCells(own, lockedIn(rule), false))"
        >
          Unlock
        </button>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.change {
  padding: 3px 6px;
  border-radius: 5px;
  line-height: 1.35;
  overflow-wrap: anywhere;
}
.change:hover {
  background: var(--accent-soft);
}
.card.stack {
  gap: 2px;
}
.way-out {
  align-self: start;
  color: var(--accent);
}
</style>
