// Imported parts that are a ROM with other pins.
import { InputError } from '../../../../fault'
import type { Gate, Signal } from '../../../netlist'
import * as option from '../common-options'
import { input, numbered, output, widthOf, type PartType, type Site } from '../part-type'
import { addressBits, contents } from '../words'
import { parts as roms } from './rom'

const options = [option.label, addressBits, option.width, contents]

const lookUp = (
  site: Site,
  address: readonly Signal[],
  select: Signal,
): ReturnType<NonNullable<PartType['build']>> =>
  roms.rom.build?.({ ...site, read: (pin) => (pin === 'address' ? address : [select]) }) ?? {}

const isOutputOn = ({ builder, read }: Site): Signal => builder.and(...read('select'), ...read('read'))

/** Through wires and inverters. */
function isTiedLow(gates: readonly Gate[], signal: Signal): boolean {
  const path = new Set([signal])
  let wanted = 'zero'
  for (const step of path) {
    const { kind, inputs } = gates[step]
    if (kind !== 'buffer' && kind !== 'not') return kind === wanted
    if (kind === 'not') wanted = wanted === 'zero' ? 'one' : 'zero'
    path.add(inputs[0] ?? step)
  }
  return false
}

export const parts: Record<string, PartType> = {
  /** Each bit of the address has a pin. */
  lookupTable: {
    title: 'Lookup table',
    sign: 'LUT',
    options,
    pins: (part) => [
      ...numbered('in', addressBits.of(part)).map((name) => input(name)),
      output('out', widthOf(part)),
    ],
    build: (site) =>
      lookUp(site, numbered('in', addressBits.of(site.part)).flatMap(site.read), site.builder.constant(1)),
  },
  /** It is modelled only while nothing can write to it, so `d` and `clock` have no effect. */
  eeprom: {
    title: 'EEPROM',
    sign: 'EEPROM',
    isTriState: true,
    options,
    pins: (part) => [
      input('address', addressBits.of(part)),
      input('d', widthOf(part), 'left', 0),
      input('select', 1, 'left', 1),
      input('write'),
      input('clock', 1, 'left', 0),
      input('read', 1, 'left', 1),
      output('out', widthOf(part)),
    ],
    build(site) {
      const { builder, read } = site
      site.whenWired(() => {
        if (isTiedLow(builder.added, read('write')[0])) return
        const message = `${builder.origin?.label} can be written to, which cannot be modelled; turn its write pin off with a constant, or use a RAM`
        throw new InputError(message, { element: builder.origin?.id })
      })
      return lookUp(site, read('address'), isOutputOn(site))
    },
    drives: (site) => ({ out: isOutputOn(site) }),
  },
}
