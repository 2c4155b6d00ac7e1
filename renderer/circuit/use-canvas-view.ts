import { computed, provide, ref, type ComputedRef, type Ref } from 'vue'
import type { DrawingFault, Instance } from '@engine/circuit/drawing/compile'
import { elementOf, sheetNamed, type Sheet } from '@engine/circuit/drawing/drawing'
import { readBus } from '@engine/circuit/simulate'
import { usePointing } from '../shell/pointing'
import { CANVAS, useCircuit, type CanvasContext } from './context'

export interface CanvasView extends CanvasContext {
  /** The subcircuits that have been opened in place, outermost first. */
  path: Ref<string[]>
  /** The side's own circuit, and that of each opened subcircuit. */
  trail: ComputedRef<Sheet[]>
  faults: ComputedRef<DrawingFault[]>
}

/** Which circuit a canvas shows, with its values and marks. */
export function useCanvasView(side: number, differing: () => readonly string[]): CanvasView {
  const { tab, simulation } = useCircuit()
  const pointing = usePointing()
  const path = ref<string[]>([])
  const own = computed(() => simulation.sides.value[side] ?? simulation.sides.value[0])

  const trail = computed(() => {
    const sheets = [sheetNamed(tab.content, own.value.name) ?? tab.content.circuits[0]]
    for (const id of path.value) {
      const inner = sheetNamed(
        tab.content,
        sheets[sheets.length - 1].parts.find((part) => part.id === id)?.circuit,
      )
      if (inner) sheets.push(inner)
    }
    return sheets
  })
  const name = computed(() => trail.value[trail.value.length - 1].name)
  const instance = computed(() =>
    path.value.reduce<Instance | undefined>((outer, id) => outer?.inner.get(id), own.value.compiled.top),
  )
  const faults = computed(() => own.value.compiled.faults)

  const context: CanvasContext = {
    valueAt({ part, pin }) {
      const bus = instance.value?.signalsAt(part, pin)
      const values = own.value.frames[simulation.frame.value]
      return bus && values && !bus.some((signal) => own.value.compiled.isUndefined[signal])
        ? readBus(values, bus)
        : undefined
    },
    faultsOf: (part) => faults.value.filter(({ element }) => element === elementOf(name.value, part)),
    markOf({ id, kind, label = '' }) {
      if (kind === 'output' && path.value.length === 0 && differing().includes(label)) return 'differs'
      if (pointing.blamed.includes(elementOf(name.value, id))) return 'suspect'
      return pointing.at === elementOf(name.value, id) ? 'lit' : undefined
    },
  }
  provide(CANVAS, context)
  return { ...context, path, trail, faults }
}
