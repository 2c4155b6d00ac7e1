// Counters that load, count down or stop, and shift registers.
import * as z from 'zod'
import { add, areEqual, chooseBus, constantBus, subtract, type Bus } from '../../../buses'
import type { Signal } from '../../../netlist'
import type { Part } from '../../drawing'
import * as option from '../common-options'
import { choiceOption, numberOption, switchOption, textOption } from '../option'
import { input, numbered, output, widthOf, type PartType, type Pin, type Site } from '../part-type'
import { controls, firstValue, stored } from './memory'

/** In decimal. Without it, the counter uses all its bits. */
export const highest = textOption({
  name: 'highest',
  title: 'Counts to',
  default: '',
  schema: option.value.schema.or(z.literal('')),
  write: (decimal) => decimal,
  read: (text, part) => (text === '' ? '' : option.readNumber(text, part)?.toString()),
})

export const atEnd = choiceOption({
  name: 'atEnd',
  title: 'At the end',
  default: 'wrap',
  choices: ['wrap', 'stay', 'continue', 'load'],
})

/**
 * An imported counter keeps its tool's ways. Both Logisims cut a loaded value that is too high. The older
 * counts down while it is told both to count and to load, and the newer has a pin for counting up.
 */
export const manner = choiceOption({
  name: 'manner',
  title: 'Works as in',
  default: 'Clausework',
  choices: ['Clausework', 'Logisim', 'Logisim-evolution'],
  appliesTo: (part) => 'manner' in part,
})

function directionPins(part: Part): Pin[] {
  if (manner.of(part) === 'Logisim') return []
  return [manner.of(part) === 'Clausework' ? input('down', 1, 'left', 0) : input('up', 1, 'left', 1)]
}

function commandsOf({ builder, part, read }: Site): Record<'loads' | 'goesDown', Signal> {
  const [[load], [enable]] = [read('load'), read('enable')]
  switch (manner.of(part)) {
    case 'Clausework':
      return { loads: load, goesDown: read('down')[0] }
    case 'Logisim':
      return { loads: builder.and(load, builder.not(enable)), goesDown: builder.and(load, enable) }
    case 'Logisim-evolution':
      return { loads: load, goesDown: builder.not(read('up')[0]) }
  }
}

function buildCounter(site: Site): Record<string, Bus | Signal> {
  const { builder, part, width, read } = site
  const { loads, goesDown } = commandsOf(site)
  const [enable] = read('enable')
  const [zero, top] = [0, highest.of(part) || -1].map((value) => constantBus(builder, BigInt(value), width))
  const isAtEnd = (count: Bus): Signal => areEqual(builder, count, chooseBus(builder, goesDown, top, zero))

  function loaded(): Bus {
    if (manner.of(part) === 'Clausework') return read('d')
    const isTooHigh = subtract(builder, top, read('d'), builder.constant(0)).borrow
    return read('d').map((bit, i) => builder.mux(isTooHigh, bit, builder.and(bit, top[i])))
  }

  const q = stored(site, (count) => {
    const given = loaded()
    const stepped = add(builder, count, Array(width).fill(goesDown), builder.not(goesDown)).sum
    const afterEnd = {
      wrap: chooseBus(builder, goesDown, zero, top),
      stay: count,
      continue: stepped,
      load: given,
    }
    const counted = chooseBus(builder, isAtEnd(count), stepped, afterEnd[atEnd.of(part)])
    const next = chooseBus(builder, loads, chooseBus(builder, enable, count, counted), given)
    return chooseBus(builder, read('reset')[0], next, zero)
  })
  const end = builder.and(isAtEnd(q), builder.not(read('clear')[0]))
  return { q, end, carry: builder.and(end, enable) }
}

export const stages = numberOption({ name: 'stages', title: 'Stages', default: 4, min: 1, max: 64 })
export const parallel = switchOption({ name: 'parallel', title: 'Pins for each stage', default: false })

const stagePins = (prefix: string, part: Part): string[] =>
  numbered(prefix, parallel.of(part) ? stages.of(part) : 0)

function buildShiftRegister(site: Site): Record<string, Bus> {
  const { builder, part, width, read } = site
  const all = stored({ ...site, width: width * stages.of(part) }, (current) => {
    const shifted = chooseBus(builder, read('enable')[0], current, [...read('in'), ...current])
    return parallel.of(part)
      ? chooseBus(builder, read('load')[0], shifted, stagePins('d', part).flatMap(read))
      : shifted
  })
  const each = stagePins('q', part).map((pin, i) => [pin, all.slice(i * width, (i + 1) * width)])
  return { q: all.slice(-width), ...Object.fromEntries(each) }
}

export const parts: Record<string, PartType> = {
  upDownCounter: {
    title: 'Up/down counter',
    aliases: ['loadable counter', 'modulo counter', 'program counter'],
    sign: 'CTR',
    group: 'Memory',
    options: [option.label, option.width, firstValue, highest, atEnd, option.trigger, manner],
    initial: { width: 4 },
    pins: (part) => [
      // Logisim-evolution takes an open bus for all ones.
      input('d', widthOf(part), 'left', manner.of(part) === 'Logisim-evolution' ? 1 : 0),
      input('load', 1, 'left', 0),
      ...directionPins(part),
      ...controls,
      input('reset', 1, 'left', 0),
      output('q', widthOf(part)),
      output('end'),
      output('carry'),
    ],
    build: buildCounter,
  },
  shiftRegister: {
    title: 'Shift register',
    aliases: ['serial', 'delay line'],
    sign: 'SRG',
    group: 'Memory',
    options: [option.label, option.width, stages, parallel, option.trigger],
    pins: (part) => [
      input('in', widthOf(part)),
      ...controls,
      ...(parallel.of(part) ? [input('load', 1, 'left', 0)] : []),
      ...stagePins('d', part).map((name) => input(name, widthOf(part), 'left', 0)),
      output('q', widthOf(part)),
      ...stagePins('q', part).map((name) => output(name, widthOf(part))),
    ],
    build: buildShiftRegister,
  },
}
