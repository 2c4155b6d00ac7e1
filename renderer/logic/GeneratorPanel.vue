<script setup lang="ts">
import { computed, reactive, shallowRef } from 'vue'
import type { InputOf } from '@engine/window/jobs'
import { families, writeDimacs, type FamilyName } from '@engine/window/logic'
import AnswerHeadline from '../results/AnswerHeadline.vue'
import { useJob } from '../results/use-job'
import { Tab } from '../shell/tab'
import { useWorkspace } from '../shell/workspace'
import NumberField from '../ui/NumberField.vue'
import LinePlot from './LinePlot.vue'

const USUAL_SIZES: Record<FamilyName, number> = { pigeonhole: 8, chain: 100, parity: 24, random: 100 }
const [POINTS, SAMPLES] = [10, 20]

const workspace = useWorkspace()
const choice = reactive({
  family: 'pigeonhole' as FamilyName,
  size: USUAL_SIZES.pigeonhole,
  seed: 1,
  width: 3,
  ratio: 4.26,
})
const family = computed(() => families[choice.family])
const isRandom = computed(() => choice.family === 'random')
const experiment = shallowRef<InputOf<'experiment'> & { against: 'size' | 'ratio' }>()
const job = useJob('experiment', () => experiment.value)
const measured = computed(() => job.events.slice(0, job.eventCount))
const ratio = computed(() => Math.min(Math.max(Number(choice.ratio) || 0, 0.1), 100))

function open(): void {
  const cnf = family.value.make(choice.size, choice.seed, choice.width, ratio.value)
  workspace.add(new Tab('logic', `${family.value.title} ${choice.size}.cnf`, [...writeDimacs(cnf)].join('')))
}

function plot(against: 'size' | 'ratio'): void {
  const steps = Array.from({ length: POINTS }, (_, i) => (i + 1) / POINTS)
  const sizes = [...new Set(steps.map((share) => Math.ceil(share * choice.size)))]
  const points =
    against === 'size'
      ? sizes.map((size) => ({ size, ratio: ratio.value }))
      : steps.map((share) => ({
          size: choice.size,
          ratio: Number((ratio.value * (0.45 + share)).toPrecision(2)),
        }))
  experiment.value = {
    against,
    points,
    family: choice.family,
    width: choice.width,
    seed: choice.seed,
    samples: isRandom.value ? SAMPLES : 1,
  }
}
</script>

<template>
  <div class="row wrap settings">
    <select v-model="choice.family" aria-label="Family" @change="choice.size = USUAL_SIZES[choice.family]">
      <option v-for="({ title }, name) in families" :key="name" :value="name">{{ title }}</option>
    </select>
    <label class="row"
      >{{ family.sizeName
      }}<NumberField v-model="choice.size" :label="family.sizeName" :min="1" :max="family.maxSize"
    /></label>
    <template v-if="isRandom">
      <label class="row"
        >k<NumberField v-model="choice.width" label="Literals in a clause" :min="1" :max="7"
      /></label>
      <label class="row"
        >Clauses per variable<input
          v-model="choice.ratio"
          class="field"
          type="number"
          step="0.01"
          min="0.1"
          max="100"
      /></label>
    </template>
    <label v-if="isRandom || choice.family === 'parity'" class="row"
      >Seed<NumberField v-model="choice.seed" label="Seed"
    /></label>
  </div>
  <div class="row wrap">
    <button class="button primary" @click="open">Open the clauses</button>
    <button class="button" @click="plot('size')">Plot effort against size</button>
    <button v-if="isRandom" class="button" @click="plot('ratio')">Plot against the clause ratio</button>
  </div>
  <AnswerHeadline v-if="job.isRunning || job.fault" :job />
  <template v-if="experiment && measured.length > 0">
    <LinePlot
      v-if="experiment.against === 'ratio'"
      :points="measured.map((point) => [point.ratio, 100 * point.satisfiableShare])"
      across="clauses per variable"
      :up="`Satisfiable, % of ${SAMPLES}`"
    />
    <LinePlot
      :points="measured.map((point) => [point[experiment?.against ?? 'size'], point.propagations])"
      :across="experiment.against === 'size' ? 'size' : 'clauses per variable'"
      up="Propagations"
      is-logarithmic
    />
  </template>
</template>

<style scoped>
.settings.row {
  gap: 8px 16px;
}
</style>
