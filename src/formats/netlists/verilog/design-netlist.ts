// The netlist of a synthesised design. Each cell that an output depends on is modelled, or refused by name.
import type { Netlist, Signal, WrittenPart } from '../../../circuit/netlist'
import { withDelays } from '../../../circuit/timing/delays'
import { modelled } from '../../../circuit/timing/model'
import { FIRST_SWEEP_CONFLICTS } from '../../../circuit/tuning'
import { latchThatTakesLapse, unknownThatShows } from '../../../circuit/unknowns'
import { InputError, type Fault, type Place, type Warn } from '../../../fault'
import { listedBriefly } from '../../../words'
import { stemOf } from '../../file'
import { LocatedBuilder } from '../named-nets'
import { YosysCells } from '../yosys-cells'
import { ASSIGNMENT, indicesOf, type Cell, type FlatDesign, type NetBit } from './flat-design'
import { InoutPorts } from './inout-ports'
import type { Project } from './project'
import { remarkOnSimulation } from './simulator-remarks'
import { WORD_CELLS, type WordOutput } from './word-cells'
import { WrittenGates } from './written-gates'

/** These have no outputs. */
const LEFT_OUT: Record<string, string | undefined> = {
  $print: 'what is printed here is left out',
  $check: 'this assertion or assumption is left out',
}

const MAY_SHOW = 'an undefined value (x) may be able to reach an output or a register; it is read as 0'

export function netlistOfDesign(
  design: FlatDesign,
  project: Project,
  warn: Warn,
  shouldStop: () => boolean,
): Netlist {
  const builder = new LocatedBuilder(stemOf(project.sources[0].path))
  const cells = new YosysCells(builder)
  /** Grows while it is gone through, from the outputs backwards. */
  const signals = new Map<NetBit, Signal>()
  const inputs = new Map<NetBit, Signal>()
  /** These are 0 in the netlist, which is right only as long as they do not show. */
  const unknowns = { x: new Map<Signal, Fault>(), refused: new Map<Signal, Fault>() }
  const words = new Map<Cell, WordOutput>()
  const inouts = new InoutPorts(builder, design)
  const writtenGates = new WrittenGates(design)
  const written = new Map<Signal, WrittenPart>()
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

  /** Undefined for a cell of one bit. */
  function wordBit(cell: Cell, bit: NetBit): Signal | undefined {
    const build = WORD_CELLS[cell.type]
    if (!build) return undefined
    if (!words.has(cell)) {
      const place = design.placeOf(cell)
      words.set(
        cell,
        build(cell, {
          builder,
          place,
          choose: (...pins) => cells.choose(...pins),
          read: (own) => read(own, () => place),
          unknown: (message) => unknown('x', message, place),
        }),
      )
    }
    const { Y, RD_DATA = Y } = cell.connections
    return words.get(cell)?.(RD_DATA.indexOf(bit))
  }

  function driverOf(bit: NetBit, name: string, place: Place | undefined): Signal {
    const drivers = design.driversOf(bit)
    const input = inputs.get(bit)
    if (input !== undefined && drivers.length > 0)
      throw new InputError(`the input ${name} is assigned to`, place)
    if (input !== undefined) return input
    const start = design.startOf(bit)
    if (drivers.length === 0 && inouts.has(bit)) return cells.junction({ name, place }, [])
    if (drivers.length === 0)
      return start === undefined
        ? unknown('refused', `nothing drives ${name}`, place)
        : builder.constant(start)
    const values = drivers.map((cell) => {
      const readHere = (own: NetBit): Signal => read(own, () => design.placeOf(cell))
      const pin = (own: string): Signal => readHere(cell.connections[own][0])
      if (cell.type === ASSIGNMENT) return { value: pin('A') }
      const wide = writtenGates.wideGateAt(cell)
      const value = wide
        ? builder.gate(wide.kind, wide.inputs.map(readHere))
        : (wordBit(cell, bit) ?? cells.add(cell.type, { pin, name, start, place }) ?? refuse(cell, place))
      const part = writtenGates.partAt(cell, design.nameOf(bit) ?? `on line ${place?.line ?? 1}`)
      if (part) written.set(value, part)
      return { value }
    })
    return values.length === 1 ? values[0].value : cells.junction({ name, place }, values)
  }

  const isUndriven = (bit: NetBit): boolean =>
    typeof bit === 'number' && design.driversOf(bit).length === 0 && design.startOf(bit) === undefined
  const isWritten = design.ports.some(
    ([, { direction, bits }]) => direction !== 'input' && !bits.every(isUndriven),
  )
  for (const [port, vector] of design.ports) {
    const { direction, bits } = vector
    const details = { indices: indicesOf(vector) }
    const place = design.placeOfBit(bits[0])
    if (direction === 'inout' && !bits.every(isUndriven)) {
      bits.forEach((bit) => read(bit, () => place))
      inouts.add(port, vector)
    } else if (direction !== 'output') {
      builder.input(port, bits.length, details).forEach((signal, i) => inputs.set(bits[i], signal))
    } else {
      // A board's row of lights is often used in part, or not at all. A module that drives nothing is unfinished.
      const spare = isWritten ? bits.filter(isUndriven) : []
      const level = spare.length === bits.length ? 'z' : '0'
      builder.origin = { id: port, label: port }
      const values = bits.map((bit) => read(spare.includes(bit) ? level : bit, () => place))
      builder.output(port, values, details)
      const message =
        level === 'z'
          ? `nothing drives ${port}, so it floats`
          : `nothing drives ${listedBriefly(spare.map(nameOf))}; that is read as 0`
      if (spare.length > 0) warn({ ...place, message })
    }
  }
  for (const [bit, signal] of signals) {
    const [cell, second] = design.driversOf(bit)
    const place = (cell && design.placeOf(second ?? cell)) ?? design.placeOfBit(bit)
    const label = design.nameOf(bit) ?? `a net of line ${place?.line ?? 1}`
    builder.origin = { id: label, label }
    builder.define(signal, 'buffer', [inouts.seenInside(bit, driverOf(bit, label, place))])
    builder.places.set(signal, place)
  }

  const draft = cells.draft(warn, shouldStop, (lapses) => inouts.connect(lapses))
  const netlist = withDelays(draft)
  function faultThatShows(faults: Map<Signal, Fault>, patience?: number): Fault | undefined {
    const signal = unknownThatShows(netlist, new Set(faults.keys()), shouldStop, patience)
    return signal === 'undecided' ? { message: MAY_SHOW } : faults.get(signal ?? -1)
  }
  const refusal = faultThatShows(unknowns.refused)
  if (refusal) throw new InputError(refusal.message, refusal)
  // A remark is not worth a long search.
  const remark = faultThatShows(unknowns.x, FIRST_SWEEP_CONFLICTS)
  if (remark) warn(remark)
  const spoilt = latchThatTakesLapse(netlist, shouldStop)?.name
  if (spoilt !== undefined) {
    const message = `${spoilt} can be given z, or a value that is computed from z; it holds 0 or 1 instead`
    warn({ ...design.placesOfRegisters().get(spoilt), message })
  }
  remarkOnSimulation(project, design, draft, warn)
  for (const [type, message] of Object.entries(LEFT_OUT)) {
    const cell = design.cells.find((other) => other.type === type)
    if (cell && message) warn({ ...design.placeOf(cell), message })
  }
  return modelled({ ...draft, written })
}

function refuse({ type }: Cell, place: Place | undefined): never {
  if (type === '$pow') throw new InputError('** is modelled only for constants, and for powers of 2', place)
  throw new InputError(`${type} is a cell that cannot be modelled`, place)
}
