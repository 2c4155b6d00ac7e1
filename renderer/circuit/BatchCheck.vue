<script setup lang="ts">
import { Download, FileCheck, FolderOpen, Square } from '@lucide/vue'
import { computed, onScopeDispose, ref, shallowReactive, shallowRef, watch } from 'vue'
import { adopt, describeUnchecked, setBound, setMatch } from '@engine/window/circuits'
import { csvLine, stemOf } from '@engine/window/files'
import type { JobOutcome } from '@engine/window/jobs'
import { counted, describeFault, listed, type Fault } from '@engine/window/words'
import type { OpenedFile, Opening } from '../../preload/host'
import RemarkList from '../results/RemarkList.vue'
import { exportSpreadsheet, importDrawing, sourceOf } from '../shell/files'
import { host } from '../shell/host'
import { startJob } from '../shell/jobs'
import { Tab } from '../shell/tab'
import { useWorkspace } from '../shell/workspace'
import NumberField from '../ui/NumberField.vue'

interface Row {
  file: Opening
  name: string
  verdict: 'waiting' | 'equivalent' | 'equivalent in part' | 'different' | 'unreadable' | 'undecided'
  detail: string
  remarks: Fault[]
}

const SECONDS_EACH = 30

defineProps<{ tab: Tab }>()
const workspace = useWorkspace()
const reference = shallowRef<OpenedFile>()
const submissions = shallowRef<Opening[]>([])
const match = ref<'name' | 'position'>('name')
const bound = ref(20)
const rows = shallowRef<Row[]>([])
const referenceRemarks = shallowRef<Fault[]>([])
let stop = (): void => {}

function judged(outcome: JobOutcome<'compare'>): Pick<Row, 'verdict' | 'detail'> {
  if (outcome.state === 'refused') return { verdict: 'unreadable', detail: describeFault(outcome.fault) }
  if (outcome.state !== 'done' || outcome.result.status === 'unknown')
    return {
      verdict: 'undecided',
      detail: 'fault' in outcome ? outcome.fault.message : `stopped, or not done in ${SECONDS_EACH} s`,
    }
  const { status, trace, differing, upToFrame, isSequential, unchecked } = outcome.result
  const inputs = Object.entries(trace?.frames.at(-1) ?? {}).map(([name, value]) => `${name}=${value}`)
  const when = isSequential && trace ? ` at step ${trace.frames.length - 1}` : ''
  const limits = [
    upToFrame === undefined ? undefined : `for ${counted(upToFrame, 'step')}`,
    describeUnchecked(unchecked),
  ]
  return {
    verdict: status === 'equivalent' && unchecked.length > 0 ? 'equivalent in part' : status,
    detail: trace ? `${listed(differing)}${when} on ${inputs.join(' ')}` : limits.filter(Boolean).join('; '),
  }
}

watch([reference, submissions, match, bound], () => {
  stop()
  const source = reference.value && sourceOf(reference.value)
  const remarks = (referenceRemarks.value = shallowReactive<Fault[]>([]))
  rows.value = submissions.value.map((file) =>
    shallowReactive({
      file,
      name: 'fault' in file ? (file.fault.file ?? '') : file.name,
      verdict: 'waiting',
      detail: '',
      remarks: [],
    }),
  )
  const jobs = rows.value.flatMap((row) => {
    if ('fault' in row.file) Object.assign(row, { verdict: 'unreadable', detail: row.file.fault.message })
    if ('fault' in row.file || !source) return []
    const other = sourceOf(row.file)
    const job = startJob(
      {
        name: 'compare',
        input: { source, other, match: match.value, bound: bound.value },
        timeout: SECONDS_EACH,
      },
      ({ warnings }) => {
        row.remarks = [...row.remarks, ...warnings.filter(({ file }) => file === other.file.name)]
        remarks.push(...warnings.filter(({ file }) => file !== other.file.name))
      },
    )
    void job.outcome.then((outcome) => Object.assign(row, judged(outcome)))
    return job
  })
  stop = () => jobs.forEach((job) => job.stop())
})
onScopeDispose(() => stop())

