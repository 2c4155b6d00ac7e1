// Logisim's flip-flops, registers and counters, in the classic appearance and in Logisim-evolution's.
import type { Point } from '../../circuit/drawing/drawing'
import { widthOf, type Component, type Reader } from './logisim-component'
import { Unsupported, type Description, type Spare } from './sketch'

type PinPlaces = Record<string, Point>

const TRIGGERS = { rising: undefined, falling: 'falling edge', high: 'high level', low: 'low level' } as const

function isClassic(c: Component): boolean {
  const { isEvolution, isHolyCross } = c.dialect
  const fallback = isEvolution && !isHolyCross ? 'logisim_evolution' : 'classic'
  return c.choice('appearance', ['classic', 'evolution', 'logisim_evolution'], fallback) === 'classic'
}

function clocked(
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
    return clocked(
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
  }
}

function counter(c: Component): Description {
  const width = widthOf(c, 8)
  const right = 190 + 10 * Math.trunc((width - 8) / 5)
  const part = clocked(
    c,
    'counter',
    width,
    { q: [0, 0], full: [0, 10], clock: [-20, 20], clear: [-10, 20], enable: [-30, 10] },
    {
      q: [right, width === 1 ? 120 : 110],
      full: [right, 50],
      clock: [0, 80],
      clear: [0, 20],
      enable: [0, 70],
    },
  )
  // Whatever its width, a counter that states no maximum has that of 8 bits.
  const isFullRange = BigInt(c.bigNumber('max', '0xff', width)) === 2n ** BigInt(width) - 1n
  const wraps = ['wrap', 'continue'].includes(c.choice('ongoal', ['wrap', 'continue', 'stay', 'load']))
  if (!isFullRange || !wraps) throw new Unsupported('stops early or at its end, and cannot be modelled')
  const load: Spare = {
    at: isClassic(c) ? [-30, -10] : [0, 30],
    idle: '0',
    complaint: 'loads or counts down, and cannot be modelled',
  }
  const up: Spare = { ...load, at: isClassic(c) ? [-20, -20] : [0, 50], idle: '1' }
  return { ...part, spares: c.dialect.isEvolution ? [load, up] : [load] }
}

export const logisimMemory: Record<string, Reader> = {
  'D Flip-Flop': flipFlop('dff', 'd'),
  'T Flip-Flop': flipFlop('tff', 't'),
  'J-K Flip-Flop': flipFlop('jkff', 'j', 'k'),
  Register: (c) =>
    clocked(
      c,
      'register',
      widthOf(c, 8),
      { q: [0, 0], d: [-30, 0], clock: [-20, 20], clear: [-10, 20], enable: [-30, 10] },
      { q: [60, 30], d: [0, 30], clock: [0, 70], clear: [30, 90], enable: [0, 50] },
    ),
  Counter: counter,
}
