// Logisim's counters and shift registers.
import type { Point } from '../../circuit/drawing/drawing'
import { atEnd, highest, manner, parallel, stages } from '../../circuit/drawing/parts/kinds/counters'
import { setting } from '../../circuit/drawing/parts/option'
import { widthOf, type Component, type Reader } from './logisim-component'
import { clocked } from './logisim-memory'
import { pinRow, type Description } from './sketch'

function counter(c: Component): Description {
  const width = widthOf(c, 8)
  const { isEvolution } = c.dialect
  const [right, y] = [190 + 10 * Math.trunc((width - 8) / 5), width === 1 ? 120 : 110]
  const up: Point = [-20, -20]
  return {
    ...clocked(
      c,
      'upDownCounter',
      width,
      {
        q: [0, 0],
        end: [0, 10],
        clock: [-20, 20],
        clear: [-10, 20],
        enable: [-30, 10],
        load: [-30, -10],
        d: [-30, 0],
        ...(isEvolution && { up }),
      },
      {
        q: [right, y],
        end: [right, 50],
        clock: [0, 80],
        clear: [0, 20],
        enable: [0, 70],
        load: [0, 30],
        d: [0, y],
        up: [0, 50],
      },
    ),
    // Whatever its width, a counter that states no maximum has that of 8 bits.
    ...setting(highest, c.bigNumber('max', '0xff', width)),
    ...setting(atEnd, c.choice('ongoal', ['wrap', 'continue', 'stay', 'load'])),
    ...setting(manner, isEvolution ? 'Logisim-evolution' : 'Logisim'),
  }
}

function shiftRegister(c: Component): Description {
  const [length, isParallel] = [c.number('length', 8, 1, 64), c.flag('parallel', true)]
  const stagePins = (
    load: Point,
    d: (i: number) => Point,
    q: (i: number) => Point,
    outputs: number,
  ): object => (isParallel ? { load, ...pinRow('d', length, d), ...pinRow('q', outputs, q) } : {})
  const part = clocked(
    c,
    'shiftRegister',
    widthOf(c),
    {
      in: [0, 0],
      enable: [0, -10],
      clock: [0, 10],
      clear: [10, 20],
      q: [isParallel ? 20 + 10 * length : 30, 0],
      ...stagePins(
        [10, -20],
        (i) => [20 + 10 * i, -20],
        (i) => [20 + 10 * i, 20],
        length,
      ),
    },
    {
      in: [0, 80],
      enable: [0, 40],
      clock: [0, 50],
      clear: [0, 20],
      q: [120, 70 + 20 * length],
      ...stagePins(
        [0, 30],
        (i) => [0, 90 + 20 * i],
        (i) => [120, 90 + 20 * i],
        length - 1,
      ),
    },
  )
  const open = Object.entries(part.pinPlaces ?? {}).flatMap(([pin, at]) => (c.endsAt(at) === 0 ? pin : []))
  const loadsOpenPin = !open.includes('load') && open.some((pin) => /^d\d/.test(pin))
  return {
    ...part,
    ...setting(stages, length),
    ...setting(parallel, isParallel),
    remark: loadsOpenPin ? 'can load from an open pin; here that reads as 0' : undefined,
  }
}

export const logisimCounters: Record<string, Reader> = { Counter: counter, 'Shift Register': shiftRegister }
