import { inject, type ComputedRef, type InjectionKey } from 'vue'
import type { Drawing, DrawingFault, Level, Part, PinRef } from '@engine/window/circuits'
import type { Source } from '@engine/window/jobs'
import type { Tab } from '../shell/tab'
import type { Edits } from './use-edits'
import type { Simulation } from './use-simulation'

/** What every pane of a circuit document shares. */
export interface CircuitContext extends Edits {
  tab: Tab<Drawing>
  /** The document without its geometry, so that moving a gate asks no new question. */
  source: ComputedRef<Source>
  /** The output that is asked about, if that is the question. */
  signal: ComputedRef<string | undefined>
  simulation: Simulation
}

/** What the parts and wires of one canvas ask about the circuit on it. */
export interface CanvasContext {
  valueAt(pin: PinRef): Level | undefined
  /** The number on a port, or what a display shows. */
  shownBy(part: Part): Level | undefined
  faultsOf(part: string): DrawingFault[]
  /** Pointed at, suspected of a bug, or an output that differs. */
  markOf(part: Part): 'lit' | 'suspect' | 'differs' | undefined
}

export const CIRCUIT: InjectionKey<CircuitContext> = Symbol('circuit')
export const CANVAS: InjectionKey<CanvasContext> = Symbol('canvas')

export const useCircuit = (): CircuitContext => inject(CIRCUIT) as CircuitContext
export const useCanvas = (): CanvasContext => inject(CANVAS) as CanvasContext
