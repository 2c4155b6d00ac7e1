// Files of Digital, held to test cases inside them.
import { describe, expect, it } from 'vitest'
import { sourceOf } from '../../support/circuit-answers'
import { ask } from '../../support/jobs'
import { dig } from '../../support/samples'

const { part, port } = dig
const text = (value: string) => `<string>${value}</string>`
const int = (value: number) => `<int>${value}</int>`
const tunnel = (name: string, x: number, y: number) => part('Tunnel', x, y, { NetName: text(name) })

/** `rows` are parted by semicolons. */
const testCase = (rows: string) =>
  part('Testcase', 0, 0, {
    Testdata: `<testData><dataString>${rows.replaceAll(';', '\n')}</dataString></testData>`,
  })

async function tested(items: string[], rows: string, neighbours: object[] = []) {
  const source = { ...sourceOf('a.dig', dig.file(...items, testCase(rows))), neighbours }
  const { result, warnings } = await ask('mark', { reference: source, submission: source, usesTests: true })
  return { ...result, remarks: warnings.map(({ message }) => message).join('\n') }
}
const verdictOf = async (...given: Parameters<typeof tested>) => (await tested(...given)).verdict

/** A gate whose pins are tunnels. */
const gate = (type: string, y: number, a: string, b: string, out: string) => [
  part(type, 0, y),
  tunnel(a, 0, y),
  tunnel(b, 0, y + 40),
  tunnel(out, type.startsWith('N') ? 80 : 60, y + 20),
]
const link = (type: string, y: number, from: string, to: string) => [
  part(type, 0, y),
  tunnel(from, 0, y),
  tunnel(to, 40, y),
]
const ports = (inputs: string, outputs: string) =>
  [...inputs, ...outputs].flatMap((name, i) => [
    port(inputs.includes(name) ? 'In' : 'Out', name, -200, 40 * i),
    tunnel(name, -200, 40 * i),
  ])
const flipFlop = (d: string, clock: string, q: string) => [
  part('D_FF', 400, 0),
  tunnel(d, 400, 0),
  tunnel(clock, 400, 20),
  tunnel(q, 460, 0),
]

describe('a pulse that is made on purpose', () => {
  it('clocks a flip-flop at both edges', async () => {
    const items = [
      ...ports('kd', 'q'),
      ...link('Delay', 0, 'k', 'late'),
      ...gate('XOr', 100, 'k', 'late', 'pulse'),
    ]
    const rows = 'k d q;0 1 0;1 1 1;1 0 1;0 0 0'
    expect(await verdictOf([...items, ...flipFlop('d', 'pulse', 'q')], rows)).toBe('equivalent')
  })

  it('opens a latch of gates for a moment', async () => {
    const items = [
      ...ports('kd', 'q'),
      ...gate('NAnd', 0, 'k', 'k', 'k1'),
      ...link('Not', 100, 'k1', 'k2'),
      ...link('Not', 200, 'k2', 'k3'),
      ...gate('And', 300, 'k', 'k3', 'pulse'),
      ...gate('NAnd', 400, 'd', 'pulse', 'set'),
      ...link('Not', 500, 'd', 'low'),
      ...gate('NAnd', 600, 'low', 'pulse', 'reset'),
      ...gate('NAnd', 700, 'set', 'other', 'q'),
      ...gate('NAnd', 800, 'reset', 'q', 'other'),
    ]
    expect(await verdictOf(items, 'k d q;C 0 0;0 1 0;1 1 1;1 0 1;0 0 1;1 0 0')).toBe('equivalent')
  })
})

describe('a test case', () => {
  const driver = [
    part('Driver', 20, 0),
    port('In', 'a', 0, 0),
    port('In', 'e', 20, -20),
    port('Out', 'y', 40, 0),
  ]

  it.each([
    ['a e y;X 0 Z;1 1 1;0 1 0', 'equivalent'],
    ['a e y;0 1 Z', 'different'],
    ['a e y;0 0 0;1 0 Z', 'different'],
    ['a e y;Z 1 0', 'ports do not match'],
  ])('may expect an output to float: %s', async (rows, verdict) =>
    expect(await verdictOf(driver, rows)).toBe(verdict),
  )

  it('names pins by number, and leaves other inputs at their default', async () => {
    const items = [
      part('And', 0, 0),
      part('In', 0, 0, { Label: text('a'), pinNumber: text('1') }),
      part('In', 0, 40, { Label: text('on'), InDefault: '<value v="1" z="false"/>' }),
      part('Out', 60, 20, { Label: text('y'), pinNumber: text('12') }),
    ]
    expect(await verdictOf(items, '/1 /12;0 0;1 1')).toBe('equivalent')
  })

  it('runs a row with x for an input with both values', async () =>
    expect(await verdictOf([...ports('kd', 'q'), ...flipFlop('d', 'k', 'q')], 'k d q;C x x;0 0 1')).toBe(
      'equivalent',
    ))

  it('changes a clock together with a clear, which outlasts the edge', async () => {
    const items = [
      ...ports('kr', 'q'),
      ...gate('And', 200, 'r', 'r', 'clear'),
      ...[part('D_FF_AS', 0, 0), part('Ground', 0, 0), part('VDD', 0, 20)],
      ...[tunnel('k', 0, 40), tunnel('clear', 0, 60), tunnel('q', 60, 0)],
    ]
    expect(await verdictOf(items, 'k r q;0 1 0;1 0 0;C 0 x;C 0 1')).toBe('equivalent')
    expect(await tested(items, 'k r q;0 1 0;1 0 1')).toMatchObject({
      verdict: 'different',
      remarks: expect.stringContaining('changes a clock together with other inputs'),
    })
  })
})
