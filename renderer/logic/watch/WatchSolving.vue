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
import IconButton from '../../ui/IconButton.vue'
import MenuButton from '../../ui/MenuButton.vue'
import DiagramView from '../DiagramView.vue'
import ClauseList from './ClauseList.vue'
import HandResolution from './HandResolution.vue'
import { implicationGraph, momentAfter, searchTree, twoSatGraph } from './replay'
import RuleComparison from './RuleComparison.vue'
import { ALGORITHM_TITLES, BRANCHING_TITLES, RULE_TITLES } from './titles'

const [MAX_STEPS, MAX_CLAUSES, MAX_CHOICES] = [10_000, 20_000, 120]

const { source } = defineProps<{ source: Source }>()
const algorithm = ref<keyof typeof ALGORITHM_TITLES>('dpll')
const branching = ref<keyof typeof BRANCHING_TITLES>('in-order')
const rulesInUse = ref([...dpllRules])
const decisions = shallowRef<number[]>([])
const wanted = ref(0)
const isSearch = computed(() => ['dpll', 'cdcl', 'naive'].includes(algorithm.value))

const given = useJob('clauses', () => ({ source, limit: MAX_CLAUSES }))
const isTooLarge = computed(() => (given.result?.clauseCount ?? 0) > MAX_CLAUSES)
const input = computed((): InputOf<'trace'> | undefined => {
  if (algorithm.value === 'resolution' || !given.result || isTooLarge.value) return undefined
  const without = dpllRules.filter((rule) => !rulesInUse.value.includes(rule))
  return {
    source,
    algorithm: algorithm.value,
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
const levels = computed(() =>
  [...new Set(moment.value.trail.map(({ level }) => level))].map((level) => ({
    level,
    entries: moment.value.trail.filter((entry) => entry.level === level),
  })),
)

const diagram = computed(() => {
  if (algorithm.value === 'two-sat') return twoSatGraph(moment.value, at.value, show)
  return algorithm.value === 'cdcl' || algorithm.value === 'horn'
    ? implicationGraph(moment.value, show)
    : isSearch.value
      ? searchTree(moment.value, show)
      : undefined
})

const choices = computed(() => {
  if (steps.value[at.value]?.kind !== 'choose' && step.value?.kind !== 'choose') return []
  const assigned = new Set(moment.value.trail.map(({ literal }) => Math.abs(literal)))
  return [...new Set(moment.value.clauses.flat().map(Math.abs))]
    .filter((variable) => !assigned.has(variable))
    .sort((a, b) => a - b)
    .slice(0, MAX_CHOICES)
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
    <div v-if="choices.length > 0 && !run.isRunning" class="row wrap" role="group" aria-label="Decisions">
      <span class="muted">Decide</span>
      <button
        v-for="literal in choices.flatMap((variable) => [variable, -variable])"
        :key="literal"
        class="button mono"
        @click="decide(literal)"
      >
        {{ show(literal) }}
      </button>
    </div>
    <div class="panes">
      <ClauseList :moment :focus="step?.focus ?? []" :show />
      <div class="stack">
        <div v-for="{ level, entries } in levels" :key="level" class="row wrap">
          <span class="muted small">Level {{ level }}</span>
          <span
            v-for="{ literal, reason } in entries"
            :key="literal"
            class="chip mono"
            :class="{ decided: reason === undefined }"
            >{{ show(literal) }}</span
          >
        </div>
        <DiagramView
          v-if="diagram"
          :diagram
          :has-arrows="algorithm !== 'dpll' && algorithm !== 'naive'"
          label="The search so far"
        />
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
  padding: 10px 14px;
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
.panes {
  display: grid;
  grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  gap: 14px;
}
.panes .stack {
  gap: 5px;
}
.decided {
  background: var(--accent-soft);
  font-weight: 700;
}
</style>
