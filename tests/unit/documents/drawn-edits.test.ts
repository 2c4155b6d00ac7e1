// Edits that rewire a circuit are held to what it computes.
import { readFileSync } from 'node:fs'
import { sheetOf } from '@engine/circuit/drawing/drawing'
import { routingOf } from '@engine/circuit/drawing/routing/route-sheet'
import { emptyDrawing } from '@engine/documents/circuit/circuits'
import { drawWire, findSplice, objectionTo, splice } from '@engine/documents/circuit/drawn-wires'
import { extractSubcircuit } from '@engine/documents/circuit/extract'
import { moveParts } from '@engine/documents/circuit/moves'
import { pairAsDrawn } from '@engine/documents/circuit/pairs'
import { addPart } from '@engine/documents/circuit/parts'
import { disconnect } from '@engine/documents/circuit/wires'
import { InputError } from '@engine/fault'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { compared, opened, saved } from '../../support/circuit-answers'
import { ask } from '../../support/jobs'
import { inspectPicture } from '../../support/picture'

it.each(['full-adder', 'buggy-alu', 'counter', 'traffic-light'])(
  'any parts of %s become a subcircuit that does the same',
  async (name) => {
    const drawing = opened(readFileSync(`examples/circuits/${name}.cwc`, 'utf8'))
    const ids = sheetOf(drawing, drawing.main).parts.map(({ id }) => id)
    let made = 0
    const property = fc.asyncProperty(fc.subarray(ids, { minLength: 2 }), async (chosen) => {
      let after
      try {
        after = extractSubcircuit(drawing, drawing.main, chosen).drawing
      } catch (error) {
        if (error instanceof InputError) return
        throw error
      }
      made++
      expect((await compared(saved(drawing), saved(after))).status).toBe('equivalent')
      for (const sheet of after.circuits) expect(inspectPicture(sheet, after).lies).toEqual([])
    })
    await fc.assert(property, { numRuns: 20, endOnFailure: true })
    expect(made).toBeGreaterThan(5)
  },
)

describe('on a net with two outputs', () => {
  const pin = (text: string) => ({ part: text.split('.')[0], pin: text.split('.')[1] })
  const parts = [
    ['input', 0, 0],
    ['output', 400, 0],
    ['output', 400, 200],
    ['input', 0, 300],
  ] as const
  const placed = parts.reduce((so, [kind, x, y]) => addPart(so, 'c1', kind, [x, y]).drawing, emptyDrawing())
  const straight = drawWire(placed, 'c1', pin('p1.out'), pin('p2.in'))
  const wired = {
    ...drawWire(straight, 'c1', pin('p1.out'), pin('p3.in'), [
      [200, 0],
      [200, 200],
    ]),
    other: undefined,
  }

  it.each([
    ['the trunk', [100, 10], '1,1'],
    ['one branch', [300, 0], '1,0'],
    ['an upright stretch', [200, 100], '0,1'],
  ])('a NOT dropped on %s inverts what lies beyond it', async (_, at, outputs) => {
    const { drawing, ids } = addPart(wired, 'c1', 'not', at)
    const after = splice(drawing, 'c1', ids[0], findSplice(wired, 'c1', drawing.circuits[0].parts.at(-1)))
    expect((await ask('table', { source: saved(after) })).events.join('').split(/\r?\n/)[1]).toBe(
      `0,0,${outputs}`,
    )
    expect(inspectPicture(after.circuits[0], after)).toMatchObject({ lies: [], stranded: 0 })
    expect(routingOf(after, 'c1').nets.flatMap(({ stretches }) => stretches)).toHaveLength(5)
  })

  it('a gate with two inputs is not spliced in', () =>
    expect(findSplice(wired, 'c1', { id: 'g1', kind: 'and', x: 100, y: 0 })).toBeUndefined())

  it('a second driver is objected to, until the pin is taken off its net', () => {
    expect(objectionTo(wired, 'c1', pin('p4.out'), pin('p3.in'))).toMatch('input b and input a would drive')
    expect(objectionTo(wired, 'c1', pin('p2.in'), pin('p3.in'))).toMatch('already connected')
    expect(
      objectionTo(disconnect(wired, 'c1', pin('p3.in')), 'c1', pin('p4.out'), pin('p3.in')),
    ).toBeUndefined()
  })
})

it('pairs ports from top to bottom, whatever their names and the order in which they were made', async () => {
  const drawing = opened(readFileSync('examples/circuits/full-adder.cwc', 'utf8'))
  const lowered = moveParts(drawing, drawing.main, new Map([['sum', [0, 900]]]))
  expect((await compared(saved(pairAsDrawn(lowered)))).status).toBe('different')
  const both = moveParts(lowered, drawing.other, new Map([['sum', [0, 900]]]))
  expect((await compared(saved(pairAsDrawn(both)))).status).toBe('equivalent')
})
