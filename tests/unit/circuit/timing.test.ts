// The finer model: latches of gates, clears driven by logic, and clocks of every kind.
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { replay } from '@engine/circuit/bounded'
import { NetlistBuilder } from '@engine/circuit/builder'
import { compile, netlistOf } from '@engine/circuit/drawing/compile'
import { runVectors } from '@engine/circuit/marking/run-vectors'
import type { Netlist } from '@engine/circuit/netlist'
import { readBus, resetState } from '@engine/circuit/simulate'
import { modelled } from '@engine/circuit/timing/model'
import { loadCircuit } from '@engine/problems/circuit/load-circuit'
import { compared, saved, sourceOf, tabled } from '../../support/circuit-answers'
import { drawingOf } from '../../support/drawings'
import { EventSimulation } from '../../support/event-simulation'
import { ask } from '../../support/jobs'

const fixture = (name: string) => sourceOf(name, readFileSync(`tests/fixtures/timing/${name}`, 'utf8'))
const input = (label: string) => ({ kind: 'input', label })
const output = (label: string) => ({ kind: 'output', label })

/** The frames of a run in which each step gives the inputs by name. Those left out are 0. */
const framesOf = (netlist: Netlist, steps: object[]) =>
  replay(netlist, {
    start: resetState(netlist),
    inputs: steps.map((step) => netlist.inputs.map(({ name }) => BigInt(step[name] ?? 0))),
  })

/** As in Logisim: set the inputs, read the outputs, and let the clock rise and fall. */
function ticked(netlist: Netlist, steps: object[]): string {
  const frames = framesOf(
    netlist,
    steps.flatMap((step) => [step, { ...step, clock: 1 }, step]),
  )
  return steps.map((_, i) => netlist.outputs.map(({ bits }) => readBus(frames[3 * i], bits))).join(' ')
}

it.each([
  ['gate-latch.circ', 'r,s', '0,1 0,0 1,0 0,0', '1 1 0 0'],
  ['falling-edge.circ', 'd', '1 0 1 1 1', '0 1 0 1 1'],
  ['ripple-clock.circ', 't', '1 0 1 1 1 1', '0,0 1,0 1,0 0,1 1,1 0,0'],
  ['clear-by-logic.circ', 'en', '1 0 1 1 1 1 1 1', '0 1 1 2 0 1 2 0'],
])('%s runs as in Logisim 2.7.1, and equals itself', async (file, names, run, expected) => {
  const { netlist } = await loadCircuit(fixture(file), { warn: () => {} })
  const steps = run
    .split(' ')
    .map((step) => Object.fromEntries(step.split(',').map((value, i) => [names.split(',')[i], value])))
  expect(ticked(netlist, steps)).toBe(expected)
  expect(await compared(fixture(file), fixture(file))).toMatchObject({
    status: 'equivalent',
    model: 'finer',
    remarks: expect.arrayContaining([expect.stringContaining(', so clocks count as inputs')]),
  })
})

