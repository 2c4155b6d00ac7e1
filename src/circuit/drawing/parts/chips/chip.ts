// A chip of the 7400 series, as its data sheet gives it.
import type { NetlistBuilder } from '../../../builder'
import type { Bus } from '../../../buses'
import type { Signal } from '../../../netlist'
import type { Steering } from '../part-type'

/** What a chip can use while it adds its gates. Names of pins are separated by spaces, lowest bit first. */
export interface Die {
  builder: NetlistBuilder
  read(pins: string): Bus
  /** 1 while all of these pins are low. */
  low(pins: string): Signal
  write(pins: string, values: Bus): void
  writeInverted(pins: string, values: Bus): void
  flipFlops(name: string, width: number, steering: Steering, next: (current: Bus) => Bus): Bus
}

export interface Chip {
  /** What it does, in a few words. */
  purpose: string
  /** From pin 1 on. `>` marks an output, and `-` is not connected. `<>A` is both the input `A` and the output `toA`. */
  pinout: string
  /** An input that is high while it is open. */
  pulledUp?: string
  build(die: Die): void
  /** For the outputs that can float: the signal that is 1 while they are driven. */
  drives?(die: Pick<Die, 'builder' | 'read' | 'low'>): Record<string, Signal>
}

export interface ChipPin {
  name: string
  number: number
  isOutput: boolean
}

export const pinCount = ({ pinout }: Chip): number => pinout.split(' ').length

export const chipPins = ({ pinout }: Chip): ChipPin[] =>
  pinout.split(' ').flatMap((pin, i) => {
    const [name, number] = [pin.replace(/^<?>/, ''), i + 1]
    if (!pin.startsWith('<>')) return pin === '-' ? [] : { name, number, isOutput: pin[0] === '>' }
    return [
      { name, number, isOutput: false },
      { name: `to${name}`, number, isOutput: true },
    ]
  })

/** "D0 D1 D2" for `series('D', 0, 2)`. */
export const series = (prefix: string, first: number, last: number): string =>
  Array.from({ length: last - first + 1 }, (_, i) => `${prefix}${first + i}`).join(' ')
