<script setup lang="ts">
import { CircleHelp, FileCode } from '@lucide/vue'
import { computed, provide, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { puzzleFormat, stemOf } from '@engine/window/files'
import type { Solution, Source } from '@engine/window/jobs'
import {
  drop,
  formOf,
  remarksOnSwitches,
  setEncoding,
  setSetting,
  setTitle,
  type Entry,
  type Picture,
  type Puzzle,
  type Shown,
} from '@engine/window/puzzles'
import { dismissRemarks } from '@engine/window/tables'
import { formatNumber } from '@engine/window/words'
import DismissRemarks from '../results/DismissRemarks.vue'
import EncodingComparison from '../results/EncodingComparison.vue'
import EncodingPicker from '../results/EncodingPicker.vue'
import RemarkList from '../results/RemarkList.vue'
import SolutionsPanel from '../results/SolutionsPanel.vue'
import { converted } from '../shell/files'
import { Tab } from '../shell/tab'
import Workbench from '../shell/Workbench.vue'
import { useWorkspace } from '../shell/workspace'
import IconButton from '../ui/IconButton.vue'
import TabStrip from '../ui/TabStrip.vue'
import { PUZZLE } from './context'
import { customEditors } from './custom-editors'
import EditNotes from './EditNotes.vue'
import EmptyAnswer from './EmptyAnswer.vue'
import EntryField from './EntryField.vue'
import FaultNote from './FaultNote.vue'
import { useHandouts } from './handouts/use-handouts'
import OpenValues from './OpenValues.vue'
import PictureFrame from './pictures/PictureFrame.vue'
import SolutionPicture from './pictures/SolutionPicture.vue'
import RuleList from './RuleList.vue'
import TableEditor from './TableEditor.vue'
import { useEdits } from './use-edits'

const { tab } = defineProps<{ tab: Tab<Puzzle> }>()
const workspace = useWorkspace()
const panel = useTemplateRef('panel')
const form = computed(() => formOf(tab.content))
const fault = computed(() => panel.value?.answer.job.fault)
const view = ref(form.value.views?.[0])
const text = computed(() =>
  JSON.stringify({ format: puzzleFormat.name, version: puzzleFormat.version, ...tab.content }),
)
const source = computed((): Source => ({ file: { name: tab.name, content: text.value } }))
const stem = computed(() => stemOf(tab.name))
const settingOf = (key: string): unknown => Reflect.get(tab.content, key)
/** A filled-in puzzle opens on its rules; an empty one starts with its data. */
const areRulesFirst =
  form.value.tables.some(({ key }) => (settingOf(key) as unknown[]).length > 3) && !form.value.showsDataFirst
const custom = computed(() => customEditors[tab.content.form])
const showsGuide = ref(false)
const isFormula = ({ mentions }: Entry): boolean => typeof mentions === 'function'
const settings = computed(() => {
  const hidden = form.value.hiddenSettings?.(tab.content) ?? []
  return form.value.settings.filter(({ key }) => !hidden.includes(key))
})
const settingFault = computed(() =>
  form.value.settings.some(({ key }) => key === fault.value?.element) ? fault.value : undefined,
)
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
const pictureOf = ({ values }: Solution): Picture =>
  form.value.picture(solved.value, values as Shown[], view.value)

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

const handouts = useHandouts(tab, () => {
  const values = panel.value?.answer.solution?.values as Shown[] | undefined
  return values && { puzzle: solved.value, values, view: view.value }
})

async function openAsMiniZinc(): Promise<void> {
  workspace.add(new Tab('model', `${stem.value}.mzn`, String(await converted(source.value, 'mzn'))))
}
</script>

<template>
  <Workbench :source :answer-share="50">
    <div class="grow scroll stack padded form">
      <div class="row">
        <input
          class="grow title"
          aria-label="Title"
          maxlength="200"
          :placeholder="form.title"
          :value="tab.content.title"
          @input="apply((puzzle) => setTitle(puzzle, ($event.target as HTMLInputElement).value), 'title')"
        />
        <button class="button quiet" @click="workspace.attempt(openAsMiniZinc)">
          <FileCode />Open as MiniZinc
        </button>
      </div>
      <div v-if="form.settings.length > 0" class="row wrap settings">
        <label
          v-for="entry in settings"
          :key="entry.key"
          class="row"
          :class="{ reversed: entry.type === 'switch', formula: isFormula(entry) }"
        >
          <span class="muted">{{ entry.title }}</span>
          <EntryField
            :entry
            :label="entry.title"
            :value="settingOf(entry.key)"
            :commit="(value) => tryEdit((puzzle) => setSetting(puzzle, entry, value), entry.key)"
          />
        </label>
        <component :is="custom.setting" v-if="custom?.setting" :puzzle="tab.content" />
        <IconButton
          v-if="custom?.guide && settings.some(isFormula)"
          :icon="CircleHelp"
          label="Syntax guide"
          :aria-pressed="showsGuide"
          @click="showsGuide = !showsGuide"
        />
        <FaultNote v-if="settingFault" :fault="settingFault" />
        <component :is="custom?.guide" v-if="showsGuide" :puzzle="tab.content" />
      </div>
      <RuleList v-if="areRulesFirst" />
      <component :is="custom.before" v-if="custom?.before" :puzzle="tab.content" />
      <TableEditor v-for="table in form.tables" :key="table.key" :table />
      <component :is="custom.after" v-if="custom?.after" :puzzle="tab.content" />
      <RuleList v-if="!areRulesFirst" />
      <component :is="custom.last" v-if="custom?.last" :puzzle="tab.content" />
    </div>
    <EditNotes :notes @undo="tab.undo()" @dismiss="dismissNotes" />
    <template #answer>
      <EmptyAnswer v-if="missing" :missing />
      <div v-else class="fill grow">
        <SolutionsPanel
          ref="panel"
          :source
          :extras="{ open: 'Still open', encodings: 'Encodings' }"
          :describe-objective
          :describe-gain
          :exports-of="() => handouts"
          :drop="(rules) => apply((puzzle) => drop(puzzle, rules))"
        >
          <template #default="{ solution, marks, isThumbnail }">
            <SolutionPicture v-if="isThumbnail" :picture="pictureOf(solution)" />
            <PictureFrame v-else :picture="pictureOf(solution)" :marks />
          </template>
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
          <template #encodings><EncodingComparison :source /></template>
        </SolutionsPanel>
      </div>
      <EncodingPicker
        v-if="!missing"
        :model-value="tab.content.encoding"
        :source
        @update:model-value="apply((puzzle) => setEncoding(puzzle, $event))"
      />
    </template>
  </Workbench>
</template>

<style scoped>
.form {
  gap: 20px;
  padding-bottom: 40px;
}
.title {
  padding: 2px 0;
  border: 0;
  background: none;
  color: inherit;
  font: 660 20px var(--font);
  letter-spacing: -0.01em;
}
.title::placeholder {
  color: var(--muted);
}
.settings.row {
  gap: 8px 20px;
  margin-top: -8px;
}
.formula {
  flex: 1 1 calc(100% - 50px);
}
.formula :deep(.entry) {
  flex: 1;
}
.formula :deep(.field) {
  font: 12.5px var(--mono);
  font-variant-ligatures: none;
}
.reversed {
  flex-direction: row-reverse;
}
</style>
