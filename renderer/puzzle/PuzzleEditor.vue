<script setup lang="ts">
import { computed, provide, ref, shallowRef, useTemplateRef, watch, type ComputedRef } from 'vue'
import type { Solution, Source } from '@engine/window/jobs'
import { drop, formOf, remarksOnSwitches, setEncoding, type Puzzle, type Shown } from '@engine/window/puzzles'
import { dismissRemarks } from '@engine/window/tables'
import { formatNumber } from '@engine/window/words'
import type { Board } from '../results/browse/heat'
import DismissRemarks from '../results/DismissRemarks.vue'
import RemarkList from '../results/RemarkList.vue'
import SolutionsPanel from '../results/SolutionsPanel.vue'
import { usePerSolution } from '../results/use-per-solution'
import type { Tab } from '../shell/tab'
import Workbench from '../shell/Workbench.vue'
import TabStrip from '../ui/TabStrip.vue'
import ClosestPlanOffer from './ClosestPlanOffer.vue'
import { PUZZLE } from './context'
import EditNotes from './EditNotes.vue'
import EmptyAnswer from './EmptyAnswer.vue'
import { useHandouts } from './handouts/use-handouts'
import OpenValues from './OpenValues.vue'
import PictureFrame from './pictures/PictureFrame.vue'
import SolutionPicture from './pictures/SolutionPicture.vue'
import KeepBar from './plan/KeepBar.vue'
import PlanView from './plan/PlanView.vue'
import { drawnPlanOf, type Drawn } from './plan/use-plan'
import { usePlanFiles } from './plan/use-plan-files'
import PuzzleForm from './PuzzleForm.vue'
import { textToSolve } from './text-to-solve'
import { useEdits } from './use-edits'

const { tab } = defineProps<{ tab: Tab<Puzzle> }>()
const panel = useTemplateRef('panel')
const form = computed(() => formOf(tab.content))
const planView = useTemplateRef('planView')
const fault = computed(() => (planView.value?.check ?? panel.value?.answer.job)?.fault)
const view = ref(form.value.views?.[0])
const text = computed(() => textToSolve(tab.content))
const source = computed((): Source => ({ file: { name: tab.name, content: text.value } }))
const missing = computed(() => form.value.missing?.(tab.content))
const { tryEdit, apply, notes, dismissNotes } = useEdits(tab)
provide(PUZZLE, { tab, form, fault, tryEdit, apply })

// An answer can be older than the form, and is drawn with the version of the puzzle that it solves.
const solved = shallowRef(tab.content)
watch(
  [() => panel.value?.answer.solution, () => panel.value?.answer.job.isRunning],
  ([solution, isRunning], [before]) => (solution !== before || !isRunning) && (solved.value = tab.content),
  { flush: 'sync' },
)
const switchedOff = computed(() => remarksOnSwitches(solved.value))
const pictureOf = usePerSolution(() => {
  const [own, puzzle, chosen] = [form.value, solved.value, view.value]
  return ({ values }) => own.picture(puzzle, values as Shown[], chosen)
})
const onView: ComputedRef<Solution | undefined> = computed(() => panel.value?.answer.solution)

const board = computed<Board | undefined>((former) => {
  const solution = onView.value
  if (!solution) return former
  const picture = form.value.picture(solved.value, solution.values as Shown[])
  if (picture.kind !== 'grid') return undefined
  const { columns, rows, cells } = picture
  return { columns, rows, cells: cells.map((row) => row.map(({ variable }) => variable)) }
})

const hasWishes = computed(() => solved.value.wishes.some(({ rule }) => !solved.value.off.includes(rule)))
const describeGain = (gain: number): string | undefined =>
  hasWishes.value ? undefined : form.value.describeGain?.(gain, solved.value)

function describeObjective(objective: number): string {
  if (!hasWishes.value)
    return form.value.describeObjective?.(objective, solved.value) ?? formatNumber(objective)
  return objective === 0 && !form.value.hasFreeObjective
    ? 'every wish is kept'
    : `a cost of ${formatNumber(objective)}, wishes included`
}

const drawn = computed<Drawn | undefined>((former) => drawnPlanOf(tab.content, former))
const looksElsewhere = ref(false)
const isWhole = ref(false)
const wasTouched = ref(false)
const showsPlan = computed(() => drawn.value !== undefined && !looksElsewhere.value && !missing.value)
const showPlan = (): void => void (looksElsewhere.value = false)
const files = usePlanFiles(() => source.value, apply, showPlan)
/** An answer to an earlier version cannot be kept, since its cells may be others. */
const keepable = computed(() => {
  const { solution, job } = panel.value?.answer ?? {}
  return job?.isOutdated || !panel.value?.showsSolution
    ? undefined
    : (solution?.values as Shown[] | undefined)
})

const handouts = useHandouts(tab, () => {
  const values = panel.value?.answer.solution?.values as Shown[] | undefined
  return values && { puzzle: solved.value, values, view: view.value }
})
</script>

<template>
  <Workbench :source :answer-share="50" :is-whole="isWhole && showsPlan">
    <PuzzleForm :source />
    <EditNotes
      v-if="!isWhole || !showsPlan"
      :notes
      :can-undo="tab.past.length > 0"
      @undo="tab.undo()"
      @dismiss="dismissNotes"
    />
    <template #answer>
      <EmptyAnswer v-if="missing" :missing />
      <template v-else-if="drawn && showsPlan">
        <PlanView
          ref="planView"
          v-model:is-whole="isWhole"
          :drawn
          :source
          :files
          @solve="looksElsewhere = true"
        />
        <EditNotes
          v-if="isWhole"
          :notes
          :can-undo="tab.past.length > 0"
          @undo="tab.undo()"
          @dismiss="dismissNotes"
        />
      </template>
      <div v-else class="fill grow">
        <SolutionsPanel
          ref="panel"
          :source
          :extras="{ open: 'Still open' }"
          :encoding="tab.content.encoding"
          :folds-questions="form.isPlanning"
          :has-wishes
          :lists-only-best="form.countsOnlyBest?.(solved)"
          :board
          :describe-objective
          :describe-gain
          :exports-of="() => handouts"
          :drop="(rules) => apply((puzzle) => drop(puzzle, rules))"
          @encode="apply((puzzle) => setEncoding(puzzle, $event))"
        >
          <template #default="{ solution, marks, pick, against }">
            <SolutionPicture v-if="against" :picture="pictureOf(solution)" :marks />
            <div v-else @pointerdown="wasTouched ||= !pick">
              <PictureFrame :picture="pictureOf(solution)" :marks :pick />
            </div>
          </template>
          <template #stuck="{ stop }"><ClosestPlanOffer :view @ask="stop" /></template>
          <template #remarks>
            <DismissRemarks
              v-if="tab.content.remarks"
              :count="tab.content.remarks.length"
              @dismiss="apply(dismissRemarks)"
            />
            <RemarkList :remarks="switchedOff" />
          </template>
          <template #tools
            ><TabStrip v-if="form.views" v-model="view" label="View" :choices="form.views"
          /></template>
          <template #open="{ solution }"
            ><OpenValues :source :picture="solution && form.picture(solved, solution.values as Shown[])"
          /></template>
        </SolutionsPanel>
        <KeepBar :was-touched :values="keepable" :has-plan="drawn !== undefined" :files @show="showPlan" />
      </div>
    </template>
  </Workbench>
</template>
