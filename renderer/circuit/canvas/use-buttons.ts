import { useEventListener } from '@vueuse/core'
import { computed, ref, watch, type Ref } from 'vue'
import { faceOf, sheetOf, type Part } from '@engine/window/circuits'
import { useCircuit } from '../context'
import type { CanvasView } from '../use-canvas-view'
import type { Stage } from './gestures/gesture'

/** Makes a button 1 while the pointer is down on it, or the space bar while it is selected. */
export function useButtons(
  surface: Readonly<Ref<HTMLElement | null>>,
  stage: Stage,
  side: number,
  view: CanvasView,
): void {
  const { simulation } = useCircuit()
  const isSpaceDown = ref(false)
  useEventListener(surface, ['keydown', 'keyup'], ({ key, type }: KeyboardEvent) => {
    if (key === ' ') isSpaceDown.value = type === 'keydown'
  })
  useEventListener(surface, 'blur', () => (isSpaceDown.value = false))

  const selectedButton = (): Part | undefined =>
    sheetOf(stage.drawing, stage.circuit)?.parts.find(
      (part) => stage.selection.value.parts.has(part.id) && faceOf(part) === 'button',
    )
  // Inside a subcircuit, the inputs come from the circuit around it.
  const held = computed(() =>
    view.path.value.length > 0
      ? undefined
      : (stage.sketch.value.held ?? (isSpaceDown.value ? selectedButton()?.id : undefined)),
  )
  watch(held, (now, before) => {
    if (before !== undefined) simulation.setInput(side, before, 0n)
    if (now !== undefined) simulation.setInput(side, now, 1n)
  })
}
