import { replay } from '@engine/circuit/bounded'
import { netlistOf } from '@engine/circuit/drawing/compile'
import { pinsOf } from '@engine/circuit/drawing/parts/parts'
import type { Netlist } from '@engine/circuit/netlist'
import { readBus, resetState } from '@engine/circuit/simulate'
import fc from 'fast-check'
import { expect } from 'vitest'
import { drawingOf } from './drawings'

/** The part with a port on each pin but those that are left `open`. */
export function wrapped(part, open = ['clock']) {
  const pins = pinsOf(part, { circuits: [] }).filter(({ name }) => !open.includes(name))
  const ports = Object.fromEntries(pins.map(({ name, flow, width }) => [name, { kind: `${flow}put`, width }]))
  return netlistOf(
    drawingOf(
      { ...ports, it: part },
      ...pins.map(({ name, flow }) => (flow === 'in' ? `${name}.out it.${name}` : `it.${name} ${name}.in`)),
    ),
    'main',
  )
}

export const anyInputs = ({ inputs }: Netlist) =>
  fc.record(Object.fromEntries(inputs.map(({ name, bits }) => [name, fc.nat(2 ** bits.length - 1)])))

export const fitted = (ports, values) =>
  ports.map(({ name, bits }) => BigInt.asUintN(bits.length, BigInt(values[name])))

/** The outputs in each frame of a run from reset, by name. */
export function outputsOf(netlist: Netlist, run: object[]): Record<string, number>[] {
  const inputs = run.map((values) => fitted(netlist.inputs, values))
  return replay(netlist, { start: resetState(netlist), inputs }).map((values) =>
    Object.fromEntries(netlist.outputs.map(({ name, bits }) => [name, Number(readBus(values, bits))])),
  )
}

/** Holds random runs to a model, which is made anew for each, and gives the outputs of a frame before it ticks. */
export function holdTo(
  netlist: Netlist,
  newModel: () => (inputs) => object,
  rare: Record<string, number> = {},
) {
  const frame = fc
    .tuple(anyInputs(netlist), fc.nat(7))
    .map(([values, die]) => (die === 5 ? values : { ...values, ...rare }))
  const property = fc.property(fc.array(frame, { minLength: 24, maxLength: 24 }), (run) => {
    const model = newModel()
    const expected = run.map((inputs) => fitted(netlist.outputs, model(inputs)).map(Number))
    expect(outputsOf(netlist, run).map((found) => netlist.outputs.map(({ name }) => found[name]))).toEqual(
      expected,
    )
  })
  fc.assert(property, { numRuns: 25 })
}
