import { add, chooseBus, constantBus, invertBus, type Bus } from '../../../buses'
import type { Part } from '../../drawing'
import * as option from '../common-options'
import { switchOption } from '../option'
import { input, output, widthOf, type PartType, type Pin, type Site } from '../part-type'

/** `clear` and `preset` act at once, not at the tick. The clock may be left open: there is only one. */
export const controls = [
  input('clock', 1, 'left', 0),
  input('enable', 1, 'left', 1),
  input('clear', 1, 'bottom', 0),
  input('preset', 1, 'top', 0),
]

export const firstValue = { ...option.value, title: 'Starts at' }

export const DATA_PINS = ['d', 't', 'j', 'k', 's', 'r']

/** As in Logisim: a tick changes nothing while a data pin floats or is in error. */
export const keepsValue = switchOption({
  name: 'keepsValue',
  title: 'Holds while its data floats',
  default: false,
  appliesTo: (part) => 'keepsValue' in part,
})

function flipFlop(
  title: string,
  sign: string,
  data: (part: Part) => Pin[],
  next: (site: Site, current: Bus) => Bus,
): PartType {
  return {
    title,
    sign,
    aliases: [`${sign}FF`],
    group: 'Memory',
    options: [option.label, firstValue, option.trigger, keepsValue],
    pins: (part) => [...data(part), ...controls, output('q', widthOf(part)), output('¬q', widthOf(part))],
    build(site) {
      const q = stored(site, (current) =>
        chooseBus(site.builder, site.read('enable')[0], current, next(site, current)),
      )
      return { q, '¬q': invertBus(site.builder, q) }
    },
  }
}

export function stored(
  { builder, part, width, read, ticks, memory }: Site,
  next: (current: Bus) => Bus,
): Bus {
  const preset = (bus: Bus): Bus => bus.map((bit) => builder.or(bit, read('preset')[0]))
  const cleared = (bus: Bus): Bus => bus.map((bit) => builder.and(bit, builder.not(read('clear')[0])))
  const forced = (bus: Bus): Bus => (part.presetWins ? preset(cleared(bus)) : cleared(preset(bus)))
  return forced(memory(width, (current) => (ticks ? forced(next(forced(current))) : forced(current))))
}

const dataFlipFlop = flipFlop(
  'D flip-flop',
  'D',
  (part) => [input('d', widthOf(part))],
  ({ read }) => read('d'),
)

export const parts: Record<string, PartType> = {
  clock: { title: 'Clock', aliases: ['clk'], group: 'Memory', options: [], pins: () => [output('out')] },
  dff: dataFlipFlop,
  tff: flipFlop(
    'T flip-flop',
    'T',
    (part) => [input('t', 1, 'left', keepsValue.of(part) ? 0 : 1)],
    ({ builder, read }, [q]) => [builder.xor(q, read('t')[0])],
  ),
  jkff: flipFlop(
    'JK flip-flop',
    'JK',
    () => [input('j'), input('k')],
    ({ builder, read }, [q]) => [builder.mux(q, read('j')[0], builder.not(read('k')[0]))],
  ),
  /** As in Logisim, it holds while it is both set and reset. */
  srff: flipFlop(
    'SR flip-flop',
    'SR',
    () => [input('s'), input('r')],
    ({ builder, read }, [q]) => [builder.mux(builder.xor(...read('s'), ...read('r')), q, read('s')[0])],
  ),
  register: {
    ...dataFlipFlop,
    title: 'Register',
    aliases: ['reg'],
    sign: 'REG',
    options: [option.label, option.width, firstValue, option.trigger, keepsValue, option.passesFloating],
    initial: { width: 4 },
  },
  counter: {
    title: 'Counter',
    aliases: ['ctr'],
    sign: 'CTR',
    group: 'Memory',
    options: [option.label, option.width, firstValue, option.trigger],
    initial: { width: 4 },
    pins: (part) => [
      ...controls,
      input('reset', 1, 'left', 0),
      output('q', widthOf(part)),
      output('full'),
      output('carry'),
    ],
    build(site) {
      const { builder, width, read } = site
      const zero = constantBus(builder, 0n, width)
      const [enable] = read('enable')
      const q = stored(site, (count) =>
        chooseBus(builder, read('reset')[0], add(builder, count, zero, enable).sum, zero),
      )
      const full = builder.gate('and', q)
      return { q, full, carry: builder.and(full, enable) }
    },
  },
}
