// The netlist of a synthesised design. Each cell that an output depends on is modelled, or refused by name.
import type { Netlist, Signal } from '../../../circuit/netlist'
import { withDelays } from '../../../circuit/timing/delays'
import { modelled } from '../../../circuit/timing/model'
import { unknownThatShows } from '../../../circuit/unknowns'
import { InputError, type Fault, type Place, type Warn } from '../../../fault'
import { formatNumber, listedBriefly } from '../../../words'
import { LocatedBuilder } from '../named-nets'
import { YosysCells } from '../yosys-cells'
import { divided } from './division'
import {
  ASSIGNMENT,
  indicesOf,
  MAX_MEMORY_WORDS,
  type Cell,
  type FlatDesign,
  type NetBit,
} from './flat-design'

/** These have no outputs. */
const LEFT_OUT: Record<string, string | undefined> = {
  $print: 'what is printed here is left out',
  $check: 'this assertion or assumption is left out',
}

export function netlistOfDesign(
  design: FlatDesign,
  name: string,
  warn: Warn,
  shouldStop: () => boolean,
): Netlist {
  const builder = new LocatedBuilder(name)
  const cells = new YosysCells(builder)
  /** Grows while it is gone through, from the outputs backwards. */
  const signals = new Map<NetBit, Signal>()
  const inputs = new Map<NetBit, Signal>()
  /** These are 0 in the netlist, which is right only as long as they do not show. */
  const unknowns = { x: new Map<Signal, Fault>(), refused: new Map<Signal, Fault>() }
  const divisions = new Map<Cell, Signal[]>()
  const nameOf = (bit: NetBit): string => design.nameOf(bit) ?? 'a net'

  function unknown(kind: keyof typeof unknowns, message: string, place?: Place): Signal {
    const signal = builder.gate('or', [])
    unknowns[kind].set(signal, { ...place, message })
    return signal
  }

  function read(bit: NetBit, placeOfReader: () => Place | undefined): Signal {
    if (bit === '0' || bit === '1') return builder.constant(bit === '1')
    if (bit === 'x')
      return unknown('x', 'a value here can be undefined (x); it is read as 0', placeOfReader())
    if (bit === 'z') return cells.junction({ name: builder.origin?.label ?? 'z' }, [])
    const signal = signals.get(bit) ?? builder.wire()
    signals.set(bit, signal)
    return signal
  }

  /** One bit of a quotient or a remainder. */
  function divisionBit(cell: Cell, bit: NetBit, place: Place | undefined): Signal {
    const { type, parameters, connections } = cell
    if (!divisions.has(cell)) {
      const [a, b] = [connections.A, connections.B].map((bits) => bits.map((own) => read(own, () => place)))
      const isSigned = parseInt(parameters.A_SIGNED, 2) === 1
      const { quotient, remainder } = divided(builder, [a, b], isSigned, connections.Y.length)
      const byZero = unknown('x', 'this can divide by zero; the result is then read as 0', place)
      const isSound = builder.gate('or', b)
      divisions.set(
        cell,
        (type === '$div' ? quotient : remainder).map((digit) => builder.mux(isSound, byZero, digit)),
      )
    }
    return divisions.get(cell)?.[connections.Y.indexOf(bit)] ?? refuse(cell, place)
  }

  function driverOf(bit: NetBit, name: string, place: Place | undefined): Signal {
    const drivers = design.driversOf(bit)
    const input = inputs.get(bit)
    if (input !== undefined && drivers.length > 0)
      throw new InputError(`the input ${name} is assigned to`, place)
    if (input !== undefined) return input
    const start = design.startOf(bit)
    if (drivers.length === 0)
      return start === undefined
        ? unknown('refused', `nothing drives ${name}`, place)
        : builder.constant(start)
    const values = drivers.map((cell) => {
      if (['$div', '$mod'].includes(cell.type)) return { value: divisionBit(cell, bit, place) }
      const pin = (own: string): Signal => read(cell.connections[own][0], () => design.placeOf(cell))
      if (cell.type === ASSIGNMENT) return { value: pin('A') }
      return { value: cells.add(cell.type, { pin, name, start, place }) ?? refuse(cell, place) }
    })
    return values.length === 1 ? values[0].value : cells.junction({ name, place }, values)
  }

  const idle: NetBit[] = []
  for (const [port, vector] of design.ports) {
    const { direction, bits } = vector
    const details = { indices: indicesOf(vector) }
    const place = design.placeOfBit(bits[0])
    if (direction === 'inout') throw new InputError(`${port} is an inout port, which is not modelled`, place)
    if (direction === 'input') {
      builder.input(port, bits.length, details).forEach((signal, i) => inputs.set(bits[i], signal))
      continue
    }
    // A board's row of lights is often used only in part.
    const undriven = bits.filter(
      (bit) =>
        typeof bit === 'number' && design.driversOf(bit).length === 0 && design.startOf(bit) === undefined,
    )
    const spare = undriven.length < bits.length ? undriven : []
    idle.push(...spare)
    const values = bits.map((bit) => read(spare.includes(bit) ? '0' : bit, () => place))
    builder.output(port, values, details)
  }
  for (const [bit, signal] of signals) {
    const [cell, second] = design.driversOf(bit)
    const place = (cell && design.placeOf(second ?? cell)) ?? design.placeOfBit(bit)
    const label = design.nameOf(bit) ?? `a net of line ${place?.line ?? 1}`
    builder.origin = { id: label, label }
    builder.define(signal, 'buffer', [driverOf(bit, label, place)])
    builder.places.set(signal, place)
  }

  const draft = cells.draft(warn, shouldStop)
  const netlist = withDelays(draft)
  const [refusal, remark] = [unknowns.refused, unknowns.x].map((faults) =>
    faults.get(unknownThatShows(netlist, new Set(faults.keys()), shouldStop) ?? -1),
  )
  if (refusal) throw new InputError(refusal.message, refusal)
  if (remark) warn(remark)
  if (idle.length > 0) {
    const message = `nothing drives ${listedBriefly(idle.map(nameOf))}; that is read as 0`
    warn({ ...design.placeOfBit(idle[0]), message })
  }
  for (const [type, message] of Object.entries(LEFT_OUT)) {
    const cell = design.cells.find((other) => other.type === type)
    if (cell && message) warn({ ...design.placeOf(cell), message })
  }
  return modelled(draft)
}

function refuse({ type, parameters }: Cell, place: Place | undefined): never {
  if (type === '$pow') throw new InputError('** is modelled only for constants, and for powers of 2', place)
  if (!type.startsWith('$mem')) throw new InputError(`${type} is a cell that cannot be modelled`, place)
  const [words, width] = [parameters.SIZE, parameters.WIDTH].map((binary) =>
    formatNumber(parseInt(binary, 2)),
  )
  throw new InputError(
    `the memory ${parameters.MEMID.slice(1)} has ${words} words of ${width} bits; the limit is ${formatNumber(MAX_MEMORY_WORDS)} words`,
    place,
  )
}
