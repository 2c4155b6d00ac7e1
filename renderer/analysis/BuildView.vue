<script setup lang="ts">
import { computed, ref } from 'vue'
import {
  cubesOf,
  gateStyles,
  isProvedMinimal,
  readFormulaFile,
  readFormulaText,
  tableOf,
  twoLevelCircuit,
  type Form,
  type GateStyleName,
} from '@engine/window/analysis'
import type { Drawing, Netlist } from '@engine/window/circuits'
import { readText } from '@engine/window/files'
import type { Source } from '@engine/window/jobs'
import { toFault } from '@engine/window/words'
import AnswerHeadline from '../results/AnswerHeadline.vue'
import RemarkList from '../results/RemarkList.vue'
import type { LiveJob } from '../results/use-job'
import { asSentence } from '../results/verdict'
import { useWorkspace } from '../shell/workspace'
import TabStrip from '../ui/TabStrip.vue'
import BuiltCircuit from './BuiltCircuit.vue'
import { drawnAgainst } from './documents'
import SmallestCircuit from './SmallestCircuit.vue'

const AS_WRITTEN = 'As written'
const FEWEST = 'Fewest gates'
const STYLES = Object.keys(gateStyles) as GateStyleName[]

const { job, source, isFormulas, coverOf } = defineProps<{
  job: LiveJob<'minimise'>
  source: Source
  /** The source can also be built gate for gate. */
  isFormulas?: boolean
  /** Which of the equally small forms is built, if not the first. */
  coverOf?: (output: string, form: Form) => number
  /** What the circuit is proved equal to. */
  noun: string
  action: string
}>()
const emit = defineEmits<{ built: [drawing: Drawing] }>()

const ways = computed(() => [
  ...(isFormulas ? [AS_WRITTEN] : []),
  ...STYLES.map((name) => gateStyles[name].title),
  FEWEST,
])
const chosen = ref<string>()
const way = computed(() => ways.value.find((title) => title === chosen.value) ?? ways.value[0])
const style = computed(() => STYLES.find((name) => gateStyles[name].title === way.value))

function draw(): Drawing | undefined {
  if (way.value === AS_WRITTEN)
    return drawnAgainst(readFormulaText(readText(source.file)).netlist, readFormulaFile(source.file))
  if (!style.value || !job.result || job.isRunning) return undefined
  const { form } = gateStyles[style.value]
  const outputs = job.result.outputs.map(({ name, [form]: found }) => ({
    name,
    cubes: cubesOf(found, coverOf?.(name, form)),
  }))
  return drawnAgainst(twoLevelCircuit(job.result.inputs, outputs, style.value), tableOf(job.result))
}

const built = computed((): { drawing?: Drawing; problem?: string } => {
  try {
    return { drawing: draw() }
  } catch (error) {
    return { problem: asSentence(toFault(error).message) }
  }
})
const isInDoubt = computed(() =>
  job.result?.outputs.some((output) => style.value && !isProvedMinimal(output[gateStyles[style.value].form])),
)

const hasTies = computed(() =>
  job.result?.outputs.some((output) => style.value && output[gateStyles[style.value].form].covers.length > 1),
)

function buildSmallest(netlist: Netlist): Promise<void> {
  return useWorkspace().attempt(async () => {
    if (!job.result) return
    const drawing = drawnAgainst(netlist, tableOf(job.result))
    emit('built', await (await import('../circuit/tidy')).tidied(drawing, drawing.main, true))
  })
}
</script>

<template>
  <TabStrip label="Gates" :model-value="way" :choices="ways" @update:model-value="chosen = $event" />
  <SmallestCircuit v-if="way === FEWEST" :source :action @built="buildSmallest" />
  <p v-else-if="built.problem" class="error" role="alert">{{ built.problem }}.</p>
  <template v-else-if="built.drawing">
    <RemarkList :remarks="job.remarks" />
    <p v-if="isInDoubt" class="muted">This is built from forms that are not all proved minimal.</p>
    <p v-if="hasTies && coverOf" class="muted small">
      This is the form that is chosen under Minimal form. An equally small one may need fewer inverters.
    </p>
    <BuiltCircuit :drawing="built.drawing" :noun :action @built="emit('built', $event)" />
  </template>
  <AnswerHeadline v-else :job />
</template>
