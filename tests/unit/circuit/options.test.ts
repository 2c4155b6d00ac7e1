import { ends, value, width } from '@engine/circuit/drawing/parts/common-options'
import { choiceOption, numberOption } from '@engine/circuit/drawing/parts/option'
import { partTypes } from '@engine/circuit/drawing/parts/parts'
import { partSchema, partSchemaFor } from '@engine/circuit/drawing/schema'
import { readCircuitDocument } from '@engine/formats/own/circuit-document'
import { describe, expect, it } from 'vitest'

const place = { id: 'p', x: 0, y: 0 }
const typeWith = (...options) => ({ title: 'Part', options, pins: () => [] })
const depthUpTo = (max) => numberOption({ name: 'depth', title: 'Depth', default: 2, min: 1, max })

describe("a part's own option", () => {
  const edge = choiceOption({ name: 'edge', title: 'Edge', default: 'up', choices: ['up', 'down'] })
  const schema = partSchemaFor({ small: typeWith(width, depthUpTo(4), edge), large: typeWith(depthUpTo(9)) })
  const complaint = (part) => schema.safeParse({ ...place, ...part }).error?.issues[0].message

  it('is kept, and has its default where it is left out', () => {
    const part = { ...place, kind: 'small', width: 3, depth: 4 }
    expect(schema.parse(part)).toEqual(part)
    expect([depthUpTo(4).of(part), edge.of(part)]).toEqual([4, 'up'])
  })

  it('has the limits that its own kind gives it', () => {
    expect(complaint({ kind: 'large', depth: 5 })).toBeUndefined()
    expect(complaint({ kind: 'small', depth: 5 })).toContain('<=4')
    expect(complaint({ kind: 'small', edge: 'left' })).toContain('"up"|"down"')
  })

  it('is refused on any other kind', () => {
    for (const kind of ['large', 'unheard of']) expect(complaint({ kind, edge: 'up' })).toContain('"edge"')
  })

  it.each(['x', 'width', 'source'])('cannot be called %s, as a common field is', (name) => {
    expect(() => partSchemaFor({ odd: typeWith({ ...edge, name }) })).toThrow(`"${name}" of the part "odd"`)
  })
})

it.each(Object.entries(partTypes))('a new %s can be saved, also with every default', (kind, type) => {
  const defaults = Object.fromEntries(type.options.map((option) => [option.name, option.default]))
  const part = { ...place, kind, ...defaults, ...type.initial }
  expect(partSchema.parse(part)).toEqual(part)
})

it.each([
  [{ ...place, kind: 'and', depth: 1 }, 'circuits.0.parts.0: Unrecognized key: "depth"'],
  [{ ...place, kind: 'and', width: 0 }, 'circuits.0.parts.0.width: Too small'],
  [null, 'circuits.0.parts.0: Invalid input: expected object'],
])('a file with the part %j is refused', (part, message) => {
  const circuits = [{ id: 'c', name: 'c', parts: [part, part], wires: [] }]
  const content = JSON.stringify({ format: 'clausework-circuit', version: 2, circuits, main: 'c' })
  expect(() => readCircuitDocument({ name: 'a.cwc', content })).toThrow(message)
})

it('reads and writes the notations of numbers and of the ends of a splitter', () => {
  const typed = ['0x1f', '-1', '0b10', 'ten']
  expect(typed.map((text) => value.field.read(text, { width: 4 }))).toEqual(['15', '15', '2', undefined])
  const read = ends.field.read('2-0, 3+5, 4', {})
  expect(read).toEqual([[0, 1, 2], [3, 5], [4]])
  expect(ends.field.write(read)).toBe('0–2, 3+5, 4')
  expect(ends.field.read('0-', {})).toBeUndefined()
})