it('agrees with an event simulation on any gates and flip-flops, wired in any way', () => {
  const [gateNames, flipFlopNames] = [
    ['g0', 'g1', 'g2', 'g3'],
    ['f0', 'f1', 'f2'],
  ]
  const names = ['a', 'b', 'clock', ...gateNames, ...flipFlopNames]
  const anyName = fc.constantFrom(...names, 'a', 'b', 'clock')
  const each = (keys: string[], value) => fc.record(Object.fromEntries(keys.map((key) => [key, value])))
  const anyGate = fc.record({
    kind: fc.constantFrom('and', 'or', 'nand', 'nor', 'xor'),
    inputs: fc.tuple(anyName, anyName),
  })
  const anyFlipFlop = fc.record({
    kind: fc.constantFrom('dff', 'dff', 'tff'),
    trigger: fc.constantFrom(
      'rising edge',
      'rising edge',
      'falling edge',
      'falling edge',
      'high level',
      'low level',
    ),
    data: anyName,
    clock: anyName,
    clear: fc.option(anyName, { nil: undefined, freq: 2 }),
  })
  const anyRun = fc.array(each(['a', 'b', 'clock'], fc.nat(1)), { minLength: 12, maxLength: 12 })
  const met = { settled: 0, oscillated: 0, cutShort: 0 }

  function check(gates, flipFlops, run): void {
    const pinOf = (name: string) => `${name}.${name in flipFlops ? 'q' : 'out'}`
    const parts = { a: input('a'), b: input('b'), clock: { kind: 'clock' } }
    const wires = names.map((name) => `${pinOf(name)} y${name}.in`)
    for (const name of names) parts[`y${name}`] = output(name)
    for (const name of gateNames) {
      parts[name] = { kind: gates[name].kind }
      wires.push(...gates[name].inputs.map((from, i) => `${pinOf(from)} ${name}.in${i}`))
    }
    for (const name of flipFlopNames) {
      const { kind, trigger, data, clock, clear } = flipFlops[name]
      parts[name] = { kind, trigger }
      wires.push(`${pinOf(data)} ${name}.${kind[0]}`, `${pinOf(clock)} ${name}.clock`)
      if (clear) wires.push(`${pinOf(clear)} ${name}.clear`)
    }
    const netlist = netlistOf(drawingOf(parts, ...wires), 'main')
    const [start, ...frames] = framesOf(netlist, [{}, ...run]).map((values) => ({
      oscillates: netlist.hazards?.some(({ signal }) => values[signal]),
      values: Object.fromEntries(netlist.outputs.map(({ name, bits }) => [name, values[bits[0]]])),
    }))
    if (start.oscillates) return
    const simulation = new EventSimulation(gates, flipFlops, start.values)
    expect(simulation.change({})).toBe(0)
    for (const [step, { oscillates, values }] of frames.entries()) {
      const rounds = simulation.change(run[step])
      met[!oscillates ? 'settled' : rounds === Infinity ? 'oscillated' : 'cutShort']++
      // Even the smallest loop gets four rounds.
      if (oscillates) return void expect(rounds).toBeGreaterThan(4)
      expect(rounds).toBeLessThan(Infinity)
      expect(values).toEqual(Object.fromEntries(names.map((name) => [name, simulation.valueOf(name)])))
    }
  }
  fc.assert(fc.property(each(gateNames, anyGate), each(flipFlopNames, anyFlipFlop), anyRun, check), {
    numRuns: 400,
  })
  expect(met.settled).toBeGreaterThan(500)
  expect(met.oscillated).toBeGreaterThan(10 * Math.max(1, met.cutShort))
})

/** A counter of T flip-flops, each clocked by the one before, with any further parts and wires. */
function rippleCounter(bits: number, more: object = {}, ...moreWires: string[]) {
  const places = [...Array(bits).keys()]
  return drawingOf(
    {
      c: { kind: 'clock' },
      q: { ...output('q'), width: bits },
      s: { kind: 'splitter', width: bits, ends: places.map((i) => [i]) },
      ...Object.fromEntries(places.map((i) => [`f${i}`, { kind: 'tff' }])),
      ...more,
    },
    's.bus q.in',
    ...places.flatMap((i) => [`f${i}.q s.end${i}`, `${i ? `f${i - 1}.¬q` : 'c.out'} f${i}.clock`]),
    ...moreWires,
  )
}

const counter = (settings: object = {}) =>
  saved(
    drawingOf({ n: { kind: 'counter', width: 3, ...settings }, q: { ...output('q'), width: 3 } }, 'n.q q.in'),
  )

describe('a ripple counter', () => {
  it('equals a counter on one clock, but not one on the other edge', async () => {
    const ripple = saved(rippleCounter(3))
    for (const match of ['name', 'position'])
      expect(await compared(counter(), ripple, { bound: undefined, match })).toMatchObject({
        status: 'equivalent',
        model: 'finer',
      })
    expect(await compared(ripple, counter({ trigger: 'falling edge' }))).toMatchObject({
      status: 'different',
      trace: { frames: [{ clock: 1 }] },
    })
    expect((await compared(counter(), counter())).model).toBeUndefined()
  })

  it.each([
    ['0,0 c,1 c,2 0,2 1,3 1,3 0,3 c,4', undefined],
    ['c,1 c,2 c,4', 2],
  ])('is run on the test vectors %s', (text, line) => {
    const rows = text.split(' ').map((row, place) => ({ line: place, cells: row.split(',') }))
    const vectors = { file: 'tests', columns: ['C', 'q'], runs: [rows] }
    expect(runVectors(vectors, netlistOf(rippleCounter(3), 'main'), () => false)!.failure?.line).toBe(line)
  })

  it('that clears itself at ten counts to nine', () => {
    const clears = [0, 1, 2, 3].map((i) => `ten.out f${i}.clear`)
    const decade = rippleCounter(4, { ten: { kind: 'and' } }, 'f1.q ten.in0', 'f3.q ten.in1', ...clears)
    expect(ticked(netlistOf(decade, 'main'), Array(13).fill({}))).toBe('0 1 2 3 4 5 6 7 8 9 0 1 2')
  })
})

