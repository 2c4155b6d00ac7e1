<script setup lang="ts">
import { Pause, Play, Plus, RotateCcw, StepBack, StepForward, X } from '@lucide/vue'
import { computed, reactive, ref, useTemplateRef, watch } from 'vue'
import { explainLapses, readLevel, valueLength, writeValue } from '@engine/window/circuits'
import IconButton from '../../ui/IconButton.vue'
import PickerDialog from '../../ui/PickerDialog.vue'
import { useCircuit } from '../context'
import { useRunningClock } from './use-running-clock'
import { stretchesOf, wavesOf, type Wave } from './waves'

const [ROW, HIGH, LOW] = [24, 5, 19]
const [NARROWEST_STEP, CHARACTER_WIDTH] = [24, 6.6]
/** Of more flip-flops than this, the user picks those to show. */
const FEW_FLIP_FLOPS = 8
const RATES = [1, 2, 5, 20]

const { tab, simulation } = useCircuit()
const { sides, run, frame, firstStep, found, isFiner } = simulation
const { isRunning, rate, start, stop } = useRunningClock()
const scroller = useTemplateRef('scroller')
const isPicking = ref(false)
/** By key: the waves that the user has shown or hidden. */
const chosen = reactive(new Map<string, boolean>())

const all = computed(() => sides.value.flatMap((own, side) => wavesOf(tab.content, own, side)))
const hasFewFlipFlops = computed(
  () => all.value.filter(({ role }) => role === 'flip-flop').length <= FEW_FLIP_FLOPS,
)
const isShown = ({ key, role }: Wave): boolean =>
  chosen.get(key) ?? (role !== 'flip-flop' || hasFewFlipFlops.value)
const shown = computed(() => all.value.filter(isShown))
const others = computed(() =>
  all.value
    .filter((wave) => !isShown(wave))
    .map(({ key, name, role }) => ({ label: name, detail: role, run: () => chosen.set(key, true) })),
)

/** For each wave on view, its value in each step. */
const levels = computed(() =>
  shown.value.map(({ side, bits }) => {
    const { frames, compiled } = sides.value[side]
    const hasValue = !bits.some((signal) => compiled.isUndefined[signal])
    return hasValue ? frames.map((signals) => readLevel(compiled.netlist, bits, signals)) : []
  }),
)
const lapses = computed(() => [...new Set(levels.value.flat().filter((level) => typeof level === 'string'))])

/** Wide enough for any value, and for the last step's number. */
const stepWidth = computed(() => {
  const lengths = shown.value.map(({ bits, part }) => valueLength({ ...part, width: bits.length }))
  const longest = Math.max(
    String(firstStep.value + run.value.length).length,
    ...lengths,
    ...lapses.value.map(({ length }) => length),
  )
  return Math.max(NARROWEST_STEP, Math.ceil(longest * CHARACTER_WIDTH) + 10)
})
/** The numbers of the steps, and the one clock. In the finer model, clocks are among the inputs. */
const headRows = computed(() => (isFiner.value ? 1 : 2))
const height = computed(() => (shown.value.length + headRows.value) * ROW)

/** Each tick is a rising edge, which ends one step and begins the next. */
const clockLine = computed(() => {
  const half = stepWidth.value / 2
  const pulses = run.value.map((_, step) =>
    firstStep.value + step > 0 ? `V${HIGH}h${half}V${LOW}h${half}` : `h${2 * half}`,
  )
  return `M0,${LOW}${pulses.join('')}`
})

