<script setup lang="ts">
import { computed } from 'vue'
import { formatNumber } from '@engine/window/words'
import { durationText, plotOf, type Course } from './course'

const { course } = defineProps<{ course: Course }>()
const plot = computed(() => plotOf(course))
const last = computed(() => course.milestones[course.milestones.length - 1])
</script>

<template>
  <figure class="card course small" aria-label="The search over time">
    <div class="values muted" aria-hidden="true">
      <span>{{ formatNumber(plot.top) }}</span>
      <span>{{ formatNumber(plot.bottom) }}</span>
    </div>
    <div class="frame" aria-hidden="true">
      <svg viewBox="0 0 100 100" preserveAspectRatio="none">
        <path class="gap" :d="plot.gap" />
        <path class="bound" :d="plot.bound" />
        <path class="objective" :d="plot.objective" />
      </svg>
      <span class="tip" :style="{ left: `${plot.tip[0]}%`, top: `${plot.tip[1]}%` }" />
    </div>
    <!-- The time stands where the line ends. At the end of the axis it would look like a deadline. -->
    <div class="times muted" aria-hidden="true" :style="{ width: `${plot.tip[0]}%` }">
      <span>0</span>
      <span>{{ durationText(course.seconds) }}</span>
    </div>
    <figcaption>
      <p>
        <svg aria-hidden="true"><path class="objective" d="M0 4H16" /></svg>Best found
        <b>{{ formatNumber(last.objective) }}</b>
      </p>
      <p v-if="last.bound !== undefined" title="It is proved that no solution does better than this.">
        <svg aria-hidden="true"><path class="bound" d="M0 4H16" /></svg>Proved limit
        <b>{{ formatNumber(last.bound) }}</b>
      </p>
    </figcaption>
  </figure>
</template>

<style scoped>
.course.card {
  display: grid;
  grid-template: 'values frame legend' 48px '. times legend' auto / minmax(38px, auto) 1fr minmax(
      156px,
      auto
    );
  gap: 2px 8px;
  margin: 0;
  padding: 12px 14px 4px 8px;
  font-variant-numeric: tabular-nums;
}
.outdated ~ .course.card {
  display: none;
}
.values,
.times {
  display: flex;
  justify-content: space-between;
  font-size: 11px;
}
.values {
  grid-area: values;
  flex-direction: column;
  margin: -5px 0;
  line-height: 10px;
  text-align: right;
}
.times {
  grid-area: times;
  white-space: nowrap;
}
.frame {
  grid-area: frame;
  position: relative;
  box-shadow:
    0 1px var(--line),
    0 -1px var(--line);
}
.frame svg {
  display: block;
  width: 100%;
  height: 100%;
  /* A line along an edge keeps its whole width. */
  overflow: visible;
  clip-path: inset(-1px);
}
path {
  fill: none;
  stroke-linejoin: round;
  vector-effect: non-scaling-stroke;
}
.gap {
  fill: var(--accent-soft);
}
.objective {
  stroke: var(--accent);
  stroke-width: 2;
}
.bound {
  stroke: var(--muted);
  stroke-width: 1.5;
  stroke-dasharray: 4 2;
}
.tip {
  position: absolute;
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: var(--accent);
  translate: -50% -50%;
}
figcaption {
  grid-area: legend;
  display: grid;
  align-content: center;
  gap: 4px;
  padding: 0 0 8px 10px;
}
p {
  display: flex;
  align-items: center;
  gap: 6px;
  white-space: nowrap;
}
p svg {
  width: 16px;
  height: 8px;
}
b {
  margin-left: auto;
  font-weight: 600;
}
</style>
