<script setup lang="ts">
import { computed } from 'vue'
import { faceOf, lampValues, litSegments, type Placed } from '@engine/window/circuits'

/** Each segment's middle, and whether it is upright, in a digit of `DIGIT`'s size around the origin. */
const STROKES: Record<string, [x: number, y: number, isUpright: boolean]> = {
  a: [0, -20, false],
  b: [10, -10, true],
  c: [10, 10, true],
  d: [0, 20, false],
  e: [-10, 10, true],
  f: [-10, -10, true],
  g: [0, 0, false],
}
const DIGIT = { width: 40, height: 58, largestScale: 1.8 }
const SEGMENT = 'M-9.3,0l2.4,-2.4h13.8l2.4,2.4l-2.4,2.4h-13.8z'
const RAYS = 'M8.5,-8.5l3,-3M-8.5,-8.5l-3,-3M8.5,8.5l3,3M-8.5,8.5l-3,3'

/** The picture inside a control or a display. It stays upright however the part is turned. */
const { placed, value } = defineProps<{ placed: Placed; value?: bigint }>()
const face = computed(() => faceOf(placed.part) ?? 'lamp')
const transform = computed(() => {
  const { part, body } = placed
  const [width, height] = [body.right - body.left, body.bottom - body.top]
  const scale = {
    switch: 1,
    button: 1,
    lamp: Math.min(1, width / 20, height / 20),
    segments: Math.min(width / DIGIT.width, height / DIGIT.height, DIGIT.largestScale),
    digit: Math.min(width / DIGIT.width, height / DIGIT.height),
  }[face.value]
  return `translate(${body.left + width / 2 - part.x},${body.top + height / 2 - part.y}) scale(${scale})`
})
/** A switch that is turned on its side slides up, not to the right. */
const slide = computed(() => {
  const way = value ? 1 : -1
  return (placed.part.turns ?? 0) % 2 ? [0, -way] : [way, 0]
})
const lit = computed(() => (value === undefined ? [] : litSegments(placed.part, value)))
/** Only an LED of three colours has its own. */
const colour = computed(() => {
  const lamps = lampValues(placed.part, value ?? 0n)
  const channels = ['red', 'green', 'blue'].map((name) => (lamps.get(name) ? 225 : 45))
  return value && lamps.has('red') ? { '--lamp': `rgb(${channels.join(' ')})` } : undefined
})
</script>

<template>
  <g :transform :class="{ lit: value }">
    <template v-if="face === 'switch'">
      <circle class="knob" :cx="10 * slide[0]" :cy="10 * slide[1]" r="6.5" />
      <text class="value" :x="-7 * slide[0]" :y="-7 * slide[1]">{{ value }}</text>
    </template>
    <circle v-else-if="face === 'button'" class="knob" :r="value ? 4.5 : 6.5" />
    <g v-else-if="face === 'lamp'" :style="colour">
      <circle class="lamp" :class="{ on: value }" r="7" />
      <path v-if="value" class="rays" :d="RAYS" />
    </g>
    <template v-else>
      <path
        v-for="([x, y, isUpright], name) in STROKES"
        :key="name"
        class="lamp"
        :class="{ on: lit.includes(name) }"
        :data-segment="name"
        :d="SEGMENT"
        :transform="`translate(${x},${y}) rotate(${isUpright ? 90 : 0})`"
      />
      <circle
        v-if="placed.part.pinWidths?.dp"
        class="lamp"
        :class="{ on: lit.includes('dp') }"
        cx="15.5"
        cy="21"
        r="2.2"
      />
    </template>
  </g>
</template>

<style scoped>
.knob {
  fill: var(--wire);
}
.lit .knob {
  fill: var(--wire-on);
}
.lamp {
  fill: var(--lamp-off);
}
.lamp.on {
  fill: var(--lamp);
}
.rays {
  stroke: var(--lamp);
  stroke-width: 1.6;
  stroke-linecap: round;
}
.value {
  fill: var(--text);
  font: 11px var(--mono);
  text-anchor: middle;
  dominant-baseline: central;
}
</style>
