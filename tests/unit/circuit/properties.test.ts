import { compile } from '@engine/circuit/drawing/compile'
import { settingsOf } from '@engine/circuit/drawing/mentions'
import { simulate } from '@engine/circuit/simulate'
import { watchSignal } from '@engine/circuit/watched'
import { setProperty } from '@engine/documents/circuit/check'
import { changePart } from '@engine/documents/circuit/parts'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { drawingOf } from '../../support/drawings'

/** Kleene's logic, with a half for "no value". */
const CONNECTIVES = {
  '&': Math.min,
  '|': Math.max,
  '->': (a, b) => Math.max(1 - a, b),
  '^': (a, b) => (a === 0.5 || b === 0.5 ? 0.5 : a ^ b),
  '<->': (a, b) => (a === 0.5 || b === 0.5 ? 0.5 : Number(a === b)),
}
const { formula: anyFormula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'b', 'y', 'y').map((name) => ({ text: name, on: (values) => values[name] })),
    tie('formula').map(({ text, on }) => ({ text: `!${text}`, on: (values) => 1 - on(values) })),
    fc
      .tuple(tie('formula'), fc.constantFrom(...Object.keys(CONNECTIVES)), tie('formula'))
      .map(([l, sign, r]) => ({
        text: `(${l.text} ${sign} ${r.text})`,
        on: (values) => CONNECTIVES[sign](l.on(values), r.on(values)),
      })),
  ),
}))

it('a property fails wherever its truth depends on a wire that floats or is shorted', () => {
  const [input, driver] = [{ kind: 'input' }, { kind: 'driver' }]
  const drawing = drawingOf(
    {
      a: input,
      b: input,
      d: input,
      first: driver,
      second: driver,
      not: { kind: 'not' },
      y: { kind: 'output' },
    },
    ...['d.out first.in', 'a.out first.enable', 'first.out y.in'],
    ...['d.out not.in0', 'not.out second.in', 'b.out second.enable', 'second.out y.in'],
  )
  const circuit = compile(drawing, 'main').netlist!
  fc.assert(
    fc.property(anyFormula, ({ text, on }) => {
      const { netlist, signal } = watchSignal(circuit, { property: text })
      for (let row = 0; row < 8; row++) {
        const [a, b, d] = [row & 1, (row >> 1) & 1, row >> 2]
        const holds = on({ a, b, y: a === b ? 0.5 : a ? d : 1 - d }) === 1
        expect(simulate(netlist, [a, b, d].map(BigInt))[signal]).toBe(holds ? 0 : 1)
      }
    }),
  )
})

it('a property follows a flip-flop that is renamed, in any spelling of its bits', () => {
  const drawing = drawingOf({ p1: { kind: 'counter', width: 3 } })
  const asked = setProperty({ ...drawing, check: { question: 'property' } }, 'p1[2] -> "p1[1]" | p1_0')
  expect(settingsOf(changePart(asked, 'main', 'p1', { label: 'count' })).property).toBe(
    'count[2] -> "count[1]" | count0',
  )
})
