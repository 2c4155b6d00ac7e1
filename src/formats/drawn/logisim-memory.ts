// Logisim's flip-flops and registers, in the classic appearance and in Logisim-evolution's.
import type { Point } from '../../circuit/drawing/drawing'
import { passesFloating } from '../../circuit/drawing/parts/common-options'
import { keepsValue } from '../../circuit/drawing/parts/kinds/memory'
import { setting } from '../../circuit/drawing/parts/option'
import { widthOf, type Component, type Reader } from './logisim-component'
import { Unsupported, type Description } from './sketch'

type PinPlaces = Record<string, Point>

const TRIGGERS = { rising: undefined, falling: 'falling edge', high: 'high level', low: 'low level' } as const

export function isClassic(c: Component): boolean {
  const { isEvolution, isHolyCross } = c.dialect
  const fallback = isEvolution && !isHolyCross ? 'logisim_evolution' : 'classic'
  return c.choice('appearance', ['classic', 'evolution', 'logisim_evolution'], fallback) === 'classic'
}

export function clocked(
  c: Component,
  kind: string,
  width: number,
  classic: PinPlaces,
  evolution: PinPlaces,
): Description {
  if (c.dialect.isItalian)
    throw new Unsupported('has other pins in the Italian Logisim, and cannot be modelled')
  return {
    kind,
    label: c.text('label'),
    width,
    needsClock: true,
    trigger: TRIGGERS[c.choice('trigger', ['rising', 'falling', 'high', 'low'])],
    pinPlaces: isClassic(c) ? classic : evolution,
  }
}

function flipFlop(kind: string, first: string, second?: string): Reader {
  return (c) => {
    const data: PinPlaces = second
      ? { [first]: [-40, 0], [second]: [-40, 20], clock: [-40, 10] }
      : { [first]: [-40, 20], clock: [-40, 0] }
    const enable: PinPlaces = c.dialect.isEvolution ? {} : { enable: [-20, 30] }
    const part = clocked(
      c,
      kind,
      1,
      { ...data, q: [0, 0], '¬q': [0, 20], clear: [-10, 30], ...enable, preset: [-30, 30] },
      {
        [first]: [-10, 10],
        ...(second && { [second]: [-10, 30] }),
        clock: [-10, 50],
        q: [50, 10],
        '¬q': [50, 50],
        clear: [20, 60],
        preset: [20, 0],
      },
    )
    return { ...part, ...setting(keepsValue, true) }
  }
}

export const logisimMemory: Record<string, Reader> = {
  'D Flip-Flop': flipFlop('dff', 'd'),
  'T Flip-Flop': flipFlop('tff', 't'),
  'J-K Flip-Flop': flipFlop('jkff', 'j', 'k'),
  'S-R Flip-Flop': flipFlop('srff', 's', 'r'),
  Register: (c) => ({
    ...clocked(
      c,
      'register',
      widthOf(c, 8),
      { q: [0, 0], d: [-30, 0], clock: [-20, 20], clear: [-10, 20], enable: [-30, 10] },
      { q: [60, 30], d: [0, 30], clock: [0, 70], clear: [30, 90], enable: [0, 50] },
    ),
    // Since its version 2.14, Logisim-evolution stores the lack of a value too.
    ...setting(c.dialect.isEvolution && !c.isOlderThan(2, 14) ? passesFloating : keepsValue, true),
  }),
}
