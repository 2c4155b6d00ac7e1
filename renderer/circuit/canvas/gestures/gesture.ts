// A gesture is a small state machine. It changes the document only as it ends, and shows everything before that
// as a sketch; so to cancel one is to forget it.
import type { ShallowRef } from 'vue'
import {
  snap,
  type Box,
  type Drawing,
  type Part,
  type PinRef,
  type Placed,
  type Point,
  type RoutedNet,
  type Stretch,
} from '@engine/window/circuits'
import type { Viewport } from '../use-viewport'

export interface Pointer {
  /** On the sheet. */
  at: Point
  /** In the window. */
  screen: Point
  /** Shift, Ctrl or ⌘ is held. */
  adds: boolean
}

/** Each handler gives the next state, or nothing when the gesture is over. */
export interface Gesture {
  move(pointer: Pointer): Gesture
  release(pointer: Pointer): Gesture | undefined
}

export interface Selection {
  parts: ReadonlySet<string>
  /** By `wireKey`. */
  wires: ReadonlySet<string>
}

/** What a drag takes out of the still picture. */
export interface Lifted {
  parts: Placed[]
  carried: RoutedNet[]
  tied: RoutedNet[]
}

export interface Sketch {
  /** Shown in place of the document. */
  draft?: Drawing
  drag?: { lifted: Lifted; shift: Point; nets: RoutedNet[]; guides: Stretch[] }
  /** A wire that has no second end yet. */
  line?: Point[]
  box?: Box
  /** Where a wire would end, or a part be spliced in. */
  target?: Point
  /** The id of the button that is held down. */
  held?: string
  hint?: string
  /** Why letting go here would not work. */
  objection?: string
}

/** What gestures work on. */
export interface Stage {
  readonly drawing: Drawing
  readonly circuit: string
  /** How near to a pin or wire counts as on it, on the sheet. */
  readonly reach: number
  viewport: Viewport
  selection: ShallowRef<Selection>
  sketch: ShallowRef<Sketch>
  commit(drawing: Drawing): void
  /** Says why something did not work. */
  object(reason: string): void
  /** Flips an input, or ticks a clock. */
  operate(part: Part): void
  /** Lets the user pick a part, which arrives at this place, wired to the pin by way of these corners. */
  offerPart(at: Point, wiredTo: PinRef, via?: Point[]): void
}

/** A hand that clicks moves by less than this many pixels. */
const SLACK = 4

export const hasMoved = (a: Pointer, b: Pointer): boolean =>
  Math.hypot(a.screen[0] - b.screen[0], a.screen[1] - b.screen[1]) > SLACK

export const snapped = ([x, y]: Point): Point => [snap(x), snap(y)]

export const selectionOf = (parts: Iterable<string>, wires: Iterable<string> = []): Selection => ({
  parts: new Set(parts),
  wires: new Set(wires),
})

/** The button is down, and it is not yet known whether this is a click or a drag. */
export function pressed(start: Pointer, click: () => Gesture | undefined, drag: () => Gesture): Gesture {
  const state: Gesture = {
    move: (pointer) => (hasMoved(start, pointer) ? drag().move(pointer) : state),
    release: click,
  }
  return state
}
