import { useEventListener } from '@vueuse/core'
import { computed, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { Point } from '@engine/window/circuits'
import { begin, panning } from './gestures/begin'
import type { Gesture, Pointer, Stage } from './gestures/gesture'

const MIDDLE_BUTTON = 1
/** A pinch on a touchpad arrives as Ctrl and small turns of the wheel; a mouse's notch is far larger, and is capped. */
const WHEEL = { zoomPerPixel: 0.01, mostPixels: 24, pixelsPerLine: 16 }

export interface PointerState {
  /** On the sheet, while the pointer is over the canvas. */
  position: Readonly<Ref<Point | undefined>>
  isBusy: ComputedRef<boolean>
  isPanning: Readonly<Ref<boolean>>
  cancel(): void
}

/** Feeds the surface's events to the gesture that is under way. A tap of the space bar that pans nothing is `onSpace`. */
export function usePointer(
  surface: Readonly<Ref<HTMLElement | null>>,
  stage: Stage,
  onSpace: () => void,
): PointerState {
  const { viewport } = stage
  const gesture = shallowRef<Gesture>()
  const position = shallowRef<Point>()
  const isSpaceDown = ref(false)
  let isSpaceUsed = false
  const fingers = new Map<number, PointerEvent>()

  const pointerOf = (event: PointerEvent): Pointer => ({
    at: viewport.toSheet(event),
    screen: [event.clientX, event.clientY],
    adds: event.shiftKey || event.ctrlKey || event.metaKey,
  })
  function goOn(next: Gesture | undefined): void {
    gesture.value = next
    if (!next) stage.sketch.value = {}
  }
  const cancel = (): void => goOn(undefined)
  watch([() => stage.drawing, () => stage.circuit], cancel)

  function pinch(moved: PointerEvent, before: PointerEvent, other: PointerEvent): void {
    const span = ({ clientX, clientY }: PointerEvent): number =>
      Math.hypot(clientX - other.clientX, clientY - other.clientY) || 1
    viewport.pan((moved.clientX - before.clientX) / 2, (moved.clientY - before.clientY) / 2)
    const middle = {
      clientX: (moved.clientX + other.clientX) / 2,
      clientY: (moved.clientY + other.clientY) / 2,
    }
    viewport.zoomBy(span(moved) / span(before), viewport.toSheet(middle))
  }

  useEventListener(surface, 'pointerdown', (event) => {
    if (event.pointerType === 'touch') fingers.set(event.pointerId, event)
    if (fingers.size > 1 || event.button > MIDDLE_BUTTON) return cancel()
    surface.value?.setPointerCapture(event.pointerId)
    isSpaceUsed = true
    const pans = event.button === MIDDLE_BUTTON || isSpaceDown.value
    goOn(gesture.value ?? (pans ? panning : begin)(stage, pointerOf(event)))
  })
  useEventListener(surface, 'pointermove', (event) => {
    const before = fingers.get(event.pointerId)
    const other = [...fingers.values()].find(({ pointerId }) => pointerId !== event.pointerId)
    if (before) fingers.set(event.pointerId, event)
    if (before && other) return pinch(event, before, other)
    position.value = viewport.toSheet(event)
    gesture.value = gesture.value?.move(pointerOf(event))
  })
  useEventListener(surface, ['pointerup', 'pointercancel'], (event: PointerEvent) => {
    fingers.delete(event.pointerId)
    goOn(event.type === 'pointerup' ? gesture.value?.release(pointerOf(event)) : undefined)
  })
  useEventListener(surface, 'pointerleave', () => (position.value = undefined))
  useEventListener(
    surface,
    'wheel',
    (event) => {
      event.preventDefault()
      const [dx, dy] = [event.deltaX, event.deltaY].map((delta) =>
        event.deltaMode ? delta * WHEEL.pixelsPerLine : delta,
      )
      const turn = Math.sign(dy) * Math.min(Math.abs(dy), WHEEL.mostPixels)
      if (event.ctrlKey || event.metaKey)
        viewport.zoomBy(Math.exp(-turn * WHEEL.zoomPerPixel), viewport.toSheet(event))
      else if (event.shiftKey && dx === 0) viewport.pan(-dy, 0)
      else viewport.pan(-dx, -dy)
    },
    { passive: false },
  )
  useEventListener(surface, ['keydown', 'keyup'], (event: KeyboardEvent) => {
    if (event.key !== ' ') return
    event.preventDefault()
    if (event.type === 'keyup' && isSpaceDown.value && !isSpaceUsed) onSpace()
    if (!event.repeat) isSpaceUsed = false
    isSpaceDown.value = event.type === 'keydown'
  })
  useEventListener(surface, 'blur', () => {
    isSpaceDown.value = false
    cancel()
  })

  return { position, isBusy: computed(() => gesture.value !== undefined), isPanning: isSpaceDown, cancel }
}
