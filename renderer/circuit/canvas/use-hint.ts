import { computed, type ComputedRef, type Ref } from 'vue'
import {
  describePart,
  describePin,
  driverAmong,
  explainLapses,
  radix,
  sheetOf,
  terminalsIn,
  wireKey,
  writeValue,
  type Routing,
} from '@engine/window/circuits'
import { counted } from '@engine/window/words'
import { asSentence } from '../../results/verdict'
import type { CanvasContext } from '../context'
import type { Stage } from './gestures/gesture'
import type { Hit, WireHit } from './hit'

export interface Hint {
  text: string
  /** What can be done about it. */
  advice?: string
  isWarning?: boolean
}

/** The line over the canvas: why something did not work, what is under the pointer, or what is wrong with the picture. */
export function useHint(
  stage: Stage,
  view: CanvasContext,
  {
    routing,
    hovered,
    objection,
  }: { routing: Ref<Routing>; hovered: Ref<Hit | undefined>; objection: Ref<string | undefined> },
): ComputedRef<Hint | undefined> {
  const flaw = computed((): Hint | undefined => {
    const { nets, clashes } = routing.value
    const stranded = nets.flatMap(({ wires }) => wires.filter(({ path }) => !path)).length
    if (clashes.length > 0)
      return {
        text: 'Pins touch without being connected',
        advice: 'Move the parts apart at the cross',
        isWarning: true,
      }
    if (stranded > 0)
      return {
        text: `${counted(stranded, 'dotted wire has', 'dotted wires have')} no clean route`,
        advice: 'Make room between the parts',
        isWarning: true,
      }
    return undefined
  })

  function aboutWire({ net, wires }: WireHit): Hint {
    const terminals = terminalsIn(net)
    const source = driverAmong(terminals) ?? terminals[0]
    const isSelected = wires.some(({ wire }) => stage.selection.value.wires.has(wireKey(wire)))
    const port = sheetOf(stage.drawing, stage.circuit)?.parts.find(
      (part) => radix.of(part) !== radix.default && terminals.some(({ ref }) => ref.part === part.id),
    )
    const value = view.valueAt(source.ref)
    return {
      text: `${describePin(stage.drawing, stage.circuit, source)} = ${value === undefined ? 'no value' : writeValue(value, port)}`,
      advice:
        explainLapses([value]) ||
        (isSelected ? 'Drag to move this stretch' : 'Drag to branch, or click to select'),
    }
  }

  function about(hit: Hit): Hint | undefined {
    if (hit.on === 'nothing') return undefined
    if (hit.on === 'wire') return aboutWire(hit)
    const { part } = hit.placed
    const fault = view.faultsOf(part.id).at(0)
    if (hit.on === 'pin')
      return {
        text: describePin(stage.drawing, stage.circuit, hit.terminal),
        advice: 'Drag or click to wire',
      }
    return fault
      ? { text: asSentence(fault.message), isWarning: true }
      : { text: describePart(part, stage.drawing) }
  }

  return computed(() => {
    const { hint, objection: now = objection.value } = stage.sketch.value
    if (now) return { text: asSentence(now), isWarning: true }
    return hint ? { text: hint } : ((hovered.value && about(hovered.value)) ?? flaw.value)
  })
}
