<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { explainLapses, valueLength, writeValue } from '@engine/window/circuits'
import { stretchesOf, type ChartRow } from './waves'

const [ROW, HIGH, LOW] = [24, 5, 19]
const [NARROWEST_STEP, CHARACTER_WIDTH] = [24, 6.6]

const {
  waves,
  steps,
  frame,
  firstStep = 0,
  uncompared = 0,
  isFiner,
} = defineProps<{
  waves: readonly ChartRow[]
  steps: number
  /** The step on view, counted from `firstStep`. */
  frame: number
  firstStep?: number
  /** So many steps at the start are greyed out. */
  uncompared?: number
  isFiner: boolean
  canHide?: boolean
}>()
const emit = defineEmits<{ go: [step: number]; hide: [key: string] }>()
const scroller = useTemplateRef('scroller')

const lapses = computed(() => [
  ...new Set(waves.flatMap(({ levels }) => levels).filter((level) => typeof level === 'string')),
])

/** Wide enough for any value, and for the last step's number. */
const stepWidth = computed(() => {
  const longest = Math.max(
    String(firstStep + steps).length,
    ...waves.map(({ width, part }) => valueLength({ ...part, width })),
    ...lapses.value.map(({ length }) => length),
  )
  return Math.max(NARROWEST_STEP, Math.ceil(longest * CHARACTER_WIDTH) + 10)
})
/** The numbers of the steps, and the one clock. In the finer model, clocks are among the inputs. */
const headRows = computed(() => (isFiner ? 1 : 2))
const height = computed(() => (waves.length + headRows.value) * ROW)

/** Each tick is a rising edge, which ends one step and begins the next. */
const clockLine = computed(() => {
  const half = stepWidth.value / 2
  const pulses = Array.from({ length: steps }, (_, step) =>
    firstStep + step > 0 ? `V${HIGH}h${half}V${LOW}h${half}` : `h${2 * half}`,
  )
  return `M0,${LOW}${pulses.join('')}`
})

const rows = computed(() =>
  waves.map(({ key, name, owner, width, part, levels, differsAt = [] }) => {
    const row = { key, name: owner ? `${name} (${owner})` : name, differsAt, isBus: width > 1 }
    const stretches = stretchesOf(levels).map(({ value, from, to }) => ({
      value,
      left: from * stepWidth.value,
      right: to * stepWidth.value,
    }))
    // A value stands in the step on view if it holds there, so that it is not scrolled out of sight.
    const now = frame * stepWidth.value
    const textsOf = (some: typeof stretches): { text: string; x: number }[] =>
      some.map(({ value, left, right }) => ({
        text: writeValue(value, part),
        x: Math.max(left, Math.min(now, right - stepWidth.value)) + stepWidth.value / 2,
      }))
    if (!row.isBus) {
      const lines = stretches.map(
        ({ value, left, right }, i) =>
          `${i ? 'L' : 'M'}${left},${typeof value === 'string' ? ROW / 2 : value ? HIGH : LOW}H${right}`,
      )
      const texts = textsOf(stretches.filter(({ value }) => typeof value === 'string'))
      return { ...row, line: lines.join(''), texts }
    }
    const cells = stretches.map(
      ({ left, right }) =>
        `M${left},${ROW / 2}L${left + 3},${HIGH - 1}H${right - 3}L${right},${ROW / 2}L${right - 3},${LOW + 1}H${left + 3}Z`,
    )
    return { ...row, line: cells.join(''), texts: textsOf(stretches) }
  }),
)

watch(
  [() => frame, stepWidth, scroller],
  () => scroller.value?.scrollTo({ left: (frame + 2) * stepWidth.value - scroller.value.clientWidth }),
  { flush: 'post' },
)
</script>

<template>
  <div class="waves">
    <div class="small names">
      <div class="muted">Step</div>
      <div v-if="!isFiner" class="muted">Clock</div>
      <div v-for="({ key, name, owner }, row) in waves" :key :title="rows[row].name">
        <span class="clip">{{ name }}</span>
        <span class="clip muted owner">{{ owner }}</span>
        <button
          v-if="canHide"
          class="hide"
          :aria-label="`Hide ${rows[row].name}`"
          :title="`Hide ${rows[row].name}`"
          @click="emit('hide', key)"
        >
          <X />
        </button>
      </div>
    </div>
    <div ref="scroller" class="scroll grow" tabindex="0">
      <svg
        :width="steps * stepWidth"
        :height
        role="img"
        aria-label="Signals over time"
        @click="emit('go', Math.min(Math.floor($event.offsetX / stepWidth), steps - 1))"
      >
        <rect class="now" :x="frame * stepWidth" :width="stepWidth" :height rx="4" />
        <text v-for="(_, step) in steps" :key="step" class="step" :x="(step + 0.5) * stepWidth" :y="ROW / 2">
          {{ firstStep + step }}
        </text>
        <path v-if="!isFiner" class="clock" :d="clockLine" :transform="`translate(0,${ROW})`" />
        <g
          v-for="({ key, name, line, texts, isBus, differsAt }, row) in rows"
          :key
          :data-wave="name"
          :transform="`translate(0,${(row + headRows) * ROW})`"
        >
          <rect
            v-for="step in differsAt"
            :key="step"
            class="differs"
            :x="step * stepWidth + 0.75"
            y="1"
            :width="stepWidth - 1.5"
            :height="ROW - 2"
            rx="4"
          />
          <path :class="{ bus: isBus }" :d="line" />
          <text v-for="({ text, x }, index) in texts" :key="index" :x :y="ROW / 2">{{ text }}</text>
        </g>
        <rect
          v-if="uncompared > 0"
          class="uncompared"
          :y="ROW"
          :width="uncompared * stepWidth"
          :height="height - ROW"
          rx="4"
        >
          <title>Not compared: the reset has not yet acted</title>
        </rect>
      </svg>
    </div>
  </div>
  <p v-if="lapses.length > 0" class="muted small">{{ explainLapses(lapses) }}</p>
</template>

<style scoped>
.waves {
  display: flex;
  gap: 6px;
}
.names > div {
  display: flex;
  align-items: center;
  gap: 6px;
  height: 24px;
}
.names {
  flex: none;
  max-width: 62%;
}
.owner {
  flex: 1 100 auto;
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
.uncompared {
  fill: var(--line);
  opacity: 0.7;
}
.differs {
  fill: var(--bad-soft);
  stroke: var(--bad);
  stroke-width: 1.5;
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
