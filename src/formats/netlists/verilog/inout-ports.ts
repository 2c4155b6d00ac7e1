// An inout port that the circuit drives is an output, which floats while the circuit lets go. If the circuit can
// read it then, there is also an input, NAME_in, for what the outside puts on the pin.
import type { NetlistBuilder } from '../../../circuit/builder'
import type { Lapse, Signal } from '../../../circuit/netlist'
import { indicesOf, type DesignPort, type FlatDesign, type NetBit } from './flat-design'

interface Pin {
  /** What the circuit puts on it. */
  driven: Signal
  isFree: Signal
  outside: Signal
}

export class InoutPorts {
  private readonly ports = new Map<string, DesignPort>()
  private readonly pins = new Map<NetBit, Pin>()

  constructor(
    private readonly builder: NetlistBuilder,
    private readonly design: FlatDesign,
  ) {}

  add(name: string, port: DesignPort): void {
    const { builder } = this
    builder.origin = { id: name, label: name }
    const outputs = port.bits.map((bit) => {
      const pin = this.pins.get(bit) ?? {
        driven: builder.wire(),
        isFree: builder.wire(),
        outside: builder.wire(),
      }
      this.pins.set(bit, pin)
      return pin.driven
    })
    builder.output(name, outputs, { indices: indicesOf(port) })
    this.ports.set(name, port)
  }

  has(bit: NetBit): boolean {
    return this.pins.has(bit)
  }

  /** What the circuit reads on a net that it drives with `driver`. */
  seenInside(bit: NetBit, driver: Signal): Signal {
    const pin = this.pins.get(bit)
    if (!pin) return driver
    this.builder.drive(pin.driven, driver)
    return this.builder.mux(pin.isFree, pin.driven, pin.outside)
  }

  connect(lapses: ReadonlyMap<Signal, Lapse>): void {
    const { builder, design } = this
    const taken = new Set(design.ports.map(([name]) => name))
    for (const [name, port] of this.ports) {
      const pins = port.bits.flatMap((bit) => this.pins.get(bit) ?? [])
      const floats = pins.map(({ driven }) => lapses.get(driven)?.floats)
      const listens = port.bits.some((bit, i) => floats[i] !== undefined && design.isRead(bit))
      let inputName = `${name}_in`
      while (taken.has(inputName)) inputName += '_'
      const given = listens ? builder.input(inputName, pins.length, { indices: indicesOf(port) }) : []
      pins.forEach(({ isFree, outside }, i) => {
        builder.drive(isFree, floats[i] ?? builder.constant(0))
        builder.drive(outside, given[i] ?? builder.constant(0))
      })
    }
  }
}
