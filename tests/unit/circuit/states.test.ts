import { NetlistBuilder } from '@engine/circuit/builder'
import { wideGateKinds, type Bit } from '@engine/circuit/netlist'
import { nextState, simulate } from '@engine/circuit/simulate'
import { reachableStates } from '@engine/circuit/states/reachable'
import { describeReach, rowsOf } from '@engine/circuit/states/state-table'
import { Random } from '@engine/random'
import { expect, it } from 'vitest'
import { ask } from '../../support/jobs'

const verilog = (ports: string, body: string) => ({
  file: { name: 'm.v', content: `module m(input clk, ${ports}); ${body} endmodule` },
})
const matches = (pattern: string, bits: string) => new RegExp(`^${pattern.replaceAll('x', '.')}$`).test(bits)

function randomCircuit(random: Random) {
  const builder = new NetlistBuilder()
  const pending = [0, 1, 2].map(() => builder.wire())
  const signals = [
    ...builder.input('a', 2),
    ...builder.input('b'),
    ...pending.map((next, place) => builder.latch(`q${place}`, next, random.itemOf([0, 0, 1, undefined]))),
  ]
  for (let gate = 0; gate < 6; gate++)
    signals.push(builder.gate(random.itemOf(wideGateKinds), [random.itemOf(signals), random.itemOf(signals)]))
  for (const wire of pending) builder.drive(wire, random.itemOf(signals))
  builder.output('y', [random.itemOf(signals)])
  return builder.build()
}

it('lists what the simulator reaches, and does in each row what it does', () => {
  const random = new Random(Number(process.env.SEED ?? 1))
  const codes = [...Array(8).keys()].map((value) => value.toString(2).padStart(3, '0'))
  for (let round = 0; round < 60; round++) {
    const netlist = randomCircuit(random)
    const table = reachableStates(netlist, {}, () => false)
    const rows = rowsOf(table).map((row) => row.map((words) => words.join('')))
    const reached = new Set(
      codes.filter((code) => netlist.latches.every(({ reset }, at) => reset !== 1 - +code[at])),
    )
    expect(table.states.filter(({ isStart }) => isStart).map(({ code }) => code.join(''))).toEqual([
      ...reached,
    ])
    let isMoore = true
    for (const state of reached) {
      const outputs = codes.map((inputs, row) => {
        const values = simulate(netlist, [BigInt(row >> 1), BigInt(row & 1)], [...state].map(Number) as Bit[])
        const [next, y] = [nextState(netlist, values).join(''), values[netlist.outputs[0].bits[0]]]
        reached.add(next)
        const said = rows.filter(([from, pattern]) => from === state && matches(pattern, inputs))
        expect(new Set(said.map(([, , to, output]) => `${to} ${output}`))).toEqual(new Set([`${next} ${y}`]))
        return y
      })
      isMoore &&= new Set(outputs).size === 1
    }
    expect([table.states.length, Number(table.unreachable)]).toEqual([reached.size, 8 - reached.size])
    expect(table.outputs[0].isMoore).toBe(isMoore)
  }
})

it('merges inputs, and writes a register with its highest bit first', async () => {
  const source = verilog(
    'input clear, input en, output top',
    'reg [1:0] n = 0; always @(posedge clk) n <= clear | (en & top) ? 0 : n + en; assign top = n == 2;',
  )
  const { result } = await ask('states', { source })
  expect(describeReach(result)).toBe('3 of 4 states are reachable; 1 is not')
  expect(rowsOf(result).map((row) => row.flat().join(' '))).toEqual(
    expect.arrayContaining(['01 0 0 01 0', '01 0 1 10 0', '01 1 x 00 0', '10 x 1 00 1']),
  )
})

it('leaves out the inputs that are assumed never to occur', () => {
  const builder = new NetlistBuilder()
  builder.latch('q', builder.and(...builder.input('a'), ...builder.input('b')), 0)
  const table = reachableStates(builder.build(), { assumption: '!(a & b)' }, () => false)
  expect(describeReach(table)).toBe('1 of 2 states is reachable; 1 is not')
})

it.each([
  ['input [10:0] d, output reg q', 'always @(posedge clk) q <= &d;', '11 input bits'],
  [
    'output y',
    'reg [8:0] n = 0; assign y = n[8]; always @(posedge clk) n <= n + 1;',
    'more than 256 states;',
  ],
  ['output reg [8:0] n', 'always @(posedge clk) n <= n;', 'no start value'],
  ['output y', 'assign y = clk;', 'no flip-flops'],
  ['input d, output q', 'wire p; nor (q, clk, p); nor (p, d, q);', 'on one clock'],
])('says why it refuses %s: %s', async (ports, body, reason) => {
  await expect(ask('states', { source: verilog(ports, body) })).rejects.toThrow(reason)
})
