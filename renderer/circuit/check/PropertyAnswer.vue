<script setup lang="ts">
import { computed, watch } from 'vue'
import { counted } from '@engine/window/words'
import AnswerHeadline from '../../results/AnswerHeadline.vue'
import CertifyButton from '../../results/CertifyButton.vue'
import { useJob } from '../../results/use-job'
import type { Verdict } from '../../results/verdict'
import { useCircuit } from '../context'
import ConditionField from './ConditionField.vue'
import ImportRemarks from './ImportRemarks.vue'
import { adviceOnRun, replayable, undecidedAfter } from './over-time'
import { useWitnesses } from './use-witnesses'
import WitnessCard from './WitnessCard.vue'

const { isSequential } = defineProps<{ isSequential: boolean }>()
const { source, simulation } = useCircuit()
const hasLapses = computed(() => Boolean(simulation.sides.value[0].compiled.netlist?.lapses?.size))
const job = useJob('bounded', () => ({ source: source.value }))
const canFail = computed(() => !isSequential && job.result?.status === 'unsafe')
const { share, place, listed } = useWitnesses(() => (canFail.value ? source.value : undefined))

watch(
  () => job.result,
  (result) => simulation.offer(result?.status === 'unsafe' ? replayable(result.trace.frames) : undefined),
)

const verdict = computed((): Verdict | undefined => {
  const { result } = job
  if (!result || result.status === 'unknown') return undecidedAfter(result?.safeFrames, 'The property holds')
  if (canFail.value)
    return { tone: 'bad', text: `The property fails${share.value ? ` on ${share.value}` : ''}` }
  if (result.status === 'unsafe')
    return {
      tone: 'bad',
      text: `The property fails at step ${result.trace.frames.length - 1}`,
      detail: 'This is a shortest such run.',
      advice: adviceOnRun(result.trace.frames),
    }
  const where = result.assumption ? ' where the assumption holds' : ''
  if (!isSequential)
    return { tone: 'good', text: 'The property holds', detail: `Proved${where || ' for all inputs'}.` }
  if (result.forever)
    return { tone: 'good', text: 'The property holds for ever', detail: `Proved by induction${where}.` }
  return {
    tone: 'plain',
    text: `The property holds for ${counted(result.bound ?? 0, 'step')}${where}`,
    detail: 'Later steps are not checked.',
  }
})
</script>

<template>
  <ConditionField condition="property" />
  <p class="muted small">
    A formula over the inputs{{ isSequential ? ', outputs and flip-flops' : ' and outputs' }}. Buses are
    numbers, as in <code>count &lt; 10</code>. Write a bit as <code>y[2]</code>, and a name with spaces in
    double quotes.
    <template v-if="hasLapses">It fails where it depends on a wire that floats or is shorted.</template>
  </p>
  <AnswerHeadline :job :verdict heads-answer />
  <ImportRemarks />
  <WitnessCard v-if="canFail" v-model="place" noun="Counterexample" :listed />
  <CertifyButton
    v-else-if="!isSequential && job.result?.status === 'safe'"
    :source
    claim="the property fails"
  />
</template>
