// Logisim's flip-flops, registers and counters, in the classic appearance and in Logisim-evolution's.
import type { Point } from '../../circuit/drawing/drawing'
import { widthOf, type Component, type Description, type Reader } from './logisim-component'
import { Unsupported } from './sketch'

function clocked(
  kind: string,
  classic: Record<string, Point>,
  evolution: Record<string, Point>,
  width: number = 1,
): Reader {
  return (c) => {
    if ((c.text('trigger') ?? 'rising') !== 'rising')
      throw new Unsupported('is not triggered by the rising edge of the one clock')
    const isClassic = (c.text('appearance') ?? (c.isEvolution ? '' : 'classic')) === 'classic'
    return {
      kind,
      label: c.text('label'),
      width: widthOf(c, width),
      pinPlaces: { ...(isClassic ? classic : evolution) },
    }
  }
}

function flipFlop(kind: string, ...data: string[]): Reader {
  const [first, second] = data
  const classic: Record<string, Point> = second
    ? { [first]: [-40, 0], [second]: [-40, 20], clock: [-40, 10] }
    : { [first]: [-40, 20], clock: [-40, 0] }
  return clocked(
    kind,
    { ...classic, q: [0, 0], '¬q': [0, 20], clear: [-10, 30], enable: [-20, 30], preset: [-30, 30] },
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

function counter(c: Component): Description {
  const width = widthOf(c, 8)
  const right = 190 + 10 * Math.trunc((width - 8) / 5)
  const part = clocked(
    'counter',
    { q: [0, 0], full: [0, 10], clock: [-20, 20], clear: [-10, 20], enable: [-30, 10] },
    {
      q: [right, width === 1 ? 120 : 110],
      full: [right, 50],
      clock: [0, 80],
      clear: [0, 20],
      enable: [0, 70],
    },
    8,
  )(c)
  const others: Point[] =
    part.pinPlaces?.q[0] === 0
      ? [
          [-30, -10],
          [-20, -20],
        ]
      : [
          [0, 30],
          [0, 50],
        ]
  const isPlain =
    BigInt(c.bigNumber('max', '-1', width)) === 2n ** BigInt(width) - 1n &&
    (c.text('ongoal') ?? 'wrap') === 'wrap'
  if (!isPlain || others.some((pin) => c.wireEndsAt(pin) > 0))
    throw new Unsupported('loads, counts down or stops early')
  return part
}

export const logisimMemory: Record<string, Reader> = {
  'D Flip-Flop': flipFlop('dff', 'd'),
  'T Flip-Flop': flipFlop('tff', 't'),
  'J-K Flip-Flop': flipFlop('jkff', 'j', 'k'),
  Register: clocked(
    'register',
    { q: [0, 0], d: [-30, 0], clock: [-20, 20], clear: [-10, 20], enable: [-30, 10] },
    { q: [60, 30], d: [0, 30], clock: [0, 70], clear: [30, 90], enable: [0, 50] },
    8,
  ),
  Counter: counter,
}
