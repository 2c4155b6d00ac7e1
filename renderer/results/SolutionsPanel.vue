<script setup lang="ts">
import { ChevronLeft, ChevronRight, Dices, Download, Funnel } from '@lucide/vue'
import { computed, ref, shallowRef, watch } from 'vue'
import {
  isBinary,
  type Blamed,
  type BrokenCase,
  type CellValue,
  type EncodingName,
  type Solution,
  type Source,
} from '@engine/window/jobs'
import IconButton from '../ui/IconButton.vue'
import type { MenuItem } from '../ui/menu-item'
import MenuButton from '../ui/MenuButton.vue'
import TabStrip from '../ui/TabStrip.vue'
import AnswerHeadline from './AnswerHeadline.vue'
import BrowseBar from './browse/BrowseBar.vue'
import type { OnPick } from './browse/cell-tests'
import type { Board } from './browse/heat'
import PatternsView from './browse/PatternsView.vue'
import SharesView from './browse/SharesView.vue'
import SolutionGallery from './browse/SolutionGallery.vue'
import { useFocus } from './browse/use-focus'
import { ORDERS, type Order } from './browse/use-listing'
import WritingBar from './browse/WritingBar.vue'
import CertifyButton from './CertifyButton.vue'
import ClashPanel from './ClashPanel.vue'
import CoursePlot from './CoursePlot.vue'
import EncodingComparison from './EncodingComparison.vue'
import GivenUpList from './GivenUpList.vue'
import { marksOf, marksOfDifferences, type Marks } from './marks'
import QuestionBar from './QuestionBar.vue'
import SolverStatistics from './SolverStatistics.vue'
import UnderTheHood from './UnderTheHood.vue'
import { useExports } from './use-exports'
import { useJob } from './use-job'
import { usePerSolution } from './use-per-solution'
import { useSolutions, type Question } from './use-solutions'

const QUESTIONS: Record<string, Question> = {
  'Find one': 'solve',
  'Find next': 'next',
  'Find all': 'all',
  Count: 'count',
  'Unique?': 'unique',
  'At random': 'random',
}
/** It is asked from under the hood, and so is none of the questions in the bar. */
const COMPARISON = 'Encodings'

/** What the default slot draws. */
export interface Shown {
  solution: Solution
  names: readonly string[]
  marks: Marks
  pick?: OnPick
  /** Makes it a thumbnail, which is compared with this solution. */
  against?: Solution
}

const props = withDefaults(
  defineProps<{
    source: Source
    noun?: string
    ruleNoun?: string
    /** Whether solutions come with the problem's own wording. */
    text?: boolean
    /** The titles of further questions, by the slot that answers each. */
    extras?: Record<string, string>
    /** How it becomes clauses, where the user has the choice. */
    encoding?: EncodingName
    /** Whether one good solution is what is wanted, so that the other questions stand in a menu. */
    foldsQuestions?: boolean
    hasWishes?: boolean
    /** As with the fewest colours: all that are listed are equally good. */
    listsOnlyBest?: boolean
    /** Where the picture shows each cell. */
    board?: Board
    describeObjective?: (objective: number) => string
    describeGain?: (gain: number) => string | undefined
    exportsOf?: (solution: Solution) => MenuItem[]
    drop?: (rules: Blamed[]) => void
  }>(),
  { noun: 'solution', ruleNoun: 'rule', extras: () => ({}) },
)
defineEmits<{ encode: [encoding: EncodingName] }>()
const tab = ref('Find one')
const question = computed(() => QUESTIONS[tab.value] ?? 'solve')
const extra = computed(() => Object.keys(props.extras).find((slot) => props.extras[slot] === tab.value))
/** A full bar has no room for a draw, which has its button beside the solution. */
const questions = computed(() => [
  ...Object.keys(QUESTIONS).filter((title) => props.foldsQuestions || QUESTIONS[title] !== 'random'),
  ...Object.values(props.extras),
])
const { focus, telling, toggle, loosen } = useFocus()
const wantedOrder = ref<Order>()
const solutions = useSolutions(() => props.source, question, {
  focus,
  order: wantedOrder,
  listsOnlyBest: () => props.listsOnlyBest,
  text: props.text,
  noun: props.noun,
  describeObjective: props.describeObjective,
  describeGain: props.describeGain,
})
const { answer, names, listed, chosen, draws, isRanked, order, focused } = solutions

