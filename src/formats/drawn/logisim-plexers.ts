// Logisim's plexers, and where each version puts their pins.
import type { Part, Point } from '../../circuit/drawing/drawing'
import { facing, isUpright, selectsAtTop, widthOf, type Component, type Reader } from './logisim-component'
import { pinRow, type Description } from './sketch'

/** The enable pin came during the work on 2.6.3. */
const knowsEnable = (c: Component): boolean => !c.isOlderThan(2, 6, 3, 220)

function floatsOf(c: Component, hasEnable: boolean, whenUnselected: boolean): Part['floats'] {
  const whenDisabled =
    c.choice('disabled', ['Z', '0'], c.dialect.isEvolution ? '0' : 'Z') === 'Z' && hasEnable
  const floats = [
    ...(whenDisabled ? ['disabled' as const] : []),
    ...(whenUnselected ? ['unselected' as const] : []),
  ]
  return floats.length > 0 ? floats : undefined
}

function plexer(kind: 'multiplexer' | 'demultiplexer'): Reader {
  return (c) => {
    const selectBits = c.number('select', 1, 1, 8)
    const count = 2 ** selectBits
    const sign = kind === 'multiplexer' ? -1 : 1
    const isNarrow = sign < 0 && c.choice('size', ['30', '40', '20']) === '20'
    const length = isNarrow ? 20 : count === 2 ? 30 : 40
    const side = (selectsAtTop(c) ? -1 : 1) * (isUpright(c) ? -1 : 1)
    const reach = side * (count === 2 ? 20 : 5 * count) - (isNarrow && count > 2 && side < 0 ? 10 : 0)
    const select = facing(c, sign * (isNarrow ? 10 : 20), reach)
    const enable: Point = [select[0] - sign * 10, select[1]]
    const hasEnable = c.flag('enable', knowsEnable(c) && c.isOlderThan(3, 6, 2))
    const lines = pinRow(sign < 0 ? 'in' : 'out', count, (i) =>
      facing(c, sign * length, count === 2 ? 20 * i - 10 : 10 * i - 5 * count),
    )
    const pinPlaces = {
      ...lines,
      select,
      ...(hasEnable && { enable }),
      [sign < 0 ? 'out' : 'in']: [0, 0] as Point,
    }
    const floats = floatsOf(c, hasEnable, sign > 0 && c.flag('tristate'))
    return { kind, selectBits, width: widthOf(c), floats, turns: c.turns, pinPlaces }
  }
}

function decoder(c: Component): Description {
  const selectBits = c.number('select', 1, 1, 8)
  const count = 2 ** selectBits
  const isBefore = selectsAtTop(c) === isUpright(c)
  const placeOf = (i: number): Point =>
    count === 2
      ? facing(c, 10, 20 * i + (isBefore ? -30 : 10))
      : facing(c, 20, 10 * (isBefore ? i - count : i))
  const hasEnable = c.flag('enable', knowsEnable(c))
  return {
    kind: 'decoder',
    selectBits,
    floats: floatsOf(c, hasEnable, c.flag('tristate')),
    turns: c.turns,
    pinPlaces: { select: [0, 0], ...(hasEnable && { enable: [-10, 0] }), ...pinRow('out', count, placeOf) },
  }
}

function encoder(c: Component): Description {
  const selectBits = c.number('select', 3, 1, 8)
  const count = 2 ** selectBits
  const controls = {
    out: facing(c, 0, 0),
    any: facing(c, 0, 10),
    enable: facing(c, -20, 5 * count + 10),
    none: facing(c, -20, -5 * count),
  }
  return {
    kind: 'encoder',
    selectBits,
    floats: floatsOf(c, true, true),
    turns: c.turns,
    pinPlaces: { ...pinRow('in', count, (i) => facing(c, -40, 10 * (i + 1) - 5 * count)), ...controls },
  }
}

function selector(c: Component): Description {
  // Until its select pin could be moved, one that faced west was mirrored.
  const isMirrored = c.turns === 3 || (c.turns === 2 && c.isOlderThan(3, 6))
  return {
    kind: 'selector',
    width: widthOf(c, 8),
    outputWidth: widthOf(c, 1, 'group'),
    turns: c.turns,
    pinPlaces: { in: [-30, 0], select: [-10, selectsAtTop(c) === isMirrored ? 10 : -10], out: [0, 0] },
  }
}

export const logisimPlexers: Record<string, Reader> = {
  Multiplexer: plexer('multiplexer'),
  Demultiplexer: plexer('demultiplexer'),
  Decoder: decoder,
  'Priority Encoder': encoder,
  BitSelector: selector,
}