const summary = computed(() => {
  const counts = new Map<string, number>()
  for (const { verdict } of rows.value) counts.set(verdict, (counts.get(verdict) ?? 0) + 1)
  const verdicts = listed([...counts].map(([verdict, count]) => `${count} ${verdict}`))
  const remarked = rows.value.filter(({ remarks }) => remarks.length > 0).length
  return remarked > 0 ? `${verdicts}; ${remarked} with remarks` : verdicts
})

async function chooseReference(): Promise<void> {
  const [file] = await host.chooseFiles()
  if (file && 'fault' in file) workspace.refuse(file.fault)
  else reference.value = file ?? reference.value
}

async function chooseFolder(): Promise<void> {
  const files = await host.chooseFolder()
  if (files.length > 0)
    submissions.value = files.toSorted((a, b) =>
      'name' in a && 'name' in b ? a.name.localeCompare(b.name, undefined, { numeric: true }) : 0,
    )
}

async function openBeside({ file }: Row): Promise<void> {
  if ('fault' in file || !reference.value) return
  const both = adopt({ ...(await importDrawing(reference.value)), check: {} }, 1, await importDrawing(file))
  workspace.add(
    new Tab('circuit', `${stemOf(file.name)}.cwc`, setBound(setMatch(both, match.value), bound.value)),
  )
}

const exportTable = (): Promise<void> =>
  exportSpreadsheet(
    'verdicts.csv',
    [
      ['File', 'Verdict', 'Detail', 'Remarks'],
      ...rows.value.map(({ name, verdict, detail, remarks }) => [
        name,
        verdict,
        detail,
        [...new Set([...remarks, ...referenceRemarks.value].map(describeFault))].join('\n'),
      ]),
    ]
      .map(csvLine)
      .join(''),
  )
</script>

<template>
  <div class="fill scroll">
    <div class="page stack">
      <h1>Check many circuits</h1>
      <p class="muted">Compare every Logisim, Digital or netlist file in a folder with one reference.</p>
      <div class="row wrap">
        <button class="button" @click="chooseReference">
          <FileCheck />{{ reference ? `Reference: ${reference.name}` : 'Choose the reference…' }}
        </button>
        <button class="button" @click="chooseFolder">
          <FolderOpen />{{
            submissions.length > 0 ? `${submissions.length} submissions` : 'Choose a folder…'
          }}
        </button>
        <select v-model="match" aria-label="Match ports">
          <option value="name">Ports by name</option>
          <option value="position">Ports by position</option>
        </select>
        <label class="row"
          ><span class="muted">Steps, with flip-flops</span><NumberField v-model="bound" label="Steps"
        /></label>
      </div>
      <div v-if="reference && rows.length > 0" class="card stack">
        <div class="row">
          <h2 class="grow" role="status">{{ summary }}</h2>
          <button v-if="rows.some(({ verdict }) => verdict === 'waiting')" class="button" @click="stop()">
            <Square />Stop
          </button>
          <button class="button" @click="exportTable"><Download />Export as CSV</button>
        </div>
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
            <tr v-for="row in rows" :key="row.name">
              <td>
                <button class="link" @click="workspace.attempt(() => openBeside(row))">{{ row.name }}</button>
              </td>
              <td>
                <span
                  class="chip"
                  :class="{ good: row.verdict === 'equivalent', bad: row.verdict === 'different' }"
                  >{{ row.verdict }}</span
                >
              </td>
              <td>
                <p class="muted">{{ row.detail }}</p>
                <RemarkList :remarks="row.remarks" />
              </td>
            </tr>
          </tbody>
        </table>
      </div>
    </div>
  </div>
</template>

<style scoped>
.page {
  width: min(1000px, 100%);
  margin: 0 auto;
  padding: 32px 28px;
  gap: 14px;
}
td {
  vertical-align: baseline;
}
td .remarks {
  margin: 2px 0;
  padding: 6px 10px;
}
h1 {
  font-size: 21px;
}
.link {
  color: var(--accent);
  text-decoration: underline;
}
</style>
