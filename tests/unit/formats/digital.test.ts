// Files of Digital, held to test cases inside them.
import { gatherNeighbours } from '@engine/formats/neighbours'
import { describe, expect, it } from 'vitest'
import { sourceOf } from '../../support/circuit-answers'
import { ask } from '../../support/jobs'
import { dig } from '../../support/samples'

const { part, port } = dig
const text = (value: string) => `<string>${value}</string>`
const int = (value: number) => `<int>${value}</int>`
const TRUE = '<boolean>true</boolean>'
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

it('lets a gate delay a clock, so that its flip-flop sees what another has just stored', async () => {
  const first = [
    part('D_FF', 400, 200),
    tunnel('d', 400, 200),
    tunnel('k', 400, 220),
    tunnel('first', 460, 200),
  ]
  const items = [
    ...ports('kde', 'q'),
    ...first,
    ...gate('And', 0, 'k', 'e', 'late'),
    ...flipFlop('first', 'late', 'q'),
  ]
  expect(await verdictOf(items, 'k d e q;C 1 1 1;C 0 0 1;C 0 1 0')).toBe('equivalent')
})

describe('tables and memories', () => {
  const words = { Bits: int(4), Data: '<data>3,0,a,f</data>' }
  const bus = (type: string, label: string, x: number, y: number, bits: number) =>
    part(type, x, y, { Label: text(label), Bits: int(bits) })
  const eeprom = [
    part('EEPROM', 0, 0, words),
    bus('In', 'a', 0, 0, 2),
    port('In', 's', 0, 20),
    port('In', 'r', 0, 80),
    bus('Out', 'y', 60, 40, 4),
  ]

  it('has a lookup table', async () => {
    const items = [
      part('LookUpTable', 0, 0, words),
      port('In', 'a', 0, 0),
      port('In', 'b', 0, 40),
      bus('Out', 'y', 60, 20, 4),
    ]
    expect(await verdictOf(items, 'b a y;0 0 3;0 1 0;1 0 10;1 1 15')).toBe('equivalent')
  })

  it('has an EEPROM, unless it can be written to', async () => {
    const rows = 'a s r y;2 1 1 10;2 0 1 Z;2 1 0 Z'
    expect(await verdictOf([...eeprom, part('Ground', 0, 60)], rows)).toBe('equivalent')
    expect((await tested([...eeprom, port('In', 'w', 0, 60)], rows)).fault.message).toContain(
      'can be written to',
    )
  })

  it('fills a ROM from its file, not from what was last saved', async () => {
    const rom = part('ROM', 0, 0, {
      ...words,
      autoReload: TRUE,
      lastDataFile: '<file>C:\\work\\code.hex</file>',
    })
    const items = [rom, bus('In', 'a', 0, 0, 2), part('VDD', 0, 40), bus('Out', 'y', 60, 20, 4)]
    const filledBy = async (content: string) => {
      const file = { name: 'a.dig', content: dig.file(...items) }
      const read = async (name: string) => (name === 'asm/code.hex' ? { name, content } : undefined)
      return tested(
        items,
        'a y;0 7;2 1;3 0',
        await gatherNeighbours(file, read, async () => ['asm/code.hex']),
      )
    }
    expect((await filledBy('\ufeffv2.0 raw\r\n7\r\n2*1\r\n')).verdict).toBe('equivalent')
    expect((await filledBy(':00000001FF')).fault.message).toContain('starts with "v2.0 raw"')
    expect((await tested(items, 'a y;0 7')).fault.message).toContain('code.hex, which is not to be found')
  })

  it('has a RAM without a clock', async () => {
    const items = [
      part('RAMAsync', 0, 0),
      bus('In', 'a', 0, 0, 2),
      port('In', 'd', 0, 20),
      port('In', 'w', 0, 40),
      port('Out', 'y', 60, 20),
    ]
    expect(await verdictOf(items, 'a d w y;1 0 1 0;1 1 1 1;1 1 0 1;2 1 0 0;1 0 0 1')).toBe('equivalent')
  })

  it('remarks on a counter only if it can be loaded above its maximum', async () => {
    const counter = [
      part('CounterPreset', 0, 0, { Bits: int(3), maxValue: int(5) }),
      part('VDD', 0, 0),
      port('Clock', 'k', 0, 20),
      part('Ground', 0, 40),
      bus('In', 'd', 0, 60, 3),
      part('Ground', 0, 100),
      bus('Out', 'q', 60, 0, 3),
    ]
    expect((await tested([...counter, port('In', 'load', 0, 80)], 'k q;C 1')).remarks).toContain(
      'more than 5',
    )
    expect((await tested([...counter, part('Ground', 0, 80)], 'k q;C 1')).remarks).toBe('')
  })
})

