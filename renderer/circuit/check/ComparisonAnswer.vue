<script setup lang="ts">
import { computed, watch } from 'vue'
import { describeUnchecked, OSCILLATION } from '@engine/window/circuits'
import { counted, listed as inWords, listedBriefly } from '@engine/window/words'
import AnswerHeadline from '../../results/AnswerHeadline.vue'
import CertifyButton from '../../results/CertifyButton.vue'
import { useJob } from '../../results/use-job'
import type { Verdict } from '../../results/verdict'
import { useCircuit } from '../context'
import BugFinder from './BugFinder.vue'
import ImportRemarks from './ImportRemarks.vue'
import OutputChips from './OutputChips.vue'
import { adviceOnRun, replayable, undecidedAfter } from './over-time'
import { useWitnesses } from './use-witnesses'
import WitnessCard from './WitnessCard.vue'

const { source, simulation } = useCircuit()
const job = useJob('compare', () => ({ source: source.value, inDetail: true }))
const differs = computed(
  () => !job.isRunning && job.result?.status === 'different' && !job.result.isSequential,
)
const { share, place, listed } = useWitnesses(() => (differs.value ? source.value : undefined))

watch(
  () => job.result,
  (result) => simulation.offer(replayable(result?.trace?.frames)),
)

/** The answer's details are of the first counterexample, and hold only while that is on view. */
const first = computed(() => {
  const inputs = Object.entries(job.result?.trace?.frames[0] ?? {})
  return inputs.every(([name, value]) => simulation.inputOf(name) === BigInt(value)) ? job.result : undefined
})
/** A bus that a table leaves open in part has no one value to expect. */
const expected = computed(() => {
  if (!first.value || simulation.sides.value.length > 1) return undefined
  const { seen = [], differing, partlyChecked } = first.value
  const ports = simulation.sides.value[0]?.compiled.netlist?.outputs ?? []
  const isBit = (name: string): boolean => ports.find((port) => port.name === name)?.bits.length === 1
  const known = (seen[0] ?? []).filter(
    ({ name }) => !partlyChecked.includes(name) || (differing.includes(name) && isBit(name)),
  )
  return new Map(known.map(({ name, b }) => [name, Number.isNaN(Number(b)) ? String(b) : BigInt(b)]))
})
const outputs = computed(() => job.result?.outputs.filter(({ name }) => name !== OSCILLATION) ?? [])

const verdict = computed((): Verdict | undefined => {
  if (!job.result || job.result.status === 'unknown')
    return undecidedAfter(job.result?.safeFrames, 'They agree')
  const { trace, isSequential, upToFrame, differing, inputBits, unchecked, partlyChecked, isAssuming } =
    job.result
  if (trace && isSequential)
    return {
      tone: 'bad',
      text: `These differ at step ${trace.frames.length - 1}`,
      detail: `At ${inWords(differing)}. No shorter run tells them apart.`,
      advice: adviceOnRun(trace.frames),
    }
  if (trace) return { tone: 'bad', text: share.value ? `These differ on ${share.value}` : 'These differ' }
  const limits = [
    ...(isAssuming ? ['the assumption holds'] : []),
    ...(partlyChecked.length > 0 ? [`the table gives ${listedBriefly(partlyChecked)} a value`] : []),
  ]
  const where = limits.length > 0 ? ` where ${inWords(limits)}` : ''
  const gap = describeUnchecked(unchecked)
  const but = gap ? `, but ${gap}` : ''
  if (upToFrame !== undefined)
    return {
      tone: 'plain',
      text: `Equivalent for ${counted(upToFrame, 'step')}${but}`,
      detail: `${where && `Proved${where}. `}Later steps are not checked.`,
    }
  const inputs = inputBits > 20 ? `all 2^${inputBits} inputs` : `all ${counted(2 ** inputBits, 'input')}`
  return {
    tone: gap ? 'plain' : 'good',
    text: isSequential ? `Equivalent for ever${but}` : gap ? `Equivalent${but}` : 'These are equivalent',
    detail: `${gap ? 'The rest is proved' : 'Proved'}${isSequential ? ` by induction${where}` : where || ` for ${inputs}`}.`,
  }
})
</script>

<template>
  <AnswerHeadline :job :verdict heads-answer />
  <ImportRemarks />
  <OutputChips
    v-if="job.result && outputs.length > 0 && outputs.length + job.result.unchecked.length > 1"
    :outputs
  >
    <span v-for="name in job.result.unchecked" :key="`unchecked ${name}`" class="chip muted"
      >{{ name }}: not checked</span
    >
  </OutputChips>
  <template v-if="job.result?.trace && !job.result.isSequential">
    <WitnessCard v-model="place" noun="Counterexample" :listed :matter="first?.matter" :expected />
    <BugFinder />
  </template>
  <CertifyButton
    v-else-if="job.result?.status === 'equivalent' && !job.result.isSequential"
    :source
    claim="some output differs"
  />
</template>