const rows = computed(() =>
  shown.value.map(({ key, name, bits, part }, row) => {
    const stretches = stretchesOf(levels.value[row]).map(({ value, from, to }) => ({
      value,
      left: from * stepWidth.value,
      right: to * stepWidth.value,
    }))
    // A value stands in the step on view if it holds there, so that it is not scrolled out of sight.
    const now = frame.value * stepWidth.value
    const textsOf = (some: typeof stretches): { text: string; x: number }[] =>
      some.map(({ value, left, right }) => ({
        text: writeValue(value, part),
        x: Math.max(left, Math.min(now, right - stepWidth.value)) + stepWidth.value / 2,
      }))
    if (bits.length === 1) {
      const lines = stretches.map(
        ({ value, left, right }, i) =>
          `${i ? 'L' : 'M'}${left},${typeof value === 'string' ? ROW / 2 : value ? HIGH : LOW}H${right}`,
      )
      return {
        key,
        name,
        line: lines.join(''),
        texts: textsOf(stretches.filter(({ value }) => typeof value === 'string')),
      }
    }
    const cells = stretches.map(
      ({ left, right }) =>
        `M${left},${ROW / 2}L${left + 3},${HIGH - 1}H${right - 3}L${right},${ROW / 2}L${right - 3},${LOW + 1}H${left + 3}Z`,
    )
    return { key, name, line: cells.join(''), texts: textsOf(stretches), isBus: true }
  }),
)

watch(
  [frame, stepWidth, scroller],
  () => scroller.value?.scrollTo({ left: (frame.value + 2) * stepWidth.value - scroller.value.clientWidth }),
  { flush: 'post' },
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
    <div class="waves">
      <div class="small names">
        <div class="muted">Step</div>
        <div v-if="!isFiner" class="muted">Clock</div>
        <div v-for="{ key, name } in rows" :key>
          <span class="clip grow" :title="name">{{ name }}</span>
          <button
            class="hide"
            :aria-label="`Hide ${name}`"
            :title="`Hide ${name}`"
            @click="chosen.set(key, false)"
          >
            <X />
          </button>
        </div>
      </div>
      <div ref="scroller" class="scroll grow" tabindex="0">
        <svg
          :width="run.length * stepWidth"
          :height
          role="img"
          aria-label="Signals over time"
          @click="goTo(Math.floor($event.offsetX / stepWidth))"
        >
          <rect class="now" :x="frame * stepWidth" :width="stepWidth" :height rx="4" />
          <text v-for="(_, step) in run" :key="step" class="step" :x="(step + 0.5) * stepWidth" :y="ROW / 2">
            {{ firstStep + step }}
          </text>
          <path v-if="!isFiner" class="clock" :d="clockLine" :transform="`translate(0,${ROW})`" />
          <g
            v-for="({ key, name, line, texts, isBus }, row) in rows"
            :key
            :data-wave="name"
            :transform="`translate(0,${(row + headRows) * ROW})`"
          >
            <path :class="{ bus: isBus }" :d="line" />
            <text v-for="({ text, x }, index) in texts" :key="index" :x :y="ROW / 2">{{ text }}</text>
          </g>
        </svg>
      </div>
    </div>
    <p v-if="lapses.length > 0" class="muted small">{{ explainLapses(lapses) }}</p>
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
.waves {
  display: flex;
  gap: 6px;
}
.names > div {
  display: flex;
  align-items: center;
  max-width: 104px;
  height: 24px;
}
.hide {
  display: flex;
  flex: none;
  padding: 4px 2px;
  color: var(--muted);
  opacity: 0;
}
.names > div:hover .hide,
.hide:focus-visible {
  opacity: 1;
}
.hide svg {
  width: 13px;
  height: 13px;
}
svg[role='img'] {
  display: block;
  cursor: pointer;
}
.now {
  fill: var(--accent-soft);
}
svg[role='img'] path {
  fill: none;
  stroke: var(--wire-on);
  stroke-width: 1.8;
}
svg[role='img'] :is(.clock, .bus) {
  stroke: var(--wire);
  stroke-width: 1.2;
}
text {
  fill: var(--text);
  font: 11px var(--mono);
  text-anchor: middle;
  dominant-baseline: central;
}
/* Keeps a Z or an E clear of the line that it stands on. */
[data-wave] path:not(.bus) ~ text {
  stroke: var(--surface);
  stroke-width: 5;
  paint-order: stroke;
}
.step {
  fill: var(--muted);
}
</style>
