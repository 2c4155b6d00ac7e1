import { chooseAmong, chooseBus, constantBus, hasValue, resize, type Bus } from '../../../buses'
import type { Signal } from '../../../netlist'
import type { Part } from '../../drawing'
import * as option from '../common-options'
import { input, numbered, output, widthOf, type PartType, type Pin, type Site } from '../part-type'

const lines = (prefix: string, part: Part): string[] => numbered(prefix, 2 ** option.selectBits.of(part))
const controls = (part: Part): Pin[] => [
  input('select', option.selectBits.of(part), 'bottom'),
  input('enable', 1, 'top', 1),
]

/** Gives `value` to the selected output, and 0 to the others. */
function route({ builder, part, read }: Site, value: Bus): Record<string, Bus> {
  const entries = lines('out', part).map((name, line) => {
    const isChosen = builder.and(hasValue(builder, read('select'), line), read('enable')[0])
    return [name, value.map((bit) => builder.and(isChosen, bit))]
  })
  return Object.fromEntries(entries)
}

/** When an output is driven, given when it is the chosen one. */
function drivenWhen({ builder, part: { floats = [] }, read }: Site, isChosen: Signal): Signal {
  const whileEnabled = floats.includes('unselected') ? isChosen : builder.constant(1)
  return builder.mux(read('enable')[0], builder.constant(!floats.includes('disabled')), whileEnabled)
}

function routeDrives(site: Site): Record<string, Signal> {
  const isChosen = (line: number): Signal => hasValue(site.builder, site.read('select'), line)
  return Object.fromEntries(
    lines('out', site.part).map((name, line) => [name, drivenWhen(site, isChosen(line))]),
  )
}

export const parts: Record<string, PartType> = {
  multiplexer: {
    title: 'Multiplexer',
    aliases: ['mux'],
    sign: 'MUX',
    passesFloating: true,
    group: 'Selecting',
    options: [option.width, option.selectBits],
    pins: (part) => [
      ...lines('in', part).map((name) => input(name, widthOf(part))),
      ...controls(part),
      output('out', widthOf(part)),
    ],
    build({ builder, part, read }) {
      const chosen = chooseAmong(builder, read('select'), lines('in', part).map(read))
      return { out: chosen.map((bit) => builder.and(bit, read('enable')[0])) }
    },
    drives: (site) => ({ out: drivenWhen(site, site.builder.constant(1)) }),
  },
  demultiplexer: {
    title: 'Demultiplexer',
    aliases: ['demux', 'dmx'],
    sign: 'DMX',
    passesFloating: true,
    group: 'Selecting',
    options: [option.width, option.selectBits],
    pins: (part) => [
      input('in', widthOf(part)),
      ...controls(part),
      ...lines('out', part).map((name) => output(name, widthOf(part))),
    ],
    build: (site) => route(site, site.read('in')),
    drives: routeDrives,
  },
  decoder: {
    title: 'Decoder',
    aliases: ['one-hot'],
    sign: 'DEC',
    passesFloating: true,
    group: 'Selecting',
    options: [option.selectBits],
    initial: { selectBits: 2 },
    pins: (part) => [...controls(part), ...lines('out', part).map((name) => output(name))],
    build: (site) => route(site, [site.builder.constant(1)]),
    drives: routeDrives,
  },
  selector: {
    title: 'Bit selector',
    aliases: ['slice'],
    sign: 'SEL',
    group: 'Selecting',
    options: [option.width, option.outputWidth],
    initial: { width: 8, outputWidth: 1 },
    pins: (part) => [
      input('in', widthOf(part)),
      input(
        'select',
        Math.max(1, Math.ceil(Math.log2(widthOf(part) / option.outputWidth.of(part)))),
        'bottom',
      ),
      output('out', option.outputWidth.of(part)),
    ],
    build({ builder, part, read }) {
      const outputWidth = option.outputWidth.of(part)
      const groups = Array.from({ length: 2 ** read('select').length }, (_, group) =>
        resize(read('in').slice(group * outputWidth), outputWidth, builder.constant(0)),
      )
      return { out: chooseAmong(builder, read('select'), groups) }
    },
  },
  encoder: {
    title: 'Priority encoder',
    sign: 'PRI',
    group: 'Selecting',
    options: [option.selectBits],
    initial: { selectBits: 2 },
    pins: (part) => [
      ...lines('in', part).map((name) => input(name, 1, 'left', 0)),
      input('enable', 1, 'top', 1),
      output('out', option.selectBits.of(part)),
      output('any'),
      output('none'),
    ],
    build({ builder, part, read }) {
      const [enable] = read('enable')
      const requests = lines('in', part).map((name) => builder.and(read(name)[0], enable))
      const number = (line: number): Bus => constantBus(builder, BigInt(line), option.selectBits.of(part))
      const any = builder.gate('or', requests)
      const out = requests.reduce(
        (lower, request, line) => chooseBus(builder, request, lower, number(line)),
        number(0),
      )
      return { out, any, none: builder.and(enable, builder.not(any)) }
    },
    drives: (site) => ({
      out: drivenWhen(site, site.builder.gate('or', lines('in', site.part).flatMap(site.read))),
    }),
  },
}