describe('a flip-flop of NAND gates', () => {
  const latch = (id: string, data: string, enable: string) => ({
    parts: Object.fromEntries([...'srqn'].map((gate) => [id + gate, { kind: 'nand' }])),
    wires: [
      ...[`${data} ${id}s.in0`, `${enable} ${id}s.in1`, `${id}s.out ${id}r.in0`, `${enable} ${id}r.in1`],
      ...[`${id}s.out ${id}q.in0`, `${id}n.out ${id}q.in1`, `${id}r.out ${id}n.in0`, `${id}q.out ${id}n.in1`],
    ],
  })
  const ports = { d: input('d'), c: input('C'), y: output('q') }
  function masterAndSlave(first: string, second: string) {
    const [master, slave] = [latch('m', 'd.out', first), latch('s', 'mq.out', second)]
    const parts = { ...ports, i: { kind: 'not' }, ...slave.parts, ...master.parts }
    return saved(drawingOf(parts, 'c.out i.in0', ...master.wires, ...slave.wires, 'sq.out y.in'))
  }
  const part = (trigger: string) =>
    saved(drawingOf({ ...ports, f: { kind: 'dff', trigger } }, 'd.out f.d', 'c.out f.clock', 'f.q y.in'))

  it.each([
    ['i.out', 'c.out', 'rising edge'],
    ['c.out', 'i.out', 'falling edge'],
  ])('with its master on %s and its slave on %s ticks at the %s alone', async (first, second, trigger) => {
    for (const other of ['rising edge', 'falling edge', 'high level']) {
      const { status } = await compared(part(other), masterAndSlave(first, second), { bound: 10 })
      expect(status).toBe(other === trigger ? 'equivalent' : 'different')
    }
  })
})

describe('an oscillation', () => {
  const ring = drawingOf(
    { a: input('a'), g: { kind: 'nand' }, y: output('y') },
    'a.out g.in0',
    'g.out g.in1',
    'g.out y.in',
  )

  it('is reported with the inputs that bring it about', async () => {
    const { result } = await ask('hazards', { source: fixture('gate-latch.circ') })
    const frames = [
      { r: 1, s: 1 },
      { r: 0, s: 0 },
    ]
    expect(result).toMatchObject({ status: 'unsafe', hazards: [{ kind: 'oscillation', trace: { frames } }] })
    expect((await compared(saved(ring), saved(ring))).remarks).toContainEqual(
      expect.stringContaining('the loop through NAND g can oscillate, with a=1'),
    )
  })

  it('is ruled out by an assumption', async () => {
    const source = saved({ ...ring, check: { assumption: { text: '!a' } } })
    expect((await ask('hazards', { source })).result.status).toBe('safe')
  })

  it('in one circuit only is a difference', async () => {
    const one = drawingOf(
      { a: input('a'), k: { kind: 'constant', value: '1' }, y: output('y') },
      'k.out y.in',
    )
    const { status, differing } = await compared(saved(one), saved(ring))
    expect([status, differing.at(-1)]).toEqual(['different', 'an oscillation'])
  })

  it('leaves no truth table', () =>
    expect(tabled(saved(ring))).rejects.toThrow('since it has a loop through'))
})

it('is held up by a fault that only reaches a clock pin', () => {
  const parts = { a: input('a'), g: { kind: 'and' }, f: { kind: 'tff' }, y: output('y') }
  const { faults } = compile(drawingOf(parts, 'a.out g.in0', 'g.out f.clock', 'f.q y.in'), 'main')
  expect(faults).toMatchObject([{ element: 'main\ng', isBlocking: true }])
})

it('takes latches and falling edges from the reader of a netlist', () => {
  const builder = new NetlistBuilder()
  const [[d], [clock]] = [builder.input('d'), builder.input('clock')]
  const held = builder.latch('held', d, 0, { during: clock })
  builder.output('q', [builder.latch('q', held, 0, { rising: builder.not(clock) })])
  expect(ticked(modelled(builder.draft()), [{ d: 1 }, { d: 0 }, { d: 1 }])).toBe('0 1 0')
})
