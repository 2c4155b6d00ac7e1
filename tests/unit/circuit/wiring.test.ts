// Wires that are shared, float or are shorted.
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { netlistOf } from '@engine/circuit/drawing/compile'
import { truthTable } from '@engine/circuit/table'
import { objectionTo } from '@engine/documents/circuit/drawn-wires'
import { compared, saved, sourceOf, tabled } from '../../support/circuit-answers'
import { drawingOf } from '../../support/drawings'
import { ask } from '../../support/jobs'
import { circ, dig } from '../../support/samples'

const fixture = (name: string) => sourceOf(name, readFileSync(`tests/fixtures/timing/${name}`, 'utf8'))
const inputs = (...names: string[]) =>
  Object.fromEntries(names.map((label) => [label, { kind: 'input', label }]))
const y = { kind: 'output', label: 'y' }

it.each([
  ['tristate.circ', '00100111'],
  ['driver.dig', '0001'],
  ['open-subcircuit-input.circ', '0110'],
  ['open-mux-input.circ', '000Z001Z010Z011Z100Z101Z110Z111Z'],
])('%s has the table that its own tool gives', async (name, column) => {
  expect((await tabled(fixture(name))).column).toBe(column)
})

it('agrees with a simulation in 0, 1, Z and E', () => {
  const anySource = fc.nat(20)
  const anyDriver = fc.tuple(anySource, anySource)
  const anyStage = fc.oneof(
    fc.record({ gate: fc.constantFrom('and', 'nor', 'xor'), reads: anyDriver }),
    fc.record({
      drivers: fc.array(anyDriver, { minLength: 1, maxLength: 3 }),
      pull: fc.constantFrom('', '', '0', '1'),
    }),
  )
  function gateOf(kind: string, pair: string): string {
    if (kind === 'and' && pair.includes('0')) return '0'
    if (kind === 'nor' && pair.includes('1')) return '0'
    return /[ZE]/.test(pair) ? 'E' : kind === 'xor' && pair[0] === pair[1] ? '0' : '1'
  }
  function wireOf(drivers: string[][], pull: string): string {
    const given = drivers.map(([value, enable]) => (enable === '1' ? value : enable === 'E' ? 'E' : 'Z'))
    const driven = [...new Set(given)].filter((value) => value !== 'Z')
    return driven.length > 1 ? 'E' : (driven[0] ?? (pull || 'Z'))
  }

  function check(stages): void {
    const parts: Record<string, object> = inputs('a', 'b', 'c')
    const [pins, wires] = [['a.out', 'b.out', 'c.out'], [] as string[]]
    stages.forEach(({ gate, reads, drivers = [reads], pull }, i) => {
      parts[`y${i}`] = { kind: 'output' }
      drivers.forEach((sources, n) => {
        parts[`p${i}_${n}`] = { kind: gate ?? 'driver' }
        const own = gate ? ['in0', 'in1'] : ['in', 'enable']
        wires.push(
          ...own.map((pin, k) => `${pins[sources[k] % pins.length]} p${i}_${n}.${pin}`),
          `p${i}_${n}.out y${i}.in`,
        )
      })
      if (pull) parts[`r${i}`] = { kind: 'pull', value: pull }
      if (pull) wires.push(`r${i}.net y${i}.in`)
      pins.push(`p${i}_0.out`)
    })
    for (const row of truthTable(netlistOf(drawingOf(parts, ...wires), 'main'))) {
      const values = row.slice(0, 3).map(String)
      const read = (sources: number[]) => sources.map((source) => values[source % values.length])
      for (const { gate, reads, drivers, pull } of stages)
        values.push(gate ? gateOf(gate, read(reads).join('')) : wireOf(drivers.map(read), pull))
      expect(row.map(String)).toEqual(values)
    }
  }
  fc.assert(fc.property(fc.array(anyStage, { minLength: 4, maxLength: 7 }), check), { numRuns: 300 })
})

