<script setup lang="ts">
// The counterexample of a mark, as it was found. It needs no drawing of either circuit.
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { computed, onUnmounted, ref, watch, watchEffect } from 'vue'
import { describeOpenStart, explainLapses, type Level, type Mark } from '@engine/window/circuits'
import IconButton from '../../ui/IconButton.vue'
import { replayable } from './over-time'
import WaveChart from './WaveChart.vue'
import type { ChartRow } from './waves'

type Value = number | string

const { mark } = defineProps<{ mark: Mark }>()
const emit = defineEmits<{ show: [referencePorts: Record<string, Value> | undefined] }>()
const step = ref(0)

const comparison = computed(() => mark.comparison ?? mark.example?.comparison)
const frames = computed(() => (comparison.value?.trace ?? mark.tests?.failure?.trace)?.frames ?? [])
const isSequential = computed(() => comparison.value?.isSequential ?? true)
const firstCompared = computed(() => comparison.value?.afterReset?.firstStep ?? 0)
/** By step. A table leaves some values free, so only a difference that the verdict names counts there. */
const outputs = computed(() => {
  const { seen = [], differing = [] } = comparison.value ?? {}
  return seen.map((pairs, own) =>
    pairs.map(({ name, a, b }) => ({
      name,
      given: mark.isSubmissionFirst ? a : b,
      expected: mark.isSubmissionFirst ? b : a,
      differs: own === seen.length - 1 && differing.includes(name),
    })),
  )
})
const now = computed(() => outputs.value[step.value] ?? [])
const legend = computed(() => explainLapses(now.value.flatMap(({ given, expected }) => [given, expected])))
const openStart = computed(() => describeOpenStart({ ...mark, comparison: comparison.value }))

const levelOf = (value: Value): Level => (/^\d+$/.test(String(value)) ? BigInt(value) : String(value))
function waveOf(name: string, values: Value[], owner?: string): ChartRow {
  const levels = values.map(levelOf)
  // A run of test vectors does not say how wide its ports are.
  const width = comparison.value?.widths[name] ?? Math.max(...levels.map((level) => level.toString(2).length))
  return { key: `${name}\n${owner}`, name, owner, width, levels }
}
const waves = computed((): ChartRow[] => [
  ...Object.keys(frames.value[0]).map((name) =>
    waveOf(
      name,
      frames.value.map((inputs) => inputs[name]),
    ),
  ),
  ...now.value.flatMap(({ name }, place) => {
    const along = outputs.value.map((pairs) => pairs[place])
    const differsAt = along.flatMap(({ differs }, own) => (differs ? own : []))
    return [
      waveOf(
        name,
        along.map(({ expected }) => expected),
        'Reference',
      ),
      {
        ...waveOf(
          name,
          along.map(({ given }) => given),
          'Submission',
        ),
        differsAt,
      },
    ]
  }),
  ...(comparison.value?.registers ?? []).map(({ name, side, width, values }) => ({
    key: `register\n${name}\n${side}`,
    name,
    owner: (side === 0) === Boolean(mark.isSubmissionFirst) ? 'Submission' : 'Reference',
    width,
    levels: values.map(levelOf),
  })),
])

watch(frames, ({ length }) => (step.value = length - 1), { flush: 'sync', immediate: true })
watchEffect(() => {
  const inputs = frames.value[step.value]
  const expected = Object.fromEntries(now.value.map((output) => [output.name, output.expected]))
  emit('show', inputs && { ...inputs, ...expected })
})
onUnmounted(() => emit('show', undefined))
</script>

<template>
  <div v-if="frames.length > 0" class="card stack" role="group" aria-label="Counterexample">
    <div class="row">
      <h3 class="grow">{{ isSequential ? `Step ${step}` : 'Counterexample' }}</h3>
      <template v-if="frames.length > 1">
        <IconButton :icon="ChevronLeft" label="Previous step" :disabled="step <= 0" @click="step--" />
        <IconButton
          :icon="ChevronRight"
          label="Next step"
          :disabled="step + 1 >= frames.length"
          @click="step++"
        />
      </template>
    </div>
    <WaveChart
      v-if="isSequential && replayable(frames)"
      :waves
      :steps="frames.length"
      :frame="step"
      :uncompared="firstCompared"
      :is-finer="comparison?.model === 'finer'"
      @go="step = $event"
    />
    <div v-else class="row wrap">
      <span v-for="(value, name) in frames[step]" :key="name" class="chip mono"
        >{{ name }} = {{ value }}</span
      >
    </div>
    <table v-if="now.length > 0" class="data">
      <thead>
        <tr>
          <th>Output</th>
          <th>Reference</th>
          <th>Submission</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ name, given, expected, differs } in now" :key="name" :class="{ 'is-marked': differs }">
          <td>{{ name }}</td>
          <td class="mono">{{ expected }}</td>
          <td class="mono">{{ given }}{{ differs ? ' ≠' : '' }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="firstCompared > 0" class="muted small">
      Grey steps are not compared: the reset has not yet acted.
    </p>
    <p v-if="legend && !isSequential" class="muted small">{{ legend }}</p>
    <p v-if="openStart" class="muted small">{{ openStart }}.</p>
  </div>
</template>

<style scoped>
.card {
  gap: 6px;
  padding-top: 6px;
}
</style>
