<script setup lang="ts">
// A schedule whose tasks can be dragged in time, or moved with the arrow keys.
import { useEventListener } from '@vueuse/core'
import { computed, shallowRef, useTemplateRef } from 'vue'
import type { GanttPicture } from '@engine/window/puzzles'
import { useWorkspace } from '../../shell/workspace'
import ContextMenu from '../../ui/ContextMenu.vue'
import GanttView from '../pictures/GanttView.vue'
import { useActions } from './use-actions'
import { looksOf } from './looks'
import { usePlan } from './use-plan'

type Entry = [place: number, value: string | number]

const { picture } = defineProps<{ picture: GanttPicture }>()
const { kept, values, selected, set, proposal } = usePlan()
const { lookOf } = looksOf(usePlan())
const { refuse } = useWorkspace()
const { actions } = useActions()
const chart = useTemplateRef('chart')
const drag = shallowRef<{ task: string; x: number; row: number; shift: number }>()
const placeOf = (task: string): number => kept.value.sheet.placeNamed(task)
const startOf = (task: string): number => picture.bars.find((bar) => bar.task === task)?.start ?? 0

const drawn = computed((): GanttPicture => {
  const { task, shift = 0 } = drag.value ?? {}
  const placed = picture.bars.filter((bar) => values.value[placeOf(bar.task)] !== null)
  return {
    ...picture,
    bars: placed.map((bar) =>
      bar.task === task ? { ...bar, start: bar.start + shift, end: bar.end + shift } : bar,
    ),
  }
})

function attributesOf(task: string): Record<string, unknown> {
  const { severity, isLocked, isChanged, isLit, notes } = lookOf([task])
  const isSelected = selected.value.includes(placeOf(task))
  return {
    class: ['task', severity, { locked: isLocked, changed: isChanged, lit: isLit || isSelected }],
    role: 'button',
    tabindex: 0,
    'aria-label': [picture.bars.find((bar) => bar.task === task)?.title, ...notes].join('. '),
    onFocus: () => show([task]),
    onPointerdown({ button, clientX, clientY }: PointerEvent) {
      show([task])
      if (button === 0 && !proposal.values.value)
        drag.value = { task, x: clientX, row: chart.value?.rowAt(clientY) ?? -1, shift: 0 }
    },
    onKeydown(event: KeyboardEvent) {
      const shift = { ArrowLeft: -1, ArrowRight: 1 }[event.key]
      if (!shift) return
      event.preventDefault()
      set(new Map([moved(task, shift)]), `nudge ${task}`)
    },
  }
}

/** Selects the first of these tasks, with its choices of resource. */
function show(names: readonly string[]): void {
  const { sheet } = kept.value
  const { task } = (names.length > 0 && sheet.keyAt(placeOf(names[0]))) || {}
  selected.value = sheet.variables.flatMap(({ index }) =>
    task !== undefined && sheet.keyAt(index)?.task === task ? index : [],
  )
}

function moved(task: string, shift: number): Entry {
  const { valueNames } = kept.value.sheet.variables[placeOf(task)]
  const time = Math.max(0, startOf(task) + shift)
  return [placeOf(task), valueNames ? (valueNames[time] ?? valueNames[valueNames.length - 1]) : time]
}

/** The selected task takes the resource of one row in place of that of another, if it has that choice. */
function handedOver(from: number, to: number): Entry[] {
  const [old, next] = [picture.rows[from], picture.rows[to]]
  if (from === to || next === undefined) return []
  const { variables } = kept.value.sheet
  const place = selected.value.find(
    (own) => values.value[own] === old && variables[own].valueNames?.includes(next),
  )
  if (place === undefined) refuse({ message: `This task cannot go to the row of ${next}.` })
  return place === undefined ? [] : [[place, next]]
}

useEventListener('pointermove', ({ clientX }: PointerEvent) => {
  if (!drag.value || !chart.value) return
  const shift = Math.round(chart.value.timeAcross(clientX - drag.value.x))
  drag.value = { ...drag.value, shift: Math.max(shift, -startOf(drag.value.task)) }
})
useEventListener('pointerup', ({ clientY }: PointerEvent) => {
  if (!drag.value) return
  const { task, row, shift } = drag.value
  const entries = [moved(task, shift), ...handedOver(row, chart.value?.rowAt(clientY) ?? row)]
  drag.value = undefined
  if (shift !== 0 || entries.length > 1) set(new Map(entries))
})
useEventListener('keydown', ({ key }: KeyboardEvent) => key === 'Escape' && (drag.value = undefined))

defineExpose({ show, deselect: () => show([]) })
</script>

<template>
  <ContextMenu :items="actions">
    <div class="scroll padded">
      <GanttView ref="chart" :picture="drawn" :attributes-of />
    </div>
  </ContextMenu>
</template>

<style scoped>
:deep(svg) {
  user-select: none;
}
:deep(.task) {
  outline: none;
  cursor: grab;
}
:deep(.task.locked) {
  cursor: default;
}
:deep(.task.locked .bar) {
  stroke: var(--muted);
  stroke-dasharray: 1 2;
  opacity: 0.65;
}
:deep(.task.wish .bar) {
  stroke: var(--warn);
  stroke-dasharray: 4 2;
}
:deep(.task.broken .bar) {
  stroke: var(--bad);
  stroke-width: 2;
}
:deep(.task.changed .bar) {
  stroke: var(--text);
  stroke-width: 2;
}
:deep(.task.lit .bar) {
  filter: drop-shadow(0 0 1px var(--accent)) drop-shadow(0 0 2px var(--accent));
}
</style>
