<script setup lang="ts">
import { Download, FileCheck, FolderOpen, Square } from '@lucide/vue'
import { computed, shallowRef, watch } from 'vue'
import { describeStart, readRule } from '@engine/window/circuits'
import { extensionOf } from '@engine/window/files'
import { counted, describeFault, InputError } from '@engine/window/words'
import RemarkList from '../results/RemarkList.vue'
import { useJob } from '../results/use-job'
import { asSentence } from '../results/verdict'
import { exportSpreadsheet, sourceOf } from '../shell/files'
import { host } from '../shell/host'
import type { Tab } from '../shell/tab'
import { useWorkspace } from '../shell/workspace'
import FoldOut from '../ui/FoldOut.vue'
import ModalDialog from '../ui/ModalDialog.vue'
import MarkedRow from './batch/MarkedRow.vue'
import { openSubmission } from './batch/open-submission'
import { asCsv, sharedRemarks, summaryOf, type Row } from './batch/rows'
import { useMarking, type Scheme } from './batch/use-marking'
import { useSetup } from './batch/use-setup'
import MarkedRun from './check/MarkedRun.vue'
import StartChoice from './check/StartChoice.vue'
import StepLimit from './check/StepLimit.vue'

const { tab } = defineProps<{ tab: Tab<string> }>()
const workspace = useWorkspace()
const { settings, reference, submissions } = useSetup(tab)

const choices = useJob('circuitNames', () => reference.value && { source: sourceOf(reference.value) })
const circuits = computed(() => (choices.isRunning ? [] : (choices.result?.names ?? [])))
const rules = computed(() => settings.rules.split(';').filter((rule) => rule.trim()))
const rulesProblem = computed(() => {
  try {
    return void rules.value.forEach(readRule)
  } catch (error) {
    if (error instanceof InputError) return error.message
    throw error
  }
})

const scheme = computed((): Scheme | undefined => {
  if (!reference.value || rulesProblem.value) return undefined
  return {
    reference: { ...sourceOf(reference.value), circuit: settings.referenceCircuit },
    usesTests: settings.usesTests,
    circuit: settings.circuit.trim() || undefined,
    match: settings.match,
    rules: rules.value,
    assumption: settings.assumption,
    bound: settings.stepLimit,
    ignoresSavedBound: true,
    start: settings.start,
    reset: settings.reset || undefined,
  }
})
const { rows, referenceRemarks, referenceFault, choose, stop } = useMarking(tab, submissions, scheme)
const knownCircuits = computed(() => new Set(rows.value.flatMap(({ mark }) => mark?.circuits ?? [])))
const shared = computed(() => sharedRemarks(rows.value))
const starts = computed(() => new Set(rows.value.flatMap(({ mark }) => (mark && describeStart(mark)) ?? [])))
/** A row that no tab can show, whose counterexample is on view. */
const inspected = shallowRef<Row>()

watch(
  () => Boolean(reference.value) && rows.value.length > 0,
  (has) => tab.holdResults(has),
  { immediate: true },
)

async function chooseReference(): Promise<void> {
  const [file] = await host.chooseFiles()
  if (!file) return
  if ('fault' in file) return workspace.refuse(file.fault)
  settings.referenceCircuit = undefined
  settings.usesTests = false
  reference.value = file
}

async function chooseFolder(): Promise<void> {
  const files = await host.chooseFolder()
  if (files.length > 0)
    submissions.value = files.toSorted((a, b) =>
      'name' in a && 'name' in b ? a.name.localeCompare(b.name, undefined, { numeric: true }) : 0,
    )
}

function release(held: Tab<string>): void {
  held.isHeld = false
}

async function open(row: Row): Promise<void> {
  if ('fault' in row.file || !reference.value || !scheme.value) return
  const isOpen = await openSubmission({
    file: row.file,
    row,
    reference: reference.value,
    scheme: scheme.value,
  })
  if (!isOpen) inspected.value = row
}
</script>