const isBrowsing = computed(() => question.value !== 'solve' && !answer.value.isImpossible)
const cellsJob = useJob('cells', () => (isBrowsing.value ? { source: props.source } : undefined))
const cells = computed(() => cellsJob.result?.cells ?? [])
const pick: OnPick = (cell, value) =>
  toggle({ cell, value: value ?? (answer.value.solution?.values[names.value.indexOf(cell)] as CellValue) })
const views = computed(() => {
  const own = cells.value.filter(({ name }) => telling.value?.has(name) ?? true)
  return ['Gallery', 'Shares', ...(own.length > 0 && own.every(isBinary) ? ['Patterns'] : [])]
})
const wantedView = ref('Gallery')
const view = computed(() =>
  question.value === 'all' && views.value.includes(wantedView.value) ? wantedView.value : 'Gallery',
)
const onView = computed(() => answer.value.solution)
const differences = usePerSolution(() => {
  const [all, other, some] = [names.value, onView.value, telling.value]
  return (solution) => marksOfDifferences(all, solution, other ?? solution, some)
})
const shown = (view: Omit<Shown, 'names'>): Shown => ({ ...view, names: names.value })

const isHoodOpen = ref(false)
const claim = computed(() => `all ${props.ruleNoun}s hold`)
/** Such a fault names the encodings that would fit. */
const isEncodingAtFault = computed(() =>
  answer.value.job.fault?.message.includes(`the ${props.encoding} encoding`),
)

const givenUp = computed(() => onView.value?.givenUp ?? [])
const pointedAt = shallowRef<BrokenCase[]>([])
watch(givenUp, () => (pointedAt.value = []))
const marks = computed(() =>
  marksOf(
    givenUp.value.flatMap(({ cases = [] }) => cases),
    pointedAt.value,
  ),
)

const { exports, writing } = useExports(
  solutions,
  () => question.value,
  props.noun,
  (solution) => props.exportsOf?.(solution) ?? [],
)

defineExpose({ answer, showsSolution: computed(() => view.value === 'Gallery') })
</script>

