// Dragging a piece of a table to another cell. Cells say where they are in `data-spot`.
import { useEventListener } from '@vueuse/core'
import { shallowRef, type Ref } from 'vue'
import type { Spot } from './pieces'

/** A hand that moves less was only clicking. */
const SLACK_PX = 5

export interface Drag {
  from: Spot
  over?: Spot
  x: number
  y: number
}

export function spotOf(target: EventTarget | null): Spot | undefined {
  const spot =
    target instanceof Element ? target.closest<HTMLElement>('[data-spot]')?.dataset.spot : undefined
  const [row, column, piece] = spot?.split(' ').map(Number) ?? []
  return spot ? { row, column, piece } : undefined
}

export function useDragging(drop: (from: Spot, to: Spot) => void): {
  drag: Ref<Drag | undefined>
  start(from: Spot, event: PointerEvent): void
} {
  const drag = shallowRef<Drag>()
  let pressed: Drag | undefined
  const cancel = (): void => void (pressed = drag.value = undefined)

  useEventListener('pointermove', ({ clientX: x, clientY: y }: PointerEvent) => {
    if (pressed && (drag.value || Math.hypot(x - pressed.x, y - pressed.y) > SLACK_PX))
      drag.value = { from: pressed.from, over: spotOf(document.elementFromPoint(x, y)), x, y }
  })
  useEventListener('pointerup', () => {
    const { from, over } = drag.value ?? {}
    cancel()
    if (from && over && (from.row !== over.row || from.column !== over.column)) drop(from, over)
  })
  useEventListener('pointercancel', cancel)
  useEventListener('keydown', ({ key }: KeyboardEvent) => key === 'Escape' && cancel())

  return { drag, start: (from, { clientX: x, clientY: y }) => void (pressed = { from, x, y }) }
}
