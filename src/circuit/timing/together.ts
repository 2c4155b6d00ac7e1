// What it takes to ask a question in the finer model: one model for both circuits, and clocks that keep out of races.
import type { NetlistBuilder } from '../builder'
import type { Netlist, Port, Signal } from '../netlist'
import { inFinerModel } from './model'

/** The output of a miter that is 1 while only one of its circuits oscillates. */
export const OSCILLATION = 'an oscillation'

/** What a verdict in the finer model means, and why it was needed. Nothing for a circuit on one clock. */
export function describeModel({ name, finerBecause }: Netlist): string[] {
  if (finerBecause === undefined) return []
  const fact = finerBecause.startsWith('it ') ? name + finerBecause.slice(2) : `in ${name}, ${finerBecause}`
  return [`${fact}, so clocks count as inputs and a step is one change of the inputs (the finer model)`]
}

/**
 * If either circuit needs the finer model, both in that model, with the same clocks as their last inputs. Clocks are
 * paired by name and then in order, and take the first circuit's names. Signals keep their numbers.
 */
export function inOneModel(first: Netlist, second: Netlist): [Netlist, Netlist] {
  if (first.finerBecause === undefined && second.finerBecause === undefined) return [first, second]
  const [a, b] = [refined(first, second), refined(second, first)]
  const [clocksA, clocksB] = [clocksOf(a, b), clocksOf(b, a)]
  const namesake = (port: Port, ports: Port[]): Port | undefined =>
    ports.find(({ name }) => name === port.name)
  const spare = clocksB.filter((port) => !namesake(port, clocksA))
  const partners = clocksA.map((port) => namesake(port, clocksB) ?? spare.shift())
  const names = [...clocksA, ...spare].map(({ name }) => name)
  return [withClocks(a, clocksA, names), withClocks(b, [...partners, ...spare], names)]
}

/** A circuit on one clock, with that clock as an input. */
function refined(netlist: Netlist, other: Netlist): Netlist {
  if (netlist.finerBecause !== undefined || netlist.latches.length === 0) return netlist
  const latches = netlist.latches.map((latch) => ({
    ...latch,
    trigger: { forcedBy: latch.trigger?.forcedBy },
  }))
  return inFinerModel({ ...netlist, latches }, `it is compared with ${other.name}`)
}

/** A latch of gates does not say which input is its clock, but the flip-flop that it is compared with does. */
function clocksOf({ inputs }: Netlist, other: Netlist): Port[] {
  const isClockThere = (name: string): boolean =>
    other.inputs.some((port) => port.isClock && port.name === name)
  return inputs.filter(({ name, bits, isClock }) => isClock || (bits.length === 1 && isClockThere(name)))
}

/** A clock that the circuit lacks becomes an input that it does not read. */
function withClocks(netlist: Netlist, clocks: readonly (Port | undefined)[], names: string[]): Netlist {
  const gates = [...netlist.gates]
  const ports = names.map((name, i): Port => {
    const bits = clocks[i]?.bits ?? [gates.push({ kind: 'input', inputs: [] }) - 1]
    return { ...clocks[i], name, bits, isClock: true }
  })
  return {
    ...netlist,
    gates,
    order: Int32Array.from(gates, (_, place) => netlist.order[place] ?? place),
    inputs: [...netlist.inputs.filter((port) => !clocks.includes(port)), ...ports],
  }
}

/** Assumes that no other input changes in the same step as a clock, as setup and hold times demand. */
export function keepClocksApart(builder: NetlistBuilder, ports: readonly Port[]): void {
  const sides = [ports.filter(({ isClock }) => isClock), ports.filter(({ isClock }) => !isClock)]
  if (sides.some((side) => side.length === 0)) return
  const changed = (bit: Signal): Signal => builder.xor(bit, builder.latch(`input#${bit}`, bit, 0))
  const changes = sides.map((side) => builder.gate('or', side.flatMap(({ bits }) => bits).map(changed)))
  builder.constraint('clocks change alone', builder.gate('nand', changes))
}

/**
 * Leaves out the runs in which both circuits oscillate. That only one does is a difference: it adds an output for that,
 * and gives its signal. `copies` are the signals of each circuit in the miter.
 */
export function settleAlike(builder: NetlistBuilder, circuits: Netlist[], copies: Signal[][]): Signal[] {
  const loops = circuits.map(({ hazards = [] }, side) =>
    hazards.flatMap(({ kind, signal }) => (kind === 'oscillation' ? copies[side][signal] : [])),
  )
  if (loops.flat().length === 0) return []
  builder.origin = { id: 'miter', label: 'only one circuit settles' }
  const oscillates = loops.map((signals) => builder.gate('or', signals))
  builder.constraint('one settles', builder.gate('nand', oscillates))
  const onlyOne = [builder.gate('or', oscillates)]
  builder.output(OSCILLATION, onlyOne)
  return onlyOne
}
