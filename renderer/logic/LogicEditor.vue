<script setup lang="ts">
import { refDebounced } from '@vueuse/core'
import { computed, ref, useTemplateRef, watchEffect } from 'vue'
import { extensionOf } from '@engine/window/files'
import type { Source } from '@engine/window/jobs'
import {
  doubtsAbout,
  HEADER,
  leavesGroupingOpen,
  notationOf,
  parseLogic,
  readClauseFile,
  readingsOf,
  readWcnf,
  type LogicText,
} from '@engine/window/logic'
import { toFault, type Fault } from '@engine/window/words'
import MinimiseButton from '../analysis/MinimiseButton.vue'
import RemarkList from '../results/RemarkList.vue'
import SolutionsPanel from '../results/SolutionsPanel.vue'
import type { Tab } from '../shell/tab'
import Workbench from '../shell/Workbench.vue'
import { CodeEditor } from '../ui/code-editor'
import TabStrip from '../ui/TabStrip.vue'
import FormulaAnswer from './FormulaAnswer.vue'
import FormulaTable from './FormulaTable.vue'
import GeneratorPanel from './GeneratorPanel.vue'
import GoalChoice from './GoalChoice.vue'
import NormalForms from './NormalForms.vue'
import { useLitLines } from './use-lit-lines'
import ValueChips from './ValueChips.vue'
import WatchSolving from './watch/WatchSolving.vue'

const SYMBOLS = {
  '¬': 'not',
  '∧': 'and',
  '∨': 'or',
  '⊕': 'xor',
  '→': 'implies',
  '↔': 'if and only if',
  '⊤': 'true',
  '⊥': 'false',
  '⊨': 'goal',
}
/** A longer text is read only by the workers. */
const MAX_READ_HERE = 300_000
const GOAL_LINE = /^[^\S\n]*(\|=|⊨)/m

const { tab } = defineProps<{ tab: Tab<string> }>()
const { litLines, point } = useLitLines()
const editor = useTemplateRef('editor')
const panel = useTemplateRef('panel')
const isDimacs = extensionOf(tab.name) !== 'logic'
const isMaxSat = extensionOf(tab.name) === 'wcnf'
const views = isDimacs
  ? ['Models', ...(isMaxSat ? [] : ['Watch']), 'Generate']
  : ['Answer', 'Models', 'Table and tree', 'Normal forms', 'Watch', 'Generate']
const view = ref(views[0])
const ignoresHeader = ref(false)
const source = computed((): Source => ({
  file: { name: tab.name, content: tab.content },
  ignoresHeader: ignoresHeader.value,
}))
const settled = refDebounced(
  computed(() => tab.content),
  120,
)

const reading = computed((): { logic?: LogicText; fault?: Fault } => {
  try {
    if (settled.value.length > MAX_READ_HERE) return {}
    if (!isDimacs) return { logic: parseLogic(settled.value) }
    const file = { name: tab.name, content: settled.value }
    if (isMaxSat) readWcnf(file, undefined, ignoresHeader.value)
    else readClauseFile(file, { ignoresHeader: ignoresHeader.value })
    return {}
  } catch (error) {
    return { fault: toFault(error) }
  }
})

const isHeaderInDoubt = computed(
  () => ignoresHeader.value || (reading.value.fault ?? panel.value?.answer.job.fault)?.element === HEADER,
)

// While a line is half typed, the choice stays in view.
const hasGoal = ref(false)
watchEffect(() => {
  const { logic, fault } = reading.value
  if (!fault) hasGoal.value = logic?.statements.some(({ isGoal }) => isGoal) ?? GOAL_LINE.test(settled.value)
})
const chosenPart = ref<'argument' | 'lines' | 'goal'>('argument')
const offersParts = computed(() => hasGoal.value && ['Watch', 'Normal forms'].includes(view.value))
/** What the view works on, and so what the drawer shows the clauses of. */
const worked = computed((): Source => {
  if (isDimacs || view.value === 'Models') return source.value
  return { ...source.value, question: offersParts.value ? chosenPart.value : 'argument' }
})

const remarks = computed(() => {
  const { logic } = reading.value
  const readings = logic ? readingsOf(logic, (statement) => leavesGroupingOpen(settled.value, statement)) : []
  return readings.map(({ line, message }) => ({ line, text: message }))
})
</script>

<template>
  <Workbench :source="worked" :answer-share="58">
    <div v-if="!isDimacs" class="bar" role="toolbar" aria-label="Symbols">
      <button
        v-for="(meaning, symbol) in SYMBOLS"
        :key="symbol"
        class="button quiet icon symbol"
        :aria-label="meaning"
        :title="meaning"
        @click="editor?.insert(symbol === '¬' ? symbol : `${symbol} `)"
      >
        {{ symbol }}
      </button>
      <span class="grow" />
      <MinimiseButton :source />
    </div>
    <div v-else-if="isHeaderInDoubt" class="bar">
      <label class="row"
        ><input v-model="ignoresHeader" type="checkbox" />Ignore the header, and read the clauses as they
        stand</label
      >
    </div>
    <CodeEditor
      ref="editor"
      label="Formulas"
      :language="isDimacs ? 'cnf' : 'logic'"
      :model-value="tab.content"
      :fault="reading.fault"
      :remarks
      :lit-lines
      @update:model-value="tab.replace($event, 'typing')"
      @point="point"
    />
    <template #answer>
      <div class="bar"><TabStrip v-model="view" label="View" :choices="views" /></div>
      <SolutionsPanel
        v-if="view === 'Models'"
        ref="panel"
        :source
        :has-wishes="isMaxSat"
        noun="model"
        :rule-noun="isDimacs ? 'clause' : 'line'"
      >
        <template #default="{ solution, names, marks, pick, against }"
          ><ValueChips :names :values="solution.values" :marks :pick :is-thumbnail="against !== undefined"
        /></template>
      </SolutionsPanel>
      <div v-else class="grow scroll stack padded" tabindex="0" role="region" :aria-label="view">
        <GoalChoice v-if="offersParts" v-model="chosenPart" />
        <FormulaAnswer v-if="view === 'Answer'" :source :logic="reading.logic" />
        <WatchSolving v-else-if="view === 'Watch'" :source="worked" />
        <GeneratorPanel v-else-if="view === 'Generate'" />
        <p v-else-if="!reading.logic?.statements.length" class="muted">
          {{ reading.fault ? 'Mend the marked line first.' : 'Type a formula on the left.' }}
        </p>
        <template v-else-if="view === 'Table and tree'">
          <RemarkList :remarks="doubtsAbout(settled, reading.logic)" />
          <FormulaTable :logic="reading.logic" :notation="notationOf(settled)" />
        </template>
        <NormalForms v-else :source="worked" :notation="notationOf(settled)" />
      </div>
    </template>
  </Workbench>
</template>

<style scoped>
.symbol {
  font-size: 16px;
}
</style>
