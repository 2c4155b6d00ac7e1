<script setup lang="ts">
import { computed } from 'vue'
import {
  bitRanges,
  faceOf,
  isBoxed,
  isGate,
  isInError,
  oriented,
  typeOf,
  writeValue,
  type Label,
  type Level,
  type Placed,
  type Point,
  type ShapePin,
} from '@engine/window/circuits'
import PartFace from './PartFace.vue'
import { pathThrough } from './svg-paths'
import { BUBBLE_RADIUS, footOf, isRound, symbolOf } from './symbols'

/** Of a character in the name of a pin, on average. */
const CAPTION_WIDTH = 5.5

interface Caption {
  text: string
  at: Point
  anchor: 'start' | 'middle' | 'end'
  kind: string
}

/** `value` is the number on a port, or what a display shows. */
const { placed, label, value } = defineProps<{ placed: Placed; label?: Label; value?: Level }>()
const number = computed(() => (typeof value === 'bigint' ? value : undefined))
const symbol = computed(() => symbolOf(placed.part, placed.shape))
const stubs = computed(() => {
  const { part, shape } = placed
  const of = (isBus: boolean): string =>
    pathThrough(
      ...shape.pins.flatMap((pin) =>
        pin.width > 1 === isBus ? [[pin.at, footOf(part, shape.body, pin)]] : [],
      ),
    )
  return { thin: of(false), thick: of(true) }
})

/** Text stays upright however the part is turned. It lies on the side of `point` that `direction` names. */
function caption(text: string, point: Point, direction: Point, kind: string): Caption {
  const [[x, y], [dx, dy]] = [oriented(placed.part, point), oriented(placed.part, direction)]
  return {
    text,
    kind,
    at: [x + 4 * dx, y + (kind === 'pin' ? 7 : 10) * dy],
    anchor: dx > 0 ? 'start' : dx < 0 ? 'end' : 'middle',
  }
}

function pinCaption(pin: ShapePin): Caption[] {
  const { part, shape } = placed
  const foot = footOf(part, shape.body, pin)
  if (part.kind === 'splitter')
    return pin.name === 'bus'
      ? []
      : [
          caption(
            bitRanges(part.ends?.[Number(pin.name.slice(3))] ?? []),
            [foot[0], foot[1] - 5],
            [pin.at[0] > foot[0] ? 1 : -1, 0],
            'tiny',
          ),
        ]
  const inward: Record<ShapePin['side'], Point> = {
    left: [1, 0],
    right: [-1, 0],
    top: [0, 1],
    bottom: [0, -1],
  }
  const hasRoom = !part.pinPlaces || shape.body.right - shape.body.left >= 60
  return isBoxed(part) && hasRoom
    ? [caption(pin.caption, foot, inward[pin.side], part.pinPlaces ? 'tiny' : 'pin')]
    : []
}

/** A port has no room for a bus bit by bit. */
const briefly = (level: Level): string =>
  typeof level === 'bigint' ? writeValue(level, placed.part) : isInError(level) ? 'E' : 'Z'

const captions = computed((): Caption[] => {
  const { part, shape } = placed
  const { left, right, top, bottom } = shape.body
  const inside = (text: string, kind: string): Caption =>
    caption(text, [(left + right) / 2, (top + bottom) / 2], [0, 0], kind)
  const face = faceOf(part)
  if (face) return face === 'segments' && !part.pinPlaces ? shape.pins.flatMap(pinCaption) : []
  if (part.kind === 'input' || isRound(part))
    return [inside(value === undefined ? '' : briefly(value), 'value')]
  if (part.kind === 'constant' || part.kind === 'pull') return [inside(part.value ?? '0', 'name')]
  if (part.kind === 'tunnel') return [inside(part.label ?? '', 'pin')]
  if (isGate(part.kind)) return part.pinPlaces || shape.pins.length < 3 ? [] : [inside(part.id, 'tiny')]
  if (part.kind === 'driver' && !part.pinPlaces)
    return [caption(part.id, [(2 * left + right) / 3, (top + bottom) / 2], [0, 0], 'tiny')]
  const { sign } = typeOf(part)
  const pins = shape.pins.flatMap(pinCaption)
  if (!sign) return pins
  if (part.pinPlaces) return [...pins, inside(sign, 'pin')]
  const longest = (side: ShapePin['side']): number =>
    Math.max(0, ...shape.pins.map((pin) => (pin.side === side ? pin.caption.length : 0)))
  const betweenCaptions = (left + right + (longest('left') - longest('right')) * CAPTION_WIDTH) / 2
  return [...pins, caption(sign, [betweenCaptions, (top + bottom) / 2], [0, 0], 'name')]
})

const name = computed((): Caption[] => {
  if (!label) return []
  const { text, anchor, box } = label
  const { part } = placed
  const x = { start: box.left, middle: (box.left + box.right) / 2, end: box.right }[anchor]
  return [
    {
      text,
      anchor,
      at: [x - part.x, (box.top + box.bottom) / 2 - part.y],
      kind: isBoxed(part) || part.kind === 'note' ? 'title' : 'name',
    },
  ]
})
</script>

<template>
  <g
    :class="[placed.part.kind, { on: number && (placed.part.kind === 'input' || !faceOf(placed.part)) }]"
    :transform="`translate(${placed.part.x},${placed.part.y})`"
  >
    <g :transform="`rotate(${90 * (placed.part.turns ?? 0)})${placed.part.mirrored ? ' scale(-1,1)' : ''}`">
      <path v-if="stubs.thin" class="stub" :d="stubs.thin" />
      <path v-if="stubs.thick" class="stub bus" :d="stubs.thick" />
      <path v-if="symbol.outline" class="outline" :d="symbol.outline" />
      <path v-if="symbol.lines" class="lines" :d="symbol.lines" />
      <circle
        v-for="[x, y] in symbol.bubbles"
        :key="`${x},${y}`"
        class="outline"
        :cx="x"
        :cy="y"
        :r="BUBBLE_RADIUS"
      />
    </g>
    <PartFace v-if="faceOf(placed.part)" :placed :value="number" />
    <text
      v-for="({ text, at, anchor, kind }, index) in [...captions, ...name]"
      :key="index"
      :class="kind"
      :x="at[0]"
      :y="at[1]"
      :text-anchor="anchor"
      >{{ text }}</text
    >
  </g>
</template>

<style scoped>
path,
circle {
  stroke: var(--part-line, var(--text));
  stroke-width: 1.6;
  stroke-linejoin: round;
  stroke-linecap: round;
  fill: none;
}
.outline {
  fill: var(--part-fill, var(--surface));
}
.stub {
  stroke: var(--wire);
}
.bus,
.splitter .lines {
  stroke-width: 3;
}
.on .outline {
  fill: var(--good-soft);
  stroke: var(--part-line, var(--wire-on));
}
.probe .outline {
  stroke-dasharray: 2.5 3;
}
.constant .outline,
.tunnel .outline {
  fill: var(--part-fill, var(--sunken));
  stroke: var(--part-line, var(--line-strong));
}
text {
  fill: var(--text);
  font-size: 12px;
  dominant-baseline: central;
  pointer-events: none;
}
.name {
  font-weight: 600;
}
.value {
  font-family: var(--mono);
  font-size: 11px;
}
.pin {
  fill: var(--muted);
  font-size: 10px;
}
.title {
  fill: var(--muted);
  font-size: 11px;
}
.tiny {
  fill: var(--muted);
  font-size: 8.5px;
}
</style>
