import { readFileSync } from 'node:fs'
import { isCalledBad } from '@engine/circuit/drawing/bad-outputs'
import { compile } from '@engine/circuit/drawing/compile'
import { shapeOf } from '@engine/circuit/drawing/geometry'
import { logicOf } from '@engine/circuit/drawing/logic'
import { readNumber } from '@engine/circuit/drawing/parts/common-options'
import { litSegments } from '@engine/circuit/drawing/parts/kinds/displays'
import { radix, valueLength, writeValue } from '@engine/circuit/drawing/parts/looks'
import { paletteOf, searchPalette } from '@engine/circuit/drawing/parts/palette'
import { partSchema } from '@engine/circuit/drawing/schema'
import { replay } from '@engine/circuit/bounded'
import { record } from '@engine/circuit/recording'
import { resetState } from '@engine/circuit/simulate'
import { callBad } from '@engine/documents/circuit/check'
import { changePart } from '@engine/documents/circuit/parts'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { opened } from '../../support/circuit-answers'

const open = (path: string) => opened(readFileSync(path, 'utf8'))
const place = { id: 'p', x: 0, y: 0 }

describe('the palette', () => {
  const entries = paletteOf({ circuits: [] })
  it.each([
    ['mux', 'Multiplexer'],
    ['dff', 'D flip-flop'],
    ['inverter', 'NOT'],
    ['pin', 'Input'],
    ['7 seg', 'Seven-segment display'],
  ])('finds %s', (query, title) => expect(searchPalette(entries, query)[0].title).toBe(title))

  it('finds each entry first by its title, and can save it', () => {
    for (const entry of entries) {
      expect(searchPalette(entries, entry.title.toLowerCase())[0]).toBe(entry)
      expect(partSchema.safeParse({ ...place, kind: entry.kind, ...entry.settings }).success).toBe(true)
    }
  })
})

it('writes a value in each radix', () => {
  const written = radix.field.choices.map((choice) => writeValue(45n, { width: 6, radix: choice }))
  expect(written).toEqual(['45', '-19', '0x2D', '0b101101'])
})

it('writes values that read back, and fit their boxes', () => {
  const cases = [fc.integer({ min: 1, max: 64 }), fc.constantFrom(...radix.field.choices), fc.bigInt()]
  fc.assert(
    fc.property(...cases, (width, choice, number) => {
      const [part, value] = [{ ...place, kind: 'probe', width, radix: choice }, BigInt.asUintN(width, number)]
      const text = writeValue(value, part)
      const { left, right } = shapeOf(part, { circuits: [] }).body
      expect(readNumber(text, part)).toBe(value)
      expect(text.length).toBeLessThanOrEqual(valueLength(part))
      expect(right - left).toBeGreaterThan(6.6 * text.length)
    }),
    { seed: 1, numRuns: 500 },
  )
})

it('lights the segments of each hex digit, and the point', () => {
  const usual = [
    0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f, 0x77, 0x7c, 0x39, 0x5e, 0x79, 0x71,
  ]
  const hex = { pinWidths: { digit: 4, dp: 1 } }
  const seven = { pinWidths: Object.fromEntries([...'abcdefg', 'dp'].map((name) => [name, 1])) }
  usual.forEach((code, digit) =>
    expect(litSegments(hex, BigInt(digit + 16))).toEqual(litSegments(seven, BigInt(code + 128))),
  )
  expect(litSegments(hex, 1n)).toEqual(['b', 'c'])
})

it('asks the same question whatever the looks, and whatever is called bad', () => {
  const before = open('examples/circuits/traffic-light.cwc')
  const { id } = before.circuits[0].parts.find(({ kind }) => kind === 'input')
  const after = callBad(changePart(before, before.main, id, { radix: 'hex', look: 'button' }), 'crash', false)
  expect(JSON.stringify(after)).toContain('"look":"button"')
  expect([before, after].map((drawing) => isCalledBad(drawing, 'crash'))).toEqual([true, false])
  expect(JSON.stringify(logicOf(after))).toBe(JSON.stringify(logicOf(before)))
})

it('takes the outputs of version 1 for bad only where there are flip-flops', () => {
  expect(isCalledBad(open('tests/fixtures/version-1/traffic-light.cwc'), 'crash')).toBe(true)
  expect(open('tests/fixtures/version-1/adders-32.cwc').check.bad).toBeUndefined()
})

it('records the end of a long run as a replay of all of it would', () => {
  const drawing = open('examples/circuits/counter.cwc')
  const { netlist } = compile(drawing, drawing.main)
  const inputsOf = (step: number) =>
    netlist.inputs.map((_, port) => BigInt(step % (7 + 30 * port) > 0 !== port > 0))
  const inputs = []
  let recording
  for (let step = 0; step < 60; step++) {
    // Each step is first a copy of the one before, and is then changed.
    for (const now of [inputs.at(-1) ?? inputsOf(0), inputsOf(step)]) {
      inputs[step] = now
      const firstStep = Math.max(0, step - 4)
      recording = record({ netlist, firstStep, run: inputs.slice(firstStep) }, (own) => own, recording)
      expect(recording.frames).toEqual(
        replay(netlist, { start: resetState(netlist), inputs }).slice(firstStep),
      )
    }
  }
  // A change at the first kept step starts from the state that the forgotten steps left.
  const { firstStep } = recording
  inputs[firstStep] = inputs[firstStep].map((bit) => 1n - bit)
  const { frames } = record({ netlist, firstStep, run: inputs.slice(firstStep) }, (own) => own, recording)
  expect(frames).toEqual(replay(netlist, { start: resetState(netlist), inputs }).slice(firstStep))
})
