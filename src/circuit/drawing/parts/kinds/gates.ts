import type { NetlistBuilder } from '../../../builder'
import type { Signal, wideGateKinds } from '../../../netlist'
import * as option from '../common-options'
import { input, numbered, output, widthOf, type PartType } from '../part-type'

function wideGate(kind: (typeof wideGateKinds)[number]): PartType {
  const isParity = kind === 'xor' || kind === 'xnor'
  return {
    title: kind.toUpperCase(),
    group: 'Gates',
    options: [option.inputs, option.width, ...(isParity ? [option.exactlyOne] : []), option.passesFloating],
    pins: (part) => [
      ...numbered('in', option.inputs.of(part)).map((name) => input(name, widthOf(part))),
      output('out', widthOf(part)),
    ],
    build({ builder, part, width, read }) {
      const buses = numbered('in', option.inputs.of(part)).map(read)
      const columns = Array.from({ length: width }, (_, bit) => buses.map((bus) => bus[bit]))
      if (!isParity || !option.exactlyOne.of(part))
        return { out: columns.map((column) => builder.gate(kind, column)) }
      return { out: columns.map((column) => builder.gate(kind, [exactlyOne(builder, column)])) }
    },
  }
}

function narrowGate(kind: 'not' | 'buffer', title: string): PartType {
  return {
    title,
    group: 'Gates',
    options: [option.width],
    pins: (part) => [input('in0', widthOf(part)), output('out', widthOf(part))],
    build: ({ builder, read }) => ({ out: read('in0').map((bit) => builder.gate(kind, [bit])) }),
  }
}

function exactlyOne(builder: NetlistBuilder, signals: Signal[]): Signal {
  let [some, several] = [signals[0], builder.constant(0)]
  for (const signal of signals.slice(1)) {
    several = builder.or(several, builder.and(some, signal))
    some = builder.or(some, signal)
  }
  return builder.and(some, builder.not(several))
}

export const parts = {
  not: { ...narrowGate('not', 'NOT'), aliases: ['inverter'] },
  and: wideGate('and'),
  or: wideGate('or'),
  nand: wideGate('nand'),
  nor: wideGate('nor'),
  xor: { ...wideGate('xor'), aliases: ['exclusive or', 'parity'] },
  xnor: wideGate('xnor'),
  buffer: narrowGate('buffer', 'Buffer'),
}
