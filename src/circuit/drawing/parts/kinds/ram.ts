import { InputError } from '../../../../fault'
import { formatNumber } from '../../../../words'
import type { NetlistBuilder } from '../../../builder'
import { chooseAmong, chooseBus, type Bus } from '../../../buses'
import type { Signal } from '../../../netlist'
import type { Part } from '../../drawing'
import * as option from '../common-options'
import { choiceOption, numberOption, switchOption } from '../option'
import { input, numbered, output, widthOf, type PartType, type Site } from '../part-type'
import { addressBits, describeSize } from '../words'

/** Of the words that an address can reach. Each bit is a flip-flop. */
const MAX_RAM_BITS = 2 ** 16

/** Unless it reads at once, `q` is a register that takes the word at each tick with `fetch` at 1. */
export const reading = choiceOption({
  name: 'reading',
  title: 'Reads',
  default: 'at once',
  choices: ['at once', 'before writing', 'after writing'],
})

/** Each has an address of its own, and reads at once. */
export const extraPorts = numberOption({
  name: 'extraPorts',
  title: 'More read ports',
  default: 0,
  min: 0,
  max: 3,
})

/** Each byte of a word is stored only while a pin of its own is 1. */
export const byteEnables = switchOption({
  name: 'byteEnables',
  title: 'Writes single bytes',
  default: false,
  appliesTo: (part) => option.width.of(part) > 8,
})

const bytePins = (part: Part): string[] =>
  numbered('byte', byteEnables.of(part) ? Math.ceil(widthOf(part) / 8) : 0)

const extraPins = (prefix: string, part: Part): string[] => numbered(prefix, extraPorts.of(part))

/** Where a signal comes from, through the wires that have their driver by now. */
function sourceSoFar({ added }: NetlistBuilder, signal: Signal): Signal {
  const path = new Set([signal])
  for (const step of path) if (added[step].kind === 'buffer') path.add(added[step].inputs[0] ?? step)
  return [...path][path.size - 1]
}

/** The addresses without the bits that tell no two words apart: those that are tied to a constant, or repeat another. */
function significant(builder: NetlistBuilder, addresses: Bus[]): Bus[] {
  const columns = addresses[0].map((_, bit) => addresses.map((address) => sourceSoFar(builder, address[bit])))
  const idle = ([0, 1] as const).map((bit) => addresses.map(() => builder.constant(bit)))
  const keys = [...idle, ...columns].map(String)
  const isKept = (bit: number): boolean => keys.indexOf(String(columns[bit])) === idle.length + bit
  return addresses.map((address) => address.filter((_, bit) => isKept(bit)))
}

/** For each address, whether it is the one, while `enable` is 1. */
const decoded = (builder: NetlistBuilder, address: Bus, enable: Signal): Bus =>
  address.reduce<Bus>(
    (lines, bit) => [builder.not(bit), bit].flatMap((half) => lines.map((line) => builder.and(line, half))),
    [enable],
  )

/** The word at each port, before `select`, `read` and `clear` have their say. */
function buildWords({ builder, part, width, read, ticks, memory }: Site): Bus[] {
  const addresses = significant(builder, ['address', ...extraPins('address', part)].map(read))
  const [address] = addresses
  const size = 2 ** address.length
  if (size * width > MAX_RAM_BITS) {
    const reached = `${formatNumber(size * width)} bits of them can be reached, and the limit is ${formatNumber(MAX_RAM_BITS)}`
    throw new InputError(
      `${builder.origin?.label} has ${describeSize(part)}; ${reached}. Use fewer address bits, or tie some to 0`,
      { element: builder.origin?.id },
    )
  }
  const wordsOf = (state: Bus): Bus[] =>
    Array.from({ length: size }, (_, i) => state.slice(i * width, (i + 1) * width))
  const [clear] = read('clear')
  const cleared = (word: Bus): Bus => word.map((bit) => builder.and(bit, builder.not(clear)))
  const isActive = builder.and(read('select')[0], builder.constant(ticks))
  const readsAtOnce = reading.of(part) === 'at once'

  const state = memory((size + Number(!readsAtOnce)) * width, (current) => {
    const [before, given] = [wordsOf(current), cleared(read('d'))]
    const after = decoded(builder, address, builder.and(isActive, read('write')[0])).map((line, i) => {
      const lanes = byteEnables.of(part)
        ? bytePins(part).map((pin) => builder.and(line, ...read(pin)))
        : [line]
      const stores = lanes.map((lane) => builder.or(lane, clear))
      return given.map((bit, place) => builder.mux(stores[place >> 3] ?? stores[0], before[i][place], bit))
    })
    if (readsAtOnce) return after.flat()
    const word = chooseAmong(builder, address, reading.of(part) === 'before writing' ? before : after)
    const held = chooseBus(builder, builder.and(isActive, read('fetch')[0]), current.slice(-width), word)
    return [...after.flat(), ...cleared(held)]
  })
  return addresses.map((at, port) =>
    cleared(port === 0 && !readsAtOnce ? state.slice(-width) : chooseAmong(builder, at, wordsOf(state))),
  )
}

const isOutputOn = ({ builder, read }: Site): Signal => builder.and(...read('select'), ...read('read'))

export const parts: Record<string, PartType> = {
  ram: {
    title: 'RAM',
    aliases: ['memory', 'register file'],
    sign: 'RAM',
    group: 'Memory',
    options: [option.label, addressBits, option.width, reading, extraPorts, byteEnables, option.trigger],
    initial: { width: 8 },
    pins: (part) => [
      input('address', addressBits.of(part)),
      input('d', widthOf(part)),
      input('write', 1, 'left', 1),
      ...bytePins(part).map((name) => input(name, 1, 'left', 0)),
      input('clock', 1, 'left', 0),
      input('read', 1, 'left', 1),
      ...(reading.of(part) === 'at once' ? [] : [input('fetch', 1, 'left', 1)]),
      ...extraPins('address', part).map((name) => input(name, addressBits.of(part))),
      input('select', 1, 'top', 1),
      input('clear', 1, 'bottom', 0),
      ...['q', ...extraPins('q', part)].map((name) => output(name, widthOf(part))),
    ],
    build(site) {
      const { builder, part, width } = site
      const pins = ['q', ...extraPins('q', part)]
      const words = pins.map(() => Array.from({ length: width }, () => builder.wire()))
      // How much of it can be reached is known only once all that feeds its address is in.
      site.whenWired(() =>
        buildWords(site).forEach((word, port) =>
          word.forEach((bit, i) => builder.drive(words[port][i], bit)),
        ),
      )
      const isOn = isOutputOn(site)
      return {
        ...Object.fromEntries(pins.map((pin, port) => [pin, words[port]])),
        q: words[0].map((bit) => builder.and(bit, isOn)),
      }
    },
    drives: (site) => ({ q: isOutputOn(site) }),
  },
}
