<script setup lang="ts">
import { Pause, Play, Plus, RotateCcw, StepBack, StepForward } from '@lucide/vue'
import { computed, reactive, ref } from 'vue'
import { readLevel } from '@engine/window/circuits'
import IconButton from '../../ui/IconButton.vue'
import PickerDialog from '../../ui/PickerDialog.vue'
import { useCircuit } from '../context'
import { useRunningClock } from './use-running-clock'
import WaveChart from './WaveChart.vue'
import { arranged, wavesOf, type ChartRow, type Wave } from './waves'

/** Of more flip-flops than this, the user picks those to show. */
const FEW_FLIP_FLOPS = 8
const RATES = [1, 2, 5, 20]

const { tab, simulation } = useCircuit()
const { sides, pairing, run, frame, firstStep, found, isFiner } = simulation
const { isRunning, rate, start, stop } = useRunningClock()
const isPicking = ref(false)
/** By key: the waves that the user has shown or hidden. */
const chosen = reactive(new Map<string, boolean>())

const all = computed(() =>
  arranged(
    sides.value.flatMap((own, side) => wavesOf(tab.content, own, side)),
    sides.value,
    pairing.value,
  ),
)
const hasFewFlipFlops = computed(
  () => all.value.filter(({ role }) => role === 'flip-flop').length <= FEW_FLIP_FLOPS,
)
const isShown = ({ key, role, isRepeat }: Wave): boolean =>
  chosen.get(key) ?? (role !== 'flip-flop' || (hasFewFlipFlops.value && !isRepeat))
const shown = computed(() => all.value.filter(isShown))
const others = computed(() =>
  all.value
    .filter((wave) => !isShown(wave))
    .map(({ key, name, owner, role }) => ({
      label: owner ? `${name} (${owner})` : name,
      detail: role,
      run: () => chosen.set(key, true),
    })),
)

function levelsOf({ side, bits }: Pick<Wave, 'side' | 'bits'>): ChartRow['levels'] {
  const { frames, compiled } = sides.value[side]
  const hasValue = !bits.some((signal) => compiled.isUndefined[signal])
  return hasValue ? frames.map((signals) => readLevel(compiled.netlist, bits, signals)) : []
}
const waves = computed(() =>
  shown.value.map((wave): ChartRow => {
    const levels = levelsOf(wave)
    const others = wave.partner ? levelsOf(wave.partner) : []
    const differsAt = others.flatMap((level, step) =>
      step < levels.length && level !== levels[step] ? step : [],
    )
    return { ...wave, width: wave.bits.length, levels, differsAt }
  }),
)

function goTo(step: number): void {
  stop()
  frame.value = Math.min(step, run.value.length - 1)
}
</script>

<template>
  <div class="card stack" role="group" aria-label="Waveform">
    <div class="row">
      <h3 class="grow">Step {{ firstStep + frame }}</h3>
      <IconButton :icon="RotateCcw" label="Reset" @click="simulation.show([{}])" />
      <IconButton :icon="StepBack" label="Step back" :disabled="frame === 0" @click="goTo(frame - 1)" />
    </div>
    <div class="row wrap">
      <button class="button" @click="simulation.tick"><StepForward />Tick</button>
      <button class="button" @click="isRunning ? stop() : start()">
        <component :is="isRunning ? Pause : Play" />{{ isRunning ? 'Pause' : 'Run' }}
      </button>
      <select v-model="rate" aria-label="Ticks a second">
        <option v-for="choice in RATES" :key="choice" :value="choice">{{ choice }} Hz</option>
      </select>
    </div>
    <WaveChart
      :waves
      :steps="run.length"
      :frame
      :first-step
      :is-finer
      can-hide
      @go="goTo"
      @hide="chosen.set($event, false)"
    />
    <div v-if="others.length > 0 || (found && found !== run)" class="row wrap">
      <button v-if="others.length > 0" class="button" @click="isPicking = true"><Plus />Show a signal</button>
      <button v-if="found && found !== run" class="button" @click="(stop(), simulation.showFound())">
        Show the run that was found
      </button>
    </div>
    <PickerDialog v-if="isPicking" title="Show a signal" :items="others" @close="isPicking = false" />
  </div>
</template>

<style scoped>
.card {
  gap: 8px;
  padding-top: 6px;
}
</style>
