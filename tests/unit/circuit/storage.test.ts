// Memories, counters, shift registers and dividers, each held to a plain model.
import { netlistOf } from '@engine/circuit/drawing/compile'
import { contents, readWords, writeWords, type Run } from '@engine/circuit/drawing/parts/words'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { drawingOf, tableOf } from '../../support/drawings'
import { holdTo, outputsOf, wrapped } from '../../support/parts'

describe('a ROM', () => {
  const runs = fc.array(fc.tuple(fc.integer({ min: 1, max: 10 }), fc.nat(7)), { maxLength: 6 })

  it('gives the words that were typed, also once they are written anew', () => {
    const property = fc.property(runs, (all) => {
      const typed = all.map(([count, word]) => (count > 1 ? `${count}*${word}` : word)).join(' ')
      const words = [...all.flatMap(([count, word]) => Array(count).fill(word)), ...Array(64).fill(0)]
      for (const text of [typed, writeWords(readWords(typed) as Run[])]) {
        const rom = wrapped({ kind: 'rom', addressBits: 6, width: 3, contents: text }, ['select'])
        expect(tableOf(rom).map((row) => row[1])).toEqual(words.slice(0, 64))
      }
    })
    fc.assert(property, { numRuns: 40 })
  })

  it('costs what is filled, not its address space', () => {
    const rom = wrapped(
      { kind: 'rom', addressBits: 24, width: 8, contents: 'v2.0 raw\n7 # first\nfffffe: 0x2a' },
      ['select'],
    )
    expect(rom.gates.length).toBeLessThan(600)
    const run = [0, 1, 0xfffffe, 0xffffff].map((address) => ({ address }))
    expect(outputsOf(rom, run).map(({ out }) => out)).toEqual([7, 0, 42, 0])
  })

  it.each([
    ['1 2\n3 zz', 'line 2: "zz" is not a word in hex'],
    ['1 2 1: 3', '"1:" goes back'],
    ['3: 2*1', 'a word at address 4, but the last is 3'],
    ['0 1f', 'the word 1f at address 1 does not fit in 4 bits'],
  ])('refuses the contents %j', (text, words) => {
    const rom = { kind: 'rom', addressBits: 2, width: 4, contents: text }
    expect(() => wrapped(rom)).toThrow(words)
    expect(contents.field.type === 'page' && contents.field.objection(text, rom)).toContain(words)
  })
})

describe('a RAM', () => {
  it.each(['at once', 'before writing', 'after writing'])('that reads %s keeps its words', (reading) => {
    const ram = wrapped({ kind: 'ram', addressBits: 2, width: 3, reading, extraPorts: 1 })
    const newModel = () => {
      const words = [0, 0, 0, 0]
      let held = 0
      return (v) => {
        if (v.clear) held = words.fill(0)[0]
        const before = words[v.address]
        const outputs = {
          q: v.select * v.read * (reading === 'at once' ? before : held),
          q0: words[v.address0],
        }
        if (v.clear || !v.select) return outputs
        if (v.write) words[v.address] = v.d
        if (v.fetch) held = reading === 'before writing' ? before : words[v.address]
        return outputs
      }
    }
    holdTo(ram, newModel, { clear: 0, select: 1, read: 1 })
  })

  it.each(['zero', 'one', 'sign'])(
    'costs only the words that an address filled with %s can reach',
    (fill) => {
      const parts = {
        ram: { kind: 'ram', addressBits: 24, width: 4 },
        wide: { kind: 'extender', width: 2, outputWidth: 24, fill },
        a: { kind: 'input', width: 2 },
        d: { kind: 'input', width: 4 },
        q: { kind: 'output', width: 4 },
      }
      const wires = ['a.out wide.in', 'wide.out ram.address', 'd.out ram.d', 'ram.q q.in']
      const ram = netlistOf(drawingOf(parts, ...wires), 'main')
      expect(ram.latches).toHaveLength(16)
      holdTo(ram, () => {
        const words = [0, 0, 0, 0]
        return ({ a, d }) => ({ q: words.splice(a, 1, d)[0] })
      })
    },
  )

  it('is refused with its size', () =>
    expect(() => wrapped({ kind: 'ram', addressBits: 16, width: 8 })).toThrow(
      /RAM it has 65,536 words of 8 bits; 524,288 bits .* limit is 65,536/,
    ))
})

describe.each(['Clausework', 'Logisim', 'Logisim-evolution'])('a counter as in %s', (manner) => {
  it.each(['wrap', 'stay', 'continue', 'load'])('can %s at its end', (atEnd) => {
    const newModel = () => {
      let count = 0
      return (v) => {
        if (v.clear) count = 0
        const down = manner === 'Logisim' ? v.load && v.enable : (v.down ?? !v.up)
        const given = manner !== 'Clausework' && v.d > 5 ? v.d & 5 : v.d
        const [q, end] = [count, !v.clear && count === (down ? 0 : 5)]
        const stepped = (count + (down ? 7 : 1)) % 8
        if (v.clear || v.reset) count = 0
        else if (v.load && !(manner === 'Logisim' && v.enable)) count = given
        else if (v.enable)
          count = end ? { wrap: down ? 5 : 0, stay: q, continue: stepped, load: given }[atEnd] : stepped
        return { q, end, carry: end && v.enable }
      }
    }
    const counter = wrapped({ kind: 'upDownCounter', width: 3, highest: '5', atEnd, manner }, [
      'clock',
      'preset',
    ])
    holdTo(counter, newModel, { clear: 0, reset: 0 })
  })
})

it('a shift register shifts, loads and holds', () => {
  const newModel = () => {
    let stages = [0, 0, 0]
    return (v) => {
      const [q0, q1, q2] = v.clear ? stages.fill(0) : stages
      if (!v.clear) stages = v.load ? [v.d0, v.d1, v.d2] : v.enable ? [v.in, q0, q1] : stages
      return { q: q2, q0, q1, q2 }
    }
  }
  const part = { kind: 'shiftRegister', width: 2, stages: 3, parallel: true }
  holdTo(wrapped(part, ['clock', 'preset']), newModel, { clear: 0, load: 0 })
})

it('an SR flip-flop sets, resets, and otherwise holds', () =>
  holdTo(wrapped({ kind: 'srff' }, ['clock', 'preset', 'clear', 'enable']), () => {
    let next = 0
    return ({ s, r }) => {
      const q = next
      if (s !== r) next = s
      return { q, '¬q': !q }
    }
  }))

describe.each([1, 3])('a divider of %i bits', (width) => {
  const cut = (value) => value & (2 ** width - 1)
  const signed = (value) => Number(BigInt.asIntN(width, BigInt(value)))

  it('divides a dividend of twice that', () => {
    for (const [a, b, upper, ...results] of tableOf(wrapped({ kind: 'divider', width }))) {
      const dividend = (upper << width) + a
      expect(results).toEqual([Math.floor(dividend / (b || 1)), dividend % (b || 1)].map(cut))
    }
  })

  it.each([false, true])('divides with signs (positive remainder: %s)', (positiveRemainder) => {
    for (const [x, y, ...results] of tableOf(
      wrapped({ kind: 'divider', width, signed: true, positiveRemainder }),
    )) {
      const [a, b] = [signed(x), signed(y) || 1]
      const remainder = positiveRemainder && a % b < 0 ? (a % b) + Math.abs(b) : a % b
      expect(results).toEqual([(a - remainder) / b, remainder].map(cut))
    }
  })
})