<template>
  <div class="fill grow">
    <QuestionBar
      v-model:is-hood-open="isHoodOpen"
      :model-value="question === 'random' && !foldsQuestions ? 'Find one' : tab"
      :questions
      :is-folded="foldsQuestions"
      :caveat="hasWishes ? 'These take in all that keep the rules, whatever wishes they give up.' : undefined"
      :encoding
      @update:model-value="tab = $event"
    />
    <UnderTheHood
      v-if="encoding && isHoodOpen"
      :model-value="encoding"
      :source
      :refuted="answer.isImpossible ? claim : undefined"
      @update:model-value="$emit('encode', $event)"
      @compare="tab = COMPARISON"
    />
    <BrowseBar v-if="isBrowsing" v-model="focus" :cells :noun>
      <TabStrip
        v-if="question === 'all'"
        label="Show as"
        :model-value="view"
        :choices="views"
        @update:model-value="wantedView = $event ?? view"
      />
    </BrowseBar>
    <WritingBar
      v-if="writing.status"
      :status="writing.status"
      :stop="writing.stop"
      @dismiss="writing.status = undefined"
    />
    <div class="grow scroll stack padded" tabindex="0" role="region" aria-label="Answer">
      <EncodingComparison v-if="tab === COMPARISON" :source />
      <ClashPanel v-else-if="answer.isImpossible" :source :noun="ruleNoun" :drop>
        <CertifyButton v-if="!encoding" :source :claim />
      </ClashPanel>
      <slot v-else-if="extra" :name="extra" :solution="answer.solution" />
      <SharesView
        v-else-if="view === 'Shares'"
        :source="focused"
        :noun
        :board="telling ? undefined : board"
        @pick="toggle"
      >
        <button v-if="loosen" class="button" @click="loosen">Any of them will do</button>
      </SharesView>
      <PatternsView v-else-if="view === 'Patterns'" :source="focused" :noun>
        <button v-if="loosen" class="button" @click="loosen">Any of them will do</button>
      </PatternsView>
      <template v-else>
        <AnswerHeadline
          :job="answer.job"
          :verdict="answer.verdict"
          :resume="answer.resume"
          :noun
          heads-answer
        >
          <button v-if="answer.verdict?.isSurpassed" class="button" @click="tab = 'Find one'">
            Show the best
          </button>
          <button v-if="answer.verdict?.isFilteredOut && loosen" class="button" @click="loosen">
            Any of them will do
          </button>
          <button v-if="isEncodingAtFault && !isHoodOpen" class="button" @click="isHoodOpen = true">
            Change the encoding
          </button>
          <template v-if="answer.isStuck" #below><slot name="stuck" :stop="answer.job.stop" /></template>
        </AnswerHeadline>
        <p v-if="question === 'solve' && focused.focus" class="row muted small">
          <Funnel />Your filters do not hold here, but under Find all, Count and the draw.
        </p>
        <slot name="remarks" />
        <CoursePlot v-if="answer.course" :course="answer.course" />
        <GivenUpList
          v-if="givenUp.length > 0"
          :class="{ steady: answer.isImproving }"
          :wishes="givenUp"
          @point="pointedAt = $event"
        />
        <div
          v-if="answer.solution || (question === 'all' && !answer.verdict?.isFilteredOut)"
          class="row wrap"
        >
          <template v-if="question === 'next'">
            <IconButton :icon="ChevronLeft" label="Previous" :disabled="chosen === 0" @click="chosen--" />
            <button class="button" :disabled="chosen + 1 >= listed.count" @click="chosen++">
              Next<ChevronRight />
            </button>
          </template>
          <button
            v-if="question === 'count' || (question === 'solve' && !foldsQuestions)"
            class="button quiet"
            @click="tab = 'At random'"
          >
            <Dices />Draw at random
          </button>
          <template v-if="question === 'random'">
            <button class="button" @click="draws.drawAgain"><Dices />Draw again</button>
            <button v-if="draws.isUneven.value" class="button" @click="draws.insists.value = true">
              Wait for the count
            </button>
          </template>
          <select
            v-if="question === 'all'"
            aria-label="Order"
            :value="order"
            @change="wantedOrder = ($event.target as HTMLSelectElement).value as Order"
          >
            <template v-for="(title, name) in ORDERS" :key="name">
              <option v-if="name !== 'cost' || isRanked" :value="name">{{ title }}</option>
            </template>
          </select>
          <slot name="tools" />
          <span class="grow" />
          <MenuButton v-if="answer.solution" label="Export" :icon="Download" :items="exports" />
        </div>
        <div v-if="answer.solution" class="chosen" :class="{ 'above-list': question === 'all' }">
          <slot v-bind="shown({ solution: answer.solution, marks, pick: isBrowsing ? pick : undefined })" />
        </div>
        <template v-if="listed.count > 0 && (question === 'all' || question === 'unique')">
          <p class="muted small">
            {{ text ? '' : 'Click a value above to filter by it.' }} Below, what differs from the chosen
            {{ noun }} is outlined.
          </p>
          <SolutionGallery
            v-slot="{ solution }"
            v-model="chosen"
            :solutions="listed.solutions"
            :count="listed.count"
            :is-wide="foldsQuestions"
            :measure="hasWishes ? 'cost' : isRanked ? 'value' : undefined"
          >
            <slot v-bind="shown({ solution, marks: differences(solution), against: answer.solution })" />
          </SolutionGallery>
        </template>
        <SolverStatistics
          v-if="answer.statistics"
          :statistics="answer.statistics"
          :seconds="answer.job.seconds"
        />
      </template>
    </div>
  </div>
</template>

<style scoped>
/* The list changes with each better solution, and must not push the picture about. */
.steady {
  height: 128px;
}
.above-list :deep(svg) {
  max-height: 24vh;
  min-width: 0 !important;
}
</style>
