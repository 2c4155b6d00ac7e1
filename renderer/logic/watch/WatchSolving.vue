<script setup lang="ts">
import { useIntervalFn } from '@vueuse/core'
import { ChevronLeft, ChevronRight, Download, Pause, Play } from '@lucide/vue'
import { computed, ref, shallowRef, watch } from 'vue'
import type { InputOf, Source } from '@engine/window/jobs'
import { dpllRules, runAsLatex, runAsText, showLiteral } from '@engine/window/logic'
import { formatNumber } from '@engine/window/words'
import AnswerHeadline from '../../results/AnswerHeadline.vue'
import RemarkList from '../../results/RemarkList.vue'
import { useJob } from '../../results/use-job'
import { exportFile } from '../../shell/files'
import FoldOut from '../../ui/FoldOut.vue'
import GraphView from '../../ui/graph/GraphView.vue'
import IconButton from '../../ui/IconButton.vue'
import MenuButton from '../../ui/MenuButton.vue'
import { runPicture } from '../graphs/run-picture'
import ClauseList from './ClauseList.vue'
import HandResolution from './HandResolution.vue'
import { momentAfter } from './replay'
import RuleComparison from './RuleComparison.vue'
import { ALGORITHM_TITLES, BRANCHING_TITLES, RULE_TITLES } from './titles'
import TrailLevels from './TrailLevels.vue'

const [MAX_STEPS, MAX_CLAUSES, MAX_CHOICES] = [10_000, 20_000, 120]

const { source } = defineProps<{ source: Source }>()
const algorithm = ref<keyof typeof ALGORITHM_TITLES>('dpll')
const branching = ref<keyof typeof BRANCHING_TITLES>('in-order')
const rulesInUse = ref([...dpllRules])
const decisions = shallowRef<number[]>([])
const wanted = ref(0)
const isSearch = computed(() => ['dpll', 'cdcl', 'naive'].includes(algorithm.value))

const stepping = computed(() => ({
  algorithm: algorithm.value === 'resolution' ? 'dp' : algorithm.value,
  prefersPlain: true,
}))
const given = useJob('clauses', () => ({ source, limit: MAX_CLAUSES, stepping: stepping.value }))
const isTooLarge = computed(() => (given.result?.clauseCount ?? 0) > MAX_CLAUSES)
const input = computed((): InputOf<'trace'> | undefined => {
  if (algorithm.value === 'resolution' || !given.result || isTooLarge.value) return undefined
  const without = dpllRules.filter((rule) => !rulesInUse.value.includes(rule))
  return {
    source,
    ...stepping.value,
    branching: branching.value,
    decisions: decisions.value,
    without,
    maxSteps: MAX_STEPS,
  }
})
const run = useJob('trace', () => input.value)
watch(
  [() => source.file.content, () => source.question, algorithm, branching, rulesInUse],
  () => ([decisions.value, wanted.value] = [[], 0]),
)

// The old steps stay until new ones arrive, so that making a decision does not blank the view.
const steps = shallowRef(run.events)
watch(
  () => [run.eventCount, run.fault],
  () => (run.eventCount > 0 || run.fault) && (steps.value = run.events.slice()),
)
watch([() => source.file.content, () => source.question, algorithm], () => (steps.value = []))

const at = computed(() => Math.min(wanted.value, steps.value.length))
const step = computed(() => steps.value[at.value - 1])
const conclusion = computed(() => {
  if (!run.result?.goal || (step.value?.kind !== 'sat' && step.value?.kind !== 'unsat')) return undefined
  return step.value.kind === 'unsat' ? 'So the goal follows.' : 'So the goal does not follow.'
})
const moment = computed(() =>
  momentAfter(given.result?.clauses ?? [], given.isRunning ? [] : steps.value.slice(0, at.value)),
)
const show = (literal: number): string =>
  showLiteral(literal, (variable) => given.result?.names[variable] ?? `x${variable}`)

const picture = computed(() => {
  const known = given.isRunning || steps.value.length === 0 ? undefined : given.result
  return runPicture(
    { algorithm: algorithm.value, clauses: known?.clauses ?? [], steps: known ? steps.value : [], show },
    at.value,
  )
})

const isChoosing = computed(
  () => !run.isRunning && (steps.value[at.value]?.kind === 'choose' || step.value?.kind === 'choose'),
)
/** Those that cannot be decided keep their places, so that neither the buttons nor the picture move. */
const choices = computed(() => {
  if (!isSearch.value || branching.value !== 'by-hand') return []
  const assigned = new Set(moment.value.trail.map(({ literal }) => Math.abs(literal)))
  const variables = [...new Set(moment.value.clauses.flat().map(Math.abs))].sort((a, b) => a - b)
  return variables
    .filter((variable) => variables.length <= MAX_CHOICES || !assigned.has(variable))
    .slice(0, MAX_CHOICES)
    .flatMap((variable) =>
      [variable, -variable].map((literal) => ({
        literal,
        isOpen: isChoosing.value && !assigned.has(variable),
      })),
    )
})

function decide(literal: number): void {
  wanted.value = steps.value.length
  decisions.value = [...decisions.value, literal]
}

