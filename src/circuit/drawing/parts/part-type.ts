import type { NetlistBuilder } from '../../builder'
import type { Bus } from '../../buses'
import type { Bit, Signal } from '../../netlist'
import type { Drawing, Part } from '../drawing'
import * as option from './common-options'
import type { Option } from './option'

export interface Pin {
  name: string
  width: number
  /** The pins of splitters and tunnels only pass a value on. */
  flow: 'in' | 'out' | 'through'
  side: 'left' | 'right' | 'top' | 'bottom'
  /** What an input reads when nothing drives it. Without this, that is a fault. */
  fallback?: Bit
  /** An output of a subcircuit that values also cross inwards. */
  isTwoWay?: boolean
}

/** What steers a row of flip-flops, in place of the pins of these names. */
export interface Steering {
  clock: Signal
  clear?: Signal
  preset?: Signal
}

/** What a part can use while it adds its gates. */
export interface Site {
  builder: NetlistBuilder
  part: Part
  width: number
  read(pin: string): Bus
  /** False for memory that no clock reaches. */
  ticks: boolean
  /** Memory that takes its next value when the pin `clock` triggers it, and for as long as `clear` or `preset` is 1. */
  memory(width: number, next: (current: Bus) => Bus): Bus
  /** The site of a row of flip-flops that has a clock of its own, as in a chip. */
  unit(name: string, steering: Steering): Site
  /** Adds gates once all parts are in, when it can be seen what drives the inputs. */
  whenWired(build: () => void): void
}

/** The groups of the palette, in their order. */
export const partGroups = [
  'Ports',
  'Gates',
  'Controls and displays',
  'Memory',
  'Selecting',
  'Arithmetic',
  'Wiring',
  'Chips',
] as const

/** A further entry of the palette: a part of the same kind, with some settings made. */
export interface Variant {
  title: string
  group: (typeof partGroups)[number]
  aliases?: readonly string[]
  settings: Record<string, unknown>
}

export interface PartType {
  title: string
  /** What stands in its box, if it has no shape of its own. */
  sign?: string
  /** Its place in the palette. */
  group?: (typeof partGroups)[number]
  /** Other names by which the palette's search finds it. */
  aliases?: readonly string[]
  variants?: readonly Variant[]
  /** In the order of the inspector. */
  options: readonly Option[]
  /** What a new one is given, where that is not the default of a common option. */
  initial?: Partial<Part>
  pins(part: Part, drawing: Pick<Drawing, 'circuits'>): Pin[]
  /** The value of each output pin. Ports, wiring and subcircuits are the compiler's own business. */
  build?(site: Site): Record<string, Bus | Signal>
  /** For each output pin that can float: the signal that is 1 while the part drives it. */
  drives?(site: Site): Record<string, Signal>
  /** `drives` holds for every part of this kind, and not only for those that are set to float. */
  isTriState?: boolean
  /** An output floats where it depends on an input that does. Other parts then give an error. */
  passesFloating?: boolean
  /** What a display shows, lit being 1. */
  shows?(site: Site): Bus
}

export const widthOf = (part: Part): number => option.width.of(part)

export const input = (name: string, width: number = 1, side: Pin['side'] = 'left', fallback?: Bit): Pin => ({
  name,
  width,
  flow: 'in',
  side,
  fallback,
})
export const output = (name: string, width: number = 1, side: Pin['side'] = 'right'): Pin => ({
  name,
  width,
  flow: 'out',
  side,
})

export const numbered = (prefix: string, count: number): string[] =>
  Array.from({ length: count }, (_, i) => `${prefix}${i}`)