describe('wires', () => {
  it('has a demultiplexer that rests at 1', async () => {
    const items = [
      part('Demultiplexer', 0, 0, { Default: int(1) }),
      port('In', 'a', 0, 20),
      port('In', 's', 20, 40),
      port('Out', 'y', 40, 0),
      port('Out', 'z', 40, 40),
    ]
    expect(await verdictOf(items, 'a s y z;0 0 0 1;0 1 1 0;1 x 1 1')).toBe('equivalent')
  })

  it('lets equal constants share a wire, and no others', async () => {
    const items = [part('VDD', 0, 0), port('Out', 'y', 0, 0), port('In', 'a', 0, 100)]
    expect(await verdictOf([...items, part('Const', 0, 0)], 'a y;0 1')).toBe('equivalent')
    expect(await verdictOf([...items, part('Ground', 0, 0)], 'a y;0 1')).toBe('unreadable')
  })

  const [left, right] = [(type, name) => port(type, name, 0, 0), (type, name) => port(type, name, 40, 0)]
  const [single, double] = ['Switch', 'SwitchDT'].map((type) => port(type, 's', 0, 0))
  it.each([
    [[single, left('In', 'a'), right('Out', 'y')], 'a s y;x 0 Z;0 1 0;1 1 1'],
    [[single, right('In', 'a'), left('Out', 'y'), part('PullUp', 0, 0)], 'a s y;x 0 1;0 1 0'],
    [[part('Switch', 0, 0, { Closed: TRUE }), left('In', 'a'), right('Out', 'y')], 'a y;0 0;1 1'],
    [[double, left('In', 'a'), right('Out', 'y'), port('Out', 'z', 40, 20)], 'a s y z;1 0 Z 1;1 1 1 Z'],
    [[double, left('Out', 'y'), right('In', 'a'), port('In', 'b', 40, 20)], 'a b s y;1 0 0 0;1 0 1 1'],
    [[double, left('Out', 'y'), port('In', 'b', 40, 20)], 'b s y;1 0 1;1 1 Z'],
  ])('finds which way values cross a switch (%#)', async (items, rows) =>
    expect(await verdictOf(items, rows)).toBe('equivalent'),
  )

  it('refuses a switch that values may cross both ways', async () => {
    const items = [single, left('In', 'a'), right('In', 'b'), left('Out', 'y')]
    expect((await tested(items, 'a y;0 0')).fault.message).toContain('both ways')
  })

  // The register has one pin for its data.
  it.each([
    ['In', [0, 60]],
    ['Out', [60, 20]],
  ] as const)('shares a bus with a subcircuit through an %s', async (type, [x, y]) => {
    const register = [
      ...ports('kor', ''),
      ...[port(type, 'bus', 200, 300), tunnel('bus', 200, 300), ...flipFlop('bus', 'k', 'q')],
      ...[part('Driver', 20, 0), tunnel('q', 0, 0), tunnel('o', 20, -20), tunnel('bus', 40, 0)],
    ]
    const items = [
      ...ports('koae', 'y'),
      ...[
        part('cell.dig', 0, 0),
        tunnel('k', 0, 0),
        tunnel('o', 0, 20),
        part('Ground', 0, 40),
        tunnel('y', x, y),
      ],
      ...[part('Driver', 20, 200), tunnel('a', 0, 200), tunnel('e', 20, 180), tunnel('y', 40, 200)],
    ]
    const rows = 'k o a e y;0 1 1 0 0;C 0 1 1 1;0 0 0 0 Z;0 1 0 0 1;C 0 0 1 0;0 1 1 0 0'
    expect(await verdictOf(items, rows, [{ name: 'cell.dig', content: dig.file(...register) }])).toBe(
      'equivalent',
    )
  })
})
