import { constantBus, resize } from '../../../buses'
import { sheetOf } from '../../drawing'
import * as option from '../common-options'
import { look, radix } from '../looks'
import { choiceOption } from '../option'
import { input, output, widthOf, type PartType, type Pin } from '../part-type'

/** The value of an imported button or switch inside a subcircuit, where nobody can work it. */
export const rest = choiceOption({
  name: 'rest',
  title: 'In a subcircuit',
  default: 'a pin',
  choices: ['a pin', '0', '1'],
  appliesTo: (part) => 'rest' in part,
})

const FALLBACKS = { 'a pin': undefined, 0: 0, 1: 1 } as const

const through = (name: string, width: number, side: Pin['side']): Pin => ({
  name,
  width,
  flow: 'through',
  side,
})

export const parts: Record<string, PartType> = {
  input: {
    title: 'Input',
    aliases: ['pin', 'input pin', 'port'],
    group: 'Ports',
    variants: [
      { title: 'Switch', group: 'Controls and displays', aliases: ['toggle'], settings: { look: 'switch' } },
      {
        title: 'Button',
        group: 'Controls and displays',
        aliases: ['push button', 'key'],
        settings: { look: 'button' },
      },
    ],
    options: [option.label, option.width, radix, look, rest],
    pins: (part) => [output('out', widthOf(part))],
  },
  output: {
    title: 'Output',
    aliases: ['pin', 'output pin', 'port'],
    group: 'Ports',
    options: [option.label, option.width, radix],
    pins: (part) => [input('in', widthOf(part))],
  },
  constant: {
    title: 'Constant',
    aliases: ['ground', 'gnd', 'vcc', 'power'],
    group: 'Ports',
    options: [option.width, option.value],
    initial: { value: '1' },
    pins: (part) => [output('out', widthOf(part))],
    build: ({ builder, part, width }) => ({
      out: constantBus(builder, BigInt(option.value.of(part)), width),
    }),
  },
  splitter: {
    title: 'Splitter',
    aliases: ['bus', 'merger', 'joiner'],
    group: 'Wiring',
    options: [option.width, option.ends],
    initial: { width: 4, ends: [[0], [1], [2], [3]] },
    pins: (part) => [
      through('bus', widthOf(part), 'left'),
      ...option.ends.of(part).map((bits, end) => through(`end${end}`, bits.length, 'right')),
    ],
  },
  tunnel: {
    title: 'Tunnel',
    aliases: ['label', 'net'],
    group: 'Wiring',
    options: [option.label, option.width],
    initial: { label: 'net' },
    pins: (part) => [through('net', widthOf(part), 'left')],
  },
  extender: {
    title: 'Bit extender',
    aliases: ['sign extend', 'zero extend'],
    sign: 'ext',
    group: 'Wiring',
    options: [option.width, option.outputWidth, option.fill],
    initial: { width: 4, outputWidth: 8 },
    pins: (part) => [
      input('in', widthOf(part)),
      ...(option.fill.of(part) === 'input' ? [input('fill', 1, 'top')] : []),
      output('out', option.outputWidth.of(part)),
    ],
    build({ builder, part, width, read }) {
      const fill = option.fill.of(part)
      const bit =
        fill === 'input'
          ? read('fill')[0]
          : fill === 'sign'
            ? read('in')[width - 1]
            : builder.constant(fill === 'one')
      return { out: resize(read('in'), option.outputWidth.of(part), bit) }
    },
  },
  /** Gives its value to a wire that nothing drives. */
  pull: {
    title: 'Pull resistor',
    options: [option.width, option.value],
    pins: (part) => [through('net', widthOf(part), 'left')],
  },
  note: {
    title: 'Note',
    aliases: ['text', 'comment'],
    group: 'Wiring',
    options: [option.label],
    initial: { label: 'Note' },
    pins: () => [],
  },
  /** Its pins are named by the ids of the ports inside, so renaming a port breaks no wire. */
  subcircuit: {
    title: 'Subcircuit',
    options: [],
    pins: (part, drawing) =>
      (sheetOf(drawing, part.circuit)?.parts ?? []).flatMap((port) => {
        if (port.isTwoWay) return { ...output(port.id, widthOf(port)), isTwoWay: true }
        if (port.kind === 'input') return input(port.id, widthOf(port), 'left', FALLBACKS[rest.of(port)])
        if (port.kind === 'clock' && part.pinPlaces && Object.hasOwn(part.pinPlaces, port.id))
          return input(port.id)
        return port.kind === 'output' ? output(port.id, widthOf(port)) : []
      }),
  },
  /** Stands where an imported circuit has a part that cannot be modelled. Its label says which and why. */
  unsupported: { title: 'Unsupported part', sign: '?', options: [], pins: () => [] },
}
