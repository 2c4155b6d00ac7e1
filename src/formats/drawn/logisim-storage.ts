// Logisim's ROM and RAM. Logisim-evolution has a RAM of its own, which changed in its version 3.3.
import type { Point } from '../../circuit/drawing/drawing'
import { byteEnables, reading } from '../../circuit/drawing/parts/kinds/ram'
import { setting } from '../../circuit/drawing/parts/option'
import { addressBits, MAX_ADDRESS_BITS, readWords } from '../../circuit/drawing/parts/words'
import { widthOf, type Component, type Reader } from './logisim-component'
import { clocked, isClassic } from './logisim-memory'
import { romHolding } from './memory-image'
import { pinRow, Unsupported, type Description } from './sketch'

const addressBitsOf = (c: Component): number => c.number('addrWidth', 8, 1, MAX_ADDRESS_BITS)
const dataBitsOf = (c: Component): number => widthOf(c, 8, 'dataWidth')
const imageOf = (c: Component): string => c.text('contents')?.replace(/^\s*addr\/data:.*/, '') ?? ''

/** Before Logisim-evolution 3.3, the look had no bearing on the pins. */
const hasClassicLook = (c: Component): boolean =>
  isClassic(c) && !c.dialect.isHolyCross && !c.isOlderThan(3, 3)
const dropOfData = (c: Component): number => (!hasClassicLook(c) && dataBitsOf(c) === 1 ? 10 : 0)

function refuseVariants(c: Component): void {
  if (c.dialect.isItalian)
    throw new Unsupported('has other pins in the Italian Logisim, and cannot be modelled')
  if (c.choice('line', ['single', 'dual', 'quad', 'octo']) !== 'single')
    throw new Unsupported('gives several words at once, and cannot be modelled')
  c.flag('misaligned')
}

function rom(c: Component): Description {
  refuseVariants(c)
  const part = { kind: 'rom', label: c.label, ...romHolding(imageOf(c), addressBitsOf(c), dataBitsOf(c)) }
  if (c.dialect.isEvolution)
    return { ...part, pinPlaces: { address: [0, 10], out: [240, 60 + dropOfData(c)] } }
  return { ...part, floats: ['disabled'], pinPlaces: { address: [-140, 0], select: [-90, 40], out: [0, 0] } }
}

type PinPlaces = Record<string, Point>

function ramWith(c: Component, pinPlaces: PinPlaces, reads: typeof reading.default = 'at once'): Description {
  return {
    ...clocked(c, 'ram', dataBitsOf(c), pinPlaces, pinPlaces),
    floats: ['disabled'],
    ...setting(addressBits, addressBitsOf(c)),
    ...setting(reading, reads),
    ...('byte0' in pinPlaces && setting(byteEnables, true)),
    ...(c.text('trigger') === 'low' && { negated: ['write'] }),
  }
}

/** Where one bus serves both ways, `d` and `q` are at the same place. */
function classicRam(c: Component): Description {
  const bus = c.choice('bus', ['combined', 'separate', 'asynch'])
  const read: Point = [-50, 40]
  const pins: PinPlaces = {
    address: [-140, 0],
    select: [-90, 40],
    clock: [-70, 40],
    clear: [-30, 40],
    read,
    q: [0, 0],
  }
  if (bus === 'separate') return ramWith(c, { ...pins, write: [-110, 40], d: [-140, 20] })
  const shared: PinPlaces = { ...pins, write: read, d: [0, 0] }
  if (bus === 'combined') return { ...ramWith(c, shared), negated: ['write'] }
  // Without a clock, it stores for as long as it is not read.
  return { ...ramWith(c, { ...shared, clock: read }), negated: ['write'], trigger: 'low level' }
}

/** How many bytes of a word have an enable pin of their own. */
function enabledBytesOf(c: Component, canHaveAny: boolean): number {
  if (c.choice('byteenables', ['NobyteEnables', 'byteEnables']) !== 'byteEnables') return 0
  if (c.isOlderThan(3, 3) || dataBitsOf(c) > 32)
    throw new Unsupported('writes single bytes, and cannot be modelled')
  return canHaveAny && dataBitsOf(c) > 8 ? Math.ceil(dataBitsOf(c) / 8) : 0
}

/** One with a level for its trigger has no clock pin, and stores while its write pin is at that level. */
function evolutionRam(c: Component): Description {
  const isOld = c.isOlderThan(3, 3)
  const isShared = c.choice('databus', ['bibus', 'bidir'], isOld ? 'bidir' : 'bibus') === 'bidir'
  const hasLineEnables = c.choice('enables', ['byte', 'line']) === 'line'
  const level = /^(high|low)$/.exec(c.text('trigger') ?? '')?.[0]
  const readsAtOnce = c.flag('asyncread') || hasLineEnables || level !== undefined
  const readsOldWord = c.choice('readbehav', ['raw', 'war']) === 'war'
  c.choice('type', ['volatile', 'nonvolatile'])
  const bytes = enabledBytesOf(c, !hasLineEnables && !level)
  if (level && (isOld || hasLineEnables))
    throw new Unsupported('stores without a clock, and cannot be modelled')
  const runs = readWords(imageOf(c))
  if ('problem' in runs || runs.length > 0)
    throw new Unsupported('does not start empty, and cannot be modelled')

  const isCompact = hasLineEnables && hasClassicLook(c)
  const [write, enable, clock] = (isCompact ? [30, 20, 40] : [50, 60, level ? 50 : 70 + 10 * bytes]).map(
    (y): Point => [0, y],
  )
  if (!isOld && c.endsAt(write) === 0) throw new Unsupported('has no wire at its write pin')
  const y = (isCompact ? 60 : level ? 80 : 90 + 10 * bytes) + dropOfData(c)
  const q: Point = [isShared ? 250 : 240, y]
  const pins: PinPlaces = {
    address: [0, 10],
    write,
    clock,
    d: isShared ? q : [0, y],
    q,
    ...pinRow('byte', bytes, (i) => [0, 60 + 10 * (bytes - i)]),
  }
  if (c.flag('clearpin')) pins.clear = [40, 0]

  if (isShared && !isOld && !readsAtOnce)
    throw new Unsupported('shares one bus and reads at the tick, and cannot be modelled')
  const reads = readsAtOnce ? 'at once' : readsOldWord ? 'before writing' : 'after writing'
  if (isShared) return ramWith(c, { ...pins, read: enable }, reads)
  if (hasLineEnables) return ramWith(c, pins)
  if (!isOld && !readsAtOnce)
    return {
      ...ramWith(c, { ...pins, fetch: enable }, reads),
      remark: 'floats until it is first read; here that reads as 0',
    }
  const complaint = 'holds its output while that is not enabled, and cannot be modelled'
  return { ...ramWith(c, pins, reads), spares: [{ at: enable, idle: '1', complaint }] }
}

export const logisimStorage: Record<string, Reader> = {
  ROM: rom,
  RAM(c) {
    refuseVariants(c)
    if (c.dialect.isHolyCross)
      throw new Unsupported('has other pins in the Holy Cross edition, and cannot be modelled')
    return c.dialect.isEvolution ? evolutionRam(c) : classicRam(c)
  },
}
