import { computed, provide, ref, watch, type ComputedRef, type Ref } from 'vue'
import {
  directionOf,
  elementOf,
  portOf,
  readLevel,
  sheetOf,
  type DrawingFault,
  type Instance,
  type Level,
  type Sheet,
} from '@engine/window/circuits'
import { usePointing } from '../shell/pointing'
import { CANVAS, useCircuit, type CanvasContext } from './context'

export interface CanvasView extends CanvasContext {
  /** The subcircuits that have been opened in place, outermost first. */
  path: Ref<string[]>
  /** The side's own circuit, and that of each opened subcircuit. */
  trail: ComputedRef<Sheet[]>
  faults: ComputedRef<DrawingFault[]>
}

/** One list for all, so that a sound part is not drawn again after every edit. */
const NO_FAULTS: DrawingFault[] = []

/** Which circuit a canvas shows, with its values and marks. */
export function useCanvasView(side: number, differing: () => readonly string[]): CanvasView {
  const { tab, simulation } = useCircuit()
  const pointing = usePointing()
  const path = ref<string[]>([])
  const own = computed(() => simulation.sides.value[side] ?? simulation.sides.value[0])

  // The path is of one circuit, and means nothing in the next that this side shows.
  watch(
    () => own.value.id,
    () => (path.value = []),
    { flush: 'sync' },
  )

  const trail = computed(() => {
    const sheets = [sheetOf(tab.content, own.value.id) ?? tab.content.circuits[0]]
    for (const id of path.value) {
      const inner = sheetOf(
        tab.content,
        sheets[sheets.length - 1].parts.find((part) => part.id === id)?.circuit,
      )
      if (inner) sheets.push(inner)
    }
    return sheets
  })
  const circuit = computed(() => trail.value[trail.value.length - 1].id)
  const instance = computed(() =>
    path.value.reduce<Instance | undefined>((outer, id) => outer?.inner.get(id), own.value.compiled.top),
  )
  const faults = computed(() => own.value.compiled.faults)
  const faultsByElement = computed(() => {
    const found = new Map<string | undefined, DrawingFault[]>()
    for (const fault of faults.value) found.set(fault.element, [...(found.get(fault.element) ?? []), fault])
    return found
  })

  function valueOf(bus: readonly number[] | undefined): Level | undefined {
    const values = own.value.frames[simulation.frame.value]
    const { netlist, isUndefined } = own.value.compiled
    if (!bus || !values || !netlist || bus.some((signal) => isUndefined[signal])) return undefined
    return readLevel(netlist, bus, values)
  }

  const context: CanvasContext = {
    valueAt: ({ part, pin }) => valueOf(instance.value?.signalsAt(part, pin)),
    shownBy(part) {
      if (part.kind === 'input') return context.valueAt({ part: part.id, pin: 'out' })
      return directionOf(part) && valueOf(instance.value?.given.get(part.id))
    },
    faultsOf: (part) => faultsByElement.value.get(elementOf(circuit.value, part)) ?? NO_FAULTS,
    markOf(part) {
      const { id } = part
      if (
        directionOf(part) === 'output' &&
        path.value.length === 0 &&
        differing().includes(portOf(part).name)
      )
        return 'differs'
      if (pointing.blamed.includes(elementOf(circuit.value, id))) return 'suspect'
      return pointing.at === elementOf(circuit.value, id) ? 'lit' : undefined
    },
  }
  provide(CANVAS, context)
  return { ...context, path, trail, faults }
}