describe('a bus', () => {
  const drivers = { ...inputs('a', 'b', 's', 't'), p: { kind: 'driver' }, q: { kind: 'driver' }, y }
  const wires = ['a.out p.in', 'b.out q.in', 's.out p.enable', 't.out q.enable', 'p.out y.in']
  const bus = drawingOf(drivers, ...wires, 'q.out y.in')

  it('is shorted, and floats, on the inputs that are given', async () => {
    const { status, hazards } = (await ask('hazards', { source: saved(bus) })).result
    const [short, float] = ['short', 'float'].map(
      (one) => hazards.find(({ kind }) => kind === one)!.trace!.frames[0],
    )
    expect(status).toBe('unsafe')
    expect([short.s, short.t, short.a === short.b, float.s, float.t]).toEqual([1, 1, false, 0, 0])
    expect((await tabled(saved(bus))).remarks).toContainEqual(
      expect.stringContaining('the wire y can be shorted, with a='),
    )
  })

  it('does neither while exactly one driver is enabled', async () => {
    const { result, warnings } = await ask('hazards', { source: fixture('tristate.circ') })
    expect(result.hazards.map(({ words }) => words)).toEqual([
      'the wire y can never be shorted',
      'the wire y can never float',
    ])
    expect([result.status, warnings]).toEqual(['safe', []])
  })

  it('is shorted only in the step in which flip-flops enable both drivers', async () => {
    const parts = { ...drivers, s: { kind: 'counter', width: 2 }, t: { kind: 'constant', value: '1' } }
    const source = saved(drawingOf(parts, ...wires.with(2, 's.full p.enable'), 'q.out y.in'))
    const shortWithin = async (bound: number) =>
      (await ask('hazards', { source, bound })).result.hazards.find(({ kind }) => kind === 'short')
    expect(await shortWithin(2)).toMatchObject({ status: 'safe', forever: false })
    expect((await shortWithin(9))?.trace?.frames).toHaveLength(4)
  })

  it('is not counted as 1 while it is shorted', async () => {
    expect(String((await ask('count', { source: saved(bus) })).result.count)).toBe('5')
  })

  it('that floats is not 0', async () => {
    const gate = (kind: string, first: string, second: string) =>
      saved(
        drawingOf(
          { ...inputs('a', 's'), g: { kind }, y },
          `a.out g.${first}`,
          `s.out g.${second}`,
          'g.out y.in',
        ),
      )
    const [driver, and] = [gate('driver', 'in', 'enable'), gate('and', 'in0', 'in1')]
    expect(await compared(and, driver)).toMatchObject({ status: 'different', trace: { frames: [{ s: 0 }] } })
    expect((await compared(driver, driver)).status).toBe('equivalent')
  })

  it('can be drawn, though two plain outputs cannot be joined', () => {
    const objection = (one: string, other: string) =>
      objectionTo(
        drawingOf(drivers, ...wires),
        'main',
        { part: one, pin: 'out' },
        { part: other, pin: 'out' },
      )
    expect(objection('p', 'q')).toBeUndefined()
    expect(objection('a', 'b')).toContain('would drive the same wire')
  })
})

describe('in Logisim', () => {
  const { part, input, output, circuit } = circ
  const file = (...circuits: string[]) => sourceOf('a.circ', circ.file('2.7.1', circuits.join('')))
  const columnOf = async (...items: string[]) =>
    (await tabled(file(circuit('main', ...items, output('y', 100, 100))))).column

  it.each([
    ['Controlled Buffer', {}, [80, 100], [90, 110], 'Z0Z1'],
    ['Controlled Buffer', { control: 'left', facing: 'south' }, [100, 80], [110, 90], 'Z0Z1'],
    ['Controlled Inverter', {}, [70, 100], [80, 110], 'Z1Z0'],
    ['NAND Gate', { out: '0Z', size: 30, inputs: 2 }, [60, 90], [60, 110], 'ZZZ0'],
  ])('a %s with %j lets go of its output', async (name, values, [ax, ay], [bx, by], column) => {
    expect(await columnOf(input('a', ax, ay), input('b', bx, by), part(1, name, 100, 100, values))).toBe(
      column,
    )
  })

  it('a gate that reads a floating wire gives an error, unless its other input decides', async () => {
    expect(
      await columnOf(input('a', 50, 80), circ.wire(30, 120, 50, 120), part(1, 'AND Gate', 100, 100)),
    ).toBe('0E')
  })

  it.each([
    ['up', '01'],
    ['down', '00'],
    ['none', '0E'],
  ])('the open input of a subcircuit is pulled %s', async (pull, column) => {
    const pins = [input('a', 50, 80), part(0, 'Pin', 50, 120, { label: 'b', pull }), output('y', 100, 100)]
    const main = circuit(
      'main',
      input('a', 70, 100),
      part(undefined, 'both', 100, 100),
      output('y', 100, 100),
    )
    expect((await tabled(file(main, circuit('both', ...pins, part(1, 'AND Gate', 100, 100))))).column).toBe(
      column,
    )
  })
})

it('reads the drivers of Digital that invert, or are enabled by 0', async () => {
  const TRUE = '<boolean>true</boolean>'
  const driver = dig.part('DriverInvSel', 100, 100, { invertDriverOutput: TRUE, flipSelPos: TRUE })
  const ports = [dig.port('In', 'a', 80, 100), dig.port('In', 'b', 100, 120), dig.port('Out', 'y', 140, 100)]
  expect((await tabled(sourceOf('a.dig', dig.file(...ports, driver)))).column).toBe('1Z0Z')
})
