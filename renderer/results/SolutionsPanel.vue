<script setup lang="ts">
import { ChevronLeft, ChevronRight, Dices, Download } from '@lucide/vue'
import { computed, ref, shallowRef, watch } from 'vue'
import { stemOf } from '@engine/window/files'
import type { Blamed, BrokenCase, EncodingName, Solution, Source } from '@engine/window/jobs'
import { exportFile, exportSpreadsheet } from '../shell/files'
import IconButton from '../ui/IconButton.vue'
import type { MenuItem } from '../ui/menu-item'
import MenuButton from '../ui/MenuButton.vue'
import AnswerHeadline from './AnswerHeadline.vue'
import CertifyButton from './CertifyButton.vue'
import ClashPanel from './ClashPanel.vue'
import CoursePlot from './CoursePlot.vue'
import EncodingComparison from './EncodingComparison.vue'
import GivenUpList from './GivenUpList.vue'
import { marksOf } from './marks'
import QuestionBar from './QuestionBar.vue'
import { solutionsAsCsv, solutionsAsJson } from './solution-exports'
import SolutionList from './SolutionList.vue'
import SolverStatistics from './SolverStatistics.vue'
import UnderTheHood from './UnderTheHood.vue'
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
const textbook = ref(false)
const { answer, names, listed, chosen, draws } = useSolutions(() => props.source, question, {
  textbook,
  text: props.text,
  noun: props.noun,
  describeObjective: props.describeObjective,
  describeGain: props.describeGain,
})

const isHoodOpen = ref(false)
const claim = computed(() => `all ${props.ruleNoun}s hold`)
/** Such a fault names the encodings that would fit. */
const isEncodingAtFault = computed(() =>
  answer.value.job.fault?.message.includes(`the ${props.encoding} encoding`),
)

const givenUp = computed(() => answer.value.solution?.givenUp ?? [])
const pointedAt = shallowRef<BrokenCase[]>([])
watch(givenUp, () => (pointedAt.value = []))
const marks = computed(() =>
  marksOf(
    givenUp.value.flatMap(({ cases = [] }) => cases),
    pointedAt.value,
  ),
)

const exports = computed((): MenuItem[] => {
  const { solution } = answer.value
  const stem = stemOf(props.source.file.name)
  const both = (what: string, solutions: Solution[]): MenuItem[] => [
    {
      label: `${what} as CSV`,
      run: () => exportSpreadsheet(`${stem}.csv`, solutionsAsCsv(names.value, solutions)),
    },
    {
      label: `${what} as JSON`,
      run: () => exportFile(`${stem}.json`, solutionsAsJson(names.value, solutions)),
    },
  ]
  if (!solution) return []
  return [
    ...(props.exportsOf?.(solution) ?? []),
    ...both('These values', [solution]),
    ...(question.value === 'all' ? both('All listed', listed.value.solutions) : []),
  ]
})

defineExpose({ answer })
</script>

<template>
  <div class="fill grow">
    <QuestionBar
      v-model="tab"
      v-model:is-hood-open="isHoodOpen"
      :questions
      :is-folded="foldsQuestions"
      :caveat="hasWishes ? 'These go by the rules alone, and ignore wishes.' : undefined"
      :encoding
    />
    <UnderTheHood
      v-if="encoding && isHoodOpen"
      :model-value="encoding"
      :source
      :refuted="answer.isImpossible ? claim : undefined"
      @update:model-value="$emit('encode', $event)"
      @compare="tab = COMPARISON"
    />
    <div class="grow scroll stack padded" tabindex="0" role="region" aria-label="Answer">
      <EncodingComparison v-if="tab === COMPARISON" :source />
      <ClashPanel v-else-if="answer.isImpossible" :source :noun="ruleNoun" :drop>
        <CertifyButton v-if="!encoding" :source :claim />
      </ClashPanel>
      <slot v-else-if="extra" :name="extra" :solution="answer.solution" />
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
          <button v-if="isEncodingAtFault && !isHoodOpen" class="button" @click="isHoodOpen = true">
            Change the encoding
          </button>
          <template v-if="answer.isStuck" #below><slot name="stuck" :stop="answer.job.stop" /></template>
        </AnswerHeadline>
        <slot name="remarks" />
        <CoursePlot v-if="answer.course" :course="answer.course" />
        <GivenUpList
          v-if="givenUp.length > 0"
          :class="{ steady: answer.isImproving }"
          :wishes="givenUp"
          @point="pointedAt = $event"
        />
        <div v-if="answer.solution" class="row wrap">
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
          <label v-if="question === 'all'" class="row muted"
            ><input v-model="textbook" type="checkbox" />Textbook blocking clauses</label
          >
          <slot name="tools" />
          <span class="grow" />
          <MenuButton label="Export" :icon="Download" :items="exports" />
        </div>
        <div v-if="answer.solution" class="chosen" :class="{ 'above-list': question === 'all' }">
          <slot :solution="answer.solution" :names :marks :is-thumbnail="false" />
        </div>
        <SolutionList v-if="listed.count > 0 && question !== 'next'" v-model="chosen" v-bind="listed">
          <template #default="{ solution }"
            ><slot :solution :names :marks="undefined" :is-thumbnail="true"
          /></template>
        </SolutionList>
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
