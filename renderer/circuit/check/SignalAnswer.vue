<script setup lang="ts">
import { computed, watch } from 'vue'
import { bitName, callBad, isCalledBad, setSignal } from '@engine/window/circuits'
import { counted } from '@engine/window/words'
import AnswerHeadline from '../../results/AnswerHeadline.vue'
import CertifyButton from '../../results/CertifyButton.vue'
import { useJob } from '../../results/use-job'
import type { Verdict } from '../../results/verdict'
import { useCircuit } from '../context'
import ImportRemarks from './ImportRemarks.vue'
import { adviceOnRun, replayable, undecidedAfter } from './over-time'
import { useWitnesses } from './use-witnesses'
import WitnessCard from './WitnessCard.vue'

const { isSequential } = defineProps<{ isSequential: boolean }>()
const { tab, source, signal: askedSignal, simulation, edit } = useCircuit()
const choices = computed(
  () =>
    simulation.sides.value[0].compiled.netlist?.outputs.flatMap((port) =>
      port.bits.map((_, bit) => bitName(port, bit)),
    ) ?? [],
)
const signal = computed({
  get: () => askedSignal.value ?? '',
  set: (name) => edit((drawing) => setSignal(drawing, name)),
})
const isBad = computed({
  get: () => isCalledBad(tab.content, signal.value),
  set: (is) => edit((drawing) => callBad(drawing, signal.value, is)),
})
const job = useJob('bounded', () => ({ source: source.value }))
const canBeOne = computed(() => !isSequential && job.result?.status === 'unsafe')
const { share, place, listed } = useWitnesses(() => (canBeOne.value ? source.value : undefined))

watch(
  () => job.result,
  (result) => simulation.offer(result?.status === 'unsafe' ? replayable(result.trace.frames) : undefined),
)

const verdict = computed((): Verdict | undefined => {
  const { result } = job
  if (!result || result.status === 'unknown')
    return undecidedAfter(result?.safeFrames, `${signal.value} stays 0`)
  const [name, tone] = [signal.value, isBad.value ? 'bad' : 'good'] as const
  if (canBeOne.value)
    return { tone, text: share.value ? `${name} is 1 on ${share.value}` : `${name} can be 1` }
  if (result.status === 'unsafe')
    return {
      tone,
      text: `“${name}” can be 1 at step ${result.trace.frames.length - 1}`,
      detail: `${isBad.value ? 'Unsafe. ' : ''}This is a shortest such run.`,
      advice: adviceOnRun(result.trace.frames),
    }
  const where = result.assumption ? ' where the assumption holds' : ''
  if (!isSequential) return { tone: isBad.value ? 'good' : 'plain', text: `${name} is never 1${where}` }
  if (result.forever)
    return isBad.value
      ? { tone: 'good', text: 'Safe for ever', detail: `${name} is never 1${where}: proved by induction.` }
      : { tone: 'plain', text: `${name} is never 1${where}`, detail: 'Proved by induction.' }
  const steps = counted(result.bound ?? 0, 'step')
  return isBad.value
    ? {
        tone: 'plain',
        text: `Safe for ${steps}`,
        detail: `${name} stays 0 that long${where}. Later steps are not checked.`,
      }
    : { tone: 'plain', text: `${name} stays 0 for ${steps}${where}`, detail: 'Later steps are not checked.' }
})
</script>

<template>
  <AnswerHeadline :job :verdict heads-answer />
  <ImportRemarks />
  <label v-if="choices.length > 1" class="row"
    ><span class="muted">Output</span
    ><select v-model="signal">
      <option v-for="name in new Set([...choices, signal])" :key="name" :value="name">{{ name }}</option>
    </select></label
  >
  <label class="row muted"
    ><input v-model="isBad" type="checkbox" />This output is bad: it should never be 1</label
  >
  <WitnessCard v-if="canBeOne" v-model="place" noun="Input" :listed />
  <CertifyButton
    v-else-if="!isSequential && job.result?.status === 'safe'"
    :source
    :claim="`${signal} is 1`"
  />
</template>