<template>
  <div class="fill scroll">
    <div class="page stack">
      <h1>Check many circuits</h1>
      <p class="muted">
        Compare every Verilog, Logisim, Digital or netlist file in a folder with one reference: a circuit, a
        truth table, formulas or test vectors.
      </p>
      <div class="scheme">
        <span class="muted">Reference</span>
        <div class="row wrap">
          <button class="button" @click="chooseReference">
            <FileCheck />{{ reference ? reference.name : 'Choose the reference…' }}
          </button>
          <select
            v-if="circuits.length > 1"
            v-model="settings.referenceCircuit"
            aria-label="Circuit of the reference"
          >
            <option :value="undefined">The circuit that the file opens with</option>
            <option v-for="name in circuits" :key="name" :value="name">{{ name }}</option>
          </select>
          <select
            v-if="reference && extensionOf(reference.name) === 'dig'"
            v-model="settings.usesTests"
            aria-label="Compare with"
          >
            <option :value="false">Compare with its circuit</option>
            <option :value="true">Run its test cases</option>
          </select>
        </div>
        <span class="muted">Submissions</span>
        <div class="row wrap">
          <button class="button" @click="chooseFolder">
            <FolderOpen />{{
              submissions.length > 0 ? counted(submissions.length, 'submission') : 'Choose a folder…'
            }}
          </button>
        </div>
        <span class="muted">Start</span>
        <div class="row wrap">
          <StartChoice v-model:start="settings.start" v-model:reset="settings.reset" />
          <span class="muted small">For flip-flops that have no start value.</span>
        </div>
        <span class="muted">Rules</span>
        <div>
          <input
            v-model.lazy="settings.rules"
            class="field rules"
            aria-label="Rules"
            placeholder="None, or such as: NAND only; at most 9 gates"
            :aria-invalid="Boolean(rulesProblem)"
          />
          <p v-if="rulesProblem" class="error" role="alert">{{ asSentence(rulesProblem) }}.</p>
        </div>
      </div>
      <FoldOut title="Which circuit, ports, inputs and steps">
        <div class="scheme">
          <span class="muted">Circuit to mark</span>
          <div class="row wrap">
            <input
              v-model.lazy="settings.circuit"
              class="field"
              list="submitted-circuits"
              aria-label="Circuit to mark"
              placeholder="Each file’s main circuit"
            />
            <datalist id="submitted-circuits">
              <option v-for="name in knownCircuits" :key="name" :value="name" />
            </datalist>
          </div>
          <span class="muted">Match ports</span>
          <div>
            <select v-model="settings.match" aria-label="Match ports">
              <option :value="undefined">By name, then by search</option>
              <option value="name">By name only</option>
              <option value="position">By position</option>
            </select>
          </div>
          <span class="muted">Assumption</span>
          <div class="row">
            <input
              v-model.lazy="settings.assumption"
              class="field mono"
              aria-label="Assumption"
              placeholder="!(set & reset)"
              spellcheck="false"
            />
            <span class="muted small">Only the inputs that make it true are marked.</span>
          </div>
          <span class="muted">Steps</span>
          <div class="row steps">
            <StepLimit v-model="settings.stepLimit" />
            <span class="muted small">Without a limit, flip-flops are compared for ever.</span>
          </div>
        </div>
      </FoldOut>
      <div v-if="tab.isHeld && scheme" class="card row">
        <p class="grow">This was open when the app ended unexpectedly, so marking has not begun again.</p>
        <button class="button" @click="release(tab)">Mark again</button>
      </div>
      <div v-else-if="referenceFault" class="card stack" role="alert">
        <h2>The reference cannot be used</h2>
        <p>{{ describeFault(referenceFault) }}</p>
      </div>
      <div v-else-if="scheme && rows.length > 0" class="card stack">
        <div class="row">
          <h2 class="grow" role="status">{{ summaryOf(rows) }}</h2>
          <button v-if="rows.some(({ verdict }) => verdict === 'waiting')" class="button" @click="stop">
            <Square />Stop
          </button>
          <button class="button" @click="exportSpreadsheet('verdicts.csv', asCsv(rows, referenceRemarks))">
            <Download />Export as CSV
          </button>
        </div>
        <p v-for="start in starts" :key="start">{{ start }}</p>
        <template v-if="shared.length > 0">
          <h3>On several submissions</h3>
          <RemarkList :remarks="shared.map((text, place) => ({ message: `Remark ${place + 1}: ${text}` }))" />
        </template>
        <template v-if="referenceRemarks.length > 0">
          <h3>On the reference</h3>
          <RemarkList :remarks="referenceRemarks" />
        </template>
        <table class="data">
          <thead>
            <tr>
              <th>File</th>
              <th>Verdict</th>
              <th>Detail</th>
            </tr>
          </thead>
          <tbody>
            <MarkedRow
              v-for="row in rows"
              :key="row.name"
              :row
              :shared
              @open="workspace.attempt(() => open(row))"
              @choose="choose(row, $event)"
            />
          </tbody>
        </table>
      </div>
    </div>
    <ModalDialog
      v-if="inspected"
      :title="`${inspected.name}: ${inspected.verdict}`"
      :width="720"
      @close="inspected = undefined"
    >
      <p v-if="inspected.detail">{{ asSentence(inspected.detail) }}</p>
      <MarkedRun v-if="inspected.mark" :mark="inspected.mark" />
    </ModalDialog>
  </div>
</template>

<style scoped>
.page {
  width: min(1000px, 100%);
  margin: 0 auto;
  padding: 32px 28px;
  gap: 14px;
}
h1 {
  font-size: 21px;
}
.scheme {
  display: grid;
  grid-template-columns: 96px 1fr;
  align-items: baseline;
  gap: 8px 16px;
}
.scheme > span {
  align-self: start;
  line-height: 30px;
}
.steps {
  min-height: 30px;
}
.rules {
  width: 400px;
}
</style>
