<script setup lang="ts">
import { RotateCcw, StepBack, StepForward } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { readBus } from '@engine/window/circuits'
import IconButton from '../../ui/IconButton.vue'
import { useCircuit } from '../context'

const [STEP, ROW] = [26, 26]

const { simulation } = useCircuit()
const { sides, run, frame, found } = simulation
const scroller = useTemplateRef('scroller')
watch(frame, () => scroller.value?.scrollTo({ left: (frame.value - 5) * STEP }), { flush: 'post' })

const waves = computed(() =>
  sides.value.flatMap(({ name: circuit, compiled: { netlist }, frames }, side) =>
    [...(side === 0 ? (netlist?.inputs ?? []) : []), ...(netlist?.outputs ?? [])].map(({ name, bits }) => {
      const values = frames.map((signals) => readBus(signals, bits))
      const line = `M${values.map((value, step) => `${step * STEP},${value ? 5 : ROW - 5} h${STEP}`).join(' L')}`
      return {
        name: side > 0 ? `${name} (${circuit})` : name,
        values,
        line: bits.length === 1 ? line : undefined,
      }
    }),
  ),
)
</script>

<template>
  <div class="card stack" role="group" aria-label="Waveform">
    <div class="row">
      <h3 class="grow">Step {{ frame }}</h3>
      <IconButton :icon="RotateCcw" label="Reset" @click="simulation.show([{}])" />
      <IconButton :icon="StepBack" label="Step back" :disabled="frame === 0" @click="frame--" />
      <button class="button" @click="simulation.tick"><StepForward />Tick</button>
    </div>
    <div class="waves">
      <div>
        <div v-for="({ name }, row) in waves" :key="row" class="clip small name">{{ name }}</div>
      </div>
      <div ref="scroller" class="scroll grow" tabindex="0">
        <svg
          :width="run.length * STEP"
          :height="waves.length * ROW"
          role="img"
          aria-label="Signals over time"
          @click="frame = Math.min(Math.floor($event.offsetX / STEP), run.length - 1)"
        >
          <rect class="now" :x="frame * STEP" :width="STEP" :height="waves.length * ROW" rx="4" />
          <g v-for="({ values, line }, row) in waves" :key="row" :transform="`translate(0,${row * ROW})`">
            <path v-if="line" :d="line" />
            <text
              v-for="(value, step) in line ? [] : values"
              :key="step"
              :x="(step + 0.5) * STEP"
              :y="ROW / 2"
            >
              {{ value }}
            </text>
          </g>
        </svg>
      </div>
    </div>
    <div v-if="found && found !== run">
      <button class="button" @click="simulation.showFound">Show the run that was found</button>
    </div>
  </div>
</template>

<style scoped>
.waves {
  display: flex;
  gap: 8px;
}
.name {
  max-width: 90px;
  line-height: 26px;
}
svg[role='img'] {
  display: block;
  cursor: pointer;
}
.now {
  fill: var(--accent-soft);
}
path {
  fill: none;
  stroke: var(--wire-on);
  stroke-width: 1.8;
}
text {
  fill: var(--text);
  font: 11px var(--mono);
  text-anchor: middle;
  dominant-baseline: central;
}
</style>
