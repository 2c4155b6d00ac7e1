<script setup lang="ts">
// The best plan if the rules were wishes, and the rules that it breaks.
import { computed, shallowRef } from 'vue'
import { extentOf, namedCasesOf, type BrokenCase } from '@engine/window/jobs'
import { makeWishes, withRulesAsWishes, type Puzzle, type Shown } from '@engine/window/puzzles'
import { counted } from '@engine/window/words'
import AnswerHeadline from '../results/AnswerHeadline.vue'
import { marksOf } from '../results/marks'
import { useSearch } from '../results/use-search'
import type { Verdict } from '../results/verdict'
import { usePuzzle } from './context'
import PictureFrame from './pictures/PictureFrame.vue'
import { textToSolve } from './text-to-solve'

const CASES_SHOWN = 3

const { puzzle, view } = defineProps<{ puzzle: Puzzle; view?: string }>()
const { tab, form, apply } = usePuzzle()
const relaxed = computed(() => withRulesAsWishes(puzzle))
const { job, best, resume } = useSearch(() => ({
  source: { file: { name: tab.name, content: textToSolve(relaxed.value) } },
}))

const broken = computed(() =>
  (best.value.better?.givenUp ?? []).flatMap((wish) => {
    const id = wish.cases?.[0].rule
    return !id || puzzle.wishes.some(({ rule }) => rule === id)
      ? []
      : { ...wish, id, named: namedCasesOf(wish) }
  }),
)
const verdict = computed((): Verdict | undefined => {
  const { better, bound } = best.value
  if (job.result?.status === 'unsat')
    return {
      tone: 'bad',
      text: 'No plan comes close',
      detail:
        'What cannot bend clashes by itself: the pins, the days away, and being in one place at a time.',
    }
  if (!better) return undefined
  if (broken.value.length === 0)
    return {
      tone: 'plain',
      text: 'This plan keeps every rule',
      detail: 'So the rules are tight, but not too tight.',
    }
  const isProved = better.objective === bound
  return {
    tone: 'plain',
    text: `The closest plan${isProved ? '' : ' so far'} breaks ${counted(broken.value.length, 'rule')}`,
    detail: isProved ? undefined : 'A closer one may exist.',
  }
})

const picture = computed(() => {
  const values = best.value.better?.values as Shown[] | undefined
  return values && form.value.picture(relaxed.value, values, view)
})
const pointedAt = shallowRef<BrokenCase[]>([])
const marks = computed(() =>
  marksOf(
    broken.value.flatMap(({ cases = [] }) => cases),
    pointedAt.value,
  ),
)
const wishFor = (rules: { id: string }[]): void =>
  apply((now) =>
    makeWishes(
      now,
      rules.map(({ id }) => id),
    ),
  )
</script>

<template>
  <section class="stack" aria-label="The closest plan">
    <AnswerHeadline :job :verdict :resume>
      <button v-if="broken.length > 1" class="button" @click="wishFor(broken)">Make them all wishes</button>
    </AnswerHeadline>
    <ul v-if="broken.length > 0" class="stack" aria-label="Rules broken">
      <li
        v-for="rule in broken"
        :key="rule.id"
        class="card row"
        @mouseenter="pointedAt = rule.cases ?? []"
        @mouseleave="pointedAt = []"
      >
        <div class="grow">
          <p>
            {{ rule.label }} <span v-if="extentOf(rule)" class="muted">({{ extentOf(rule) }})</span>
          </p>
          <p v-for="one in rule.named.slice(0, CASES_SHOWN)" :key="one.label" class="muted small">
            {{ one.finding ?? one.label }}
          </p>
          <p v-if="rule.named.length > CASES_SHOWN" class="muted small">
            and {{ counted(rule.named.length - CASES_SHOWN, 'more case') }}
          </p>
        </div>
        <button class="button" @click="wishFor([rule])">Make it a wish</button>
      </li>
    </ul>
    <PictureFrame v-if="picture" :picture :marks />
  </section>
</template>

<style scoped>
ul.stack {
  gap: 6px;
}
li.card {
  padding-block: 6px;
}
</style>