const player = useIntervalFn(
  () => (at.value < steps.value.length ? (wanted.value = at.value + 1) : player.pause()),
  700,
  { immediate: false },
)
const sentences = (): string[] => steps.value.map(({ text }) => text)
const exports = [
  { label: 'As text', run: () => exportFile('run.txt', runAsText(sentences())) },
  { label: 'As LaTeX', run: () => exportFile('run.tex', runAsLatex(sentences())) },
]
</script>

<template>
  <div class="row wrap settings">
    <select v-model="algorithm" aria-label="Algorithm">
      <option v-for="(title, name) in ALGORITHM_TITLES" :key="name" :value="name">{{ title }}</option>
    </select>
    <select v-if="isSearch" v-model="branching" aria-label="Branching rule">
      <option v-for="(title, name) in BRANCHING_TITLES" :key="name" :value="name">{{ title }}</option>
    </select>
    <template v-if="algorithm === 'dpll'">
      <label v-for="(title, rule) in RULE_TITLES" :key="rule" class="row"
        ><input v-model="rulesInUse" type="checkbox" :value="rule" />{{ title }}</label
      >
    </template>
    <span class="grow" />
    <MenuButton v-if="steps.length > 0" label="Export" :icon="Download" :items="exports" />
  </div>
  <RemarkList v-if="given.result && !run.fault" :remarks="given.remarks" />
  <AnswerHeadline v-if="!given.result || run.fault" :job="run.fault ? run : given" />
  <p v-else-if="isTooLarge" class="muted">
    More than {{ formatNumber(MAX_CLAUSES) }} clauses are too many to watch. Try a smaller problem.
  </p>
  <p v-else-if="given.result.clauseCount === 0" class="muted">
    There are no clauses to work on: every assignment is a model.
  </p>
  <HandResolution v-else-if="algorithm === 'resolution'" :given="given.result.clauses" :show />
  <template v-else>
    <div class="row">
      <IconButton :icon="ChevronLeft" label="Step back" :disabled="at === 0" @click="wanted = at - 1" />
      <button class="button primary" :disabled="at === steps.length" @click="wanted = at + 1">
        Step<ChevronRight />
      </button>
      <IconButton
        :icon="player.isActive.value ? Pause : Play"
        :label="player.isActive.value ? 'Pause' : 'Play'"
        @click="player.isActive.value ? player.pause() : player.resume()"
      />
      <input
        class="grow"
        type="range"
        aria-label="Jump to a step"
        :max="steps.length"
        :value="at"
        @input="wanted = ($event.target as HTMLInputElement).valueAsNumber"
      />
      <span class="muted"
        >{{ at }} of {{ formatNumber(steps.length)
        }}{{ steps.length === MAX_STEPS ? ', the limit' : '' }}</span
      >
    </div>
    <p class="sentence" :class="step?.kind" role="status">
      {{ step?.text ?? 'These are the clauses. Step forwards to begin.' }}
      <template v-if="conclusion">{{ conclusion }}</template>
    </p>
    <div v-if="choices.length > 0" class="row wrap" role="group" aria-label="Decisions">
      <span class="muted">Decide</span>
      <button
        v-for="{ literal, isOpen } in choices"
        :key="literal"
        class="button mono choice"
        :disabled="!isOpen"
        @click="decide(literal)"
      >
        {{ show(literal) }}
      </button>
    </div>
    <div class="panes" :class="{ pictured: picture }">
      <div class="stack">
        <ClauseList
          class="grow"
          :moment
          :focus="step?.focus ?? (moment.conflict === undefined ? [] : [moment.conflict])"
          :show
        />
        <TrailLevels v-if="picture" :trail="moment.trail" :show :has-levels="isSearch" />
      </div>
      <p v-if="picture === 'too large'" class="card muted">The picture is too large to draw here.</p>
      <div v-else-if="picture" :key="algorithm" class="card stack">
        <GraphView class="grow" :graph="picture.graph" :plan="picture.plan" label="The search so far" />
        <p class="muted small">{{ picture.caption }}</p>
      </div>
    </div>
    <FoldOut v-if="isSearch && input" title="Compare the branching rules"><RuleComparison :input /></FoldOut>
  </template>
</template>

<style scoped>
.settings.row {
  gap: 6px 10px;
}
input[type='range'] {
  accent-color: var(--accent);
}
.sentence {
  display: grid;
  align-items: center;
  /* Room for two lines, so that a longer sentence moves nothing. */
  min-height: 52px;
  padding: 4px 14px;
  border-radius: 10px;
  background: var(--sunken);
  font-size: 14.5px;
  overflow-wrap: anywhere;
}
.conflict,
.unsat {
  background: var(--bad-soft);
}
.sat {
  background: var(--good-soft);
}
.choice {
  min-height: 24px;
  padding: 0 6px;
}
.panes {
  display: grid;
  flex: 1 0 320px;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  gap: 12px;
  /* It takes the room that is left, whatever is in it. */
  contain: size;
}
.pictured {
  grid-template-columns: minmax(0, 3fr) minmax(0, 5fr);
}
.panes .stack {
  gap: 6px;
}
</style>
