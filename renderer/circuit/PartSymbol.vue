<script setup lang="ts">
import { computed } from 'vue'
import {
  bitRanges,
  extentOf,
  isBoxed,
  isGate,
  turned,
  typeOf,
  type Part,
  type Point,
  type Shape,
  type ShapePin,
} from '@engine/window/circuits'
import { BUBBLE_RADIUS, footOf, isRound, symbolOf } from './symbols'

interface Caption {
  text: string
  at: Point
  anchor: 'start' | 'middle' | 'end'
  kind: string
}

/** `value` is the number on a port. */
const { part, shape, value } = defineProps<{ part: Part; shape: Shape; value?: bigint }>()
const symbol = computed(() => symbolOf(part, shape))

/** Text stays upright however the part is turned. It lies on the side of `point` that `direction` names. */
function caption(text: string, point: Point, direction: Point, kind: string): Caption {
  const [[x, y], [dx, dy]] = [turned(point, part.turns), turned(direction, part.turns)]
  return {
    text,
    kind,
    at: [x + 4 * dx, y + (kind === 'pin' ? 7 : 10) * dy],
    anchor: dx > 0 ? 'start' : dx < 0 ? 'end' : 'middle',
  }
}

function pinCaption(pin: ShapePin): Caption[] {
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

const captions = computed((): Caption[] => {
  const { left, right, top, bottom } = shape.body
  const centre: Point = [(left + right) / 2, (top + bottom) / 2]
  const inside = (text: string, kind: string): Caption => caption(text, centre, [0, 0], kind)
  const extent = extentOf(part, shape)
  const above = (text: string): Caption => ({
    text,
    at: [(extent.left + extent.right) / 2, extent.top - 8],
    anchor: 'middle',
    kind: 'pin',
  })
  if (part.kind === 'input' || isRound(part)) {
    const name = caption(
      part.label ?? '',
      [part.kind === 'input' ? left - 2 : right + 2, centre[1]],
      [part.kind === 'input' ? -1 : 1, 0],
      'name',
    )
    return [name, inside(value === undefined ? '' : String(value), 'value')]
  }
  if (part.kind === 'constant' || part.kind === 'pull') return [inside(part.value ?? '0', 'name')]
  if (part.kind === 'clock') return [inside('⎍', 'name')]
  if (part.kind === 'note' || part.kind === 'tunnel') return [inside(part.label ?? '', 'pin')]
  if (isGate(part.kind)) return part.pinPlaces || shape.pins.length < 3 ? [] : [inside(part.id, 'tiny')]
  const sign = typeOf(part).sign
  const title = [shape.circuitName, part.kind === 'unsupported' ? part.label?.split(' (')[0] : part.label]
    .filter(Boolean)
    .join(' ')
  return [
    ...shape.pins.flatMap(pinCaption),
    ...(sign ? [inside(sign, part.pinPlaces ? 'pin' : 'name')] : []),
    ...(title ? [above(title)] : []),
  ]
})
</script>

<template>
  <g :class="[part.kind, { on: value }]">
    <g :transform="`rotate(${90 * (part.turns ?? 0)})`">
      <path
        v-for="pin in shape.pins"
        :key="pin.name"
        class="stub"
        :class="{ bus: pin.width > 1 }"
        :d="`M${pin.at} L${footOf(part, shape.body, pin)}`"
      />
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
    <text
      v-for="({ text, at, anchor, kind }, index) in captions"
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
.note .pin {
  font-size: 12px;
}
.tiny {
  fill: var(--muted);
  font-size: 8.5px;
}
</style>
