// Each method is held to a search through the states by itself, since together they would cover for one another.
import { edgeTo, invert } from '@engine/circuit/aig'
import { checkBounded, replay } from '@engine/circuit/bounded'
import { NetlistBuilder } from '@engine/circuit/builder'
import type { Netlist } from '@engine/circuit/netlist'
import { findCorrespondence } from '@engine/circuit/sequential/correspondence'
import { Ic3 } from '@engine/circuit/sequential/ic3/ic3'
import { Inquiry } from '@engine/circuit/sequential/inquiry'
import { checkInvariant } from '@engine/circuit/sequential/invariant'
import { machineOf } from '@engine/circuit/sequential/machine'
import { proveByInvariant } from '@engine/circuit/sequential/prove'
import { nextState, simulate } from '@engine/circuit/simulate'
import { Random } from '@engine/random'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { compared, orRefusal, sourceOf } from '../../support/circuit-answers'
import { ask } from '../../support/jobs'

const INPUTS = 2
const never = () => false
const inquiry = () => new Inquiry(never, () => {})

function finished<Result>(steps: Generator<void, Result>): Result {
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}

/** Registers that count, shift or copy one another make long runs and true equalities, which random gates seldom do. */
function randomCircuit(seed: number, size: number): Netlist {
  const random = new Random(seed)
  const builder = new NetlistBuilder()
  const inputs = builder.input('in', INPUTS)
  const nexts = Array.from({ length: size }, () => builder.wire())
  const state = nexts.map((next, i) =>
    builder.latch(`r${i}`, next, random.itemOf([0, 0, 0, 0, 0, 0, 1, undefined])),
  )
  const signed = (signal: number) => (random.below(3) === 0 ? builder.not(signal) : signal)
  const logic = (depth: number): number =>
    depth === 0
      ? signed(random.itemOf([...inputs, ...state]))
      : builder.gate(random.itemOf(['and', 'and', 'or', 'xor'] as const), [logic(depth - 1), logic(0)])
  const carries = [logic(0)]
  nexts.forEach((next, i) => {
    const kinds = [
      () => builder.xor(state[i], carries[carries.push(builder.and(carries.at(-1)!, state[i])) - 2]),
      () => builder.mux(inputs[0], state[i], state.at(i - 1)!),
      () => (i > 0 ? signed(nexts[random.below(i)]) : inputs[1]),
      () => logic(2),
    ]
    builder.drive(next, kinds[random.itemOf([0, 0, 0, 1, 2, 3])]())
  })
  builder.bad('bad', builder.and(...random.shuffled(state).slice(1).map(signed), logic(1)))
  if (random.below(3) === 0) builder.constraint('allowed', builder.or(logic(1), logic(0)))
  return builder.build()
}

const anyCircuit = fc.tuple(fc.nat(), fc.integer({ min: 2, max: 7 })).map((given) => randomCircuit(...given))
const badOf = (netlist: Netlist) => netlist.bad[0].signal
const machineFor = (netlist: Netlist) => machineOf(netlist, badOf(netlist))
const isAllowed = (netlist: Netlist, values) => netlist.constraints.every(({ signal }) => values[signal])
const statesOf = ({ latches }: Netlist) =>
  Array.from({ length: 2 ** latches.length }, (_, n) => latches.map((_, i) => ((n >> i) & 1) as 0 | 1))
const isStart = ({ latches }: Netlist, state) =>
  latches.every(({ reset }, i) => (reset ?? state[i]) === state[i])
const framesFrom = (netlist: Netlist, state) =>
  [0n, 1n, 2n, 3n]
    .map((input) => simulate(netlist, [input], state))
    .filter((values) => isAllowed(netlist, values))
/** The value of an edge that leads to a register, or to the constant. */
const valueIn = (state, edge: number) => (edge < 2 ? 0 : state[(edge >> 1) - INPUTS - 1]) ^ (edge & 1)

/** The first bad frame, if any, and the state of every frame that the constraints allow. */
function explore(netlist: Netlist) {
  const starts = statesOf(netlist).filter((state) => isStart(netlist, state))
  const seen = new Map(starts.map((state) => [String(state), { state, frame: 0 }]))
  const reached = []
  let firstBad: number | undefined
  for (const { state, frame } of seen.values()) {
    for (const values of framesFrom(netlist, state)) {
      const next = nextState(netlist, values)
      if (values[badOf(netlist)]) firstBad ??= frame
      if (!seen.has(String(next))) seen.set(String(next), { state: next, frame: frame + 1 })
      reached.push(state)
    }
  }
  return { firstBad, reached }
}

it('IC3 finds a shortest run, or an invariant that holds every reachable state', () => {
  const seen = { longRuns: 0, invariants: 0 }
  const property = fc.property(anyCircuit, (netlist) => {
    const { firstBad, reached } = explore(netlist)
    const machine = machineFor(netlist)
    const found = finished(new Ic3(machine, inquiry(), never).search())
    expect('run' in found ? found.run.length - 1 : undefined).toBe(firstBad)
    if ('run' in found) {
      const bitOf = (frame: number, node: number) => Number(found.run[frame].includes(node)) as 0 | 1
      const frames = replay(netlist, {
        start: netlist.latches.map(({ reset }, i) => reset ?? bitOf(0, INPUTS + 1 + i)),
        inputs: found.run.map((_, frame) => [BigInt(bitOf(frame, 1) + 2 * bitOf(frame, 2))]),
      })
      expect(frames.every((values) => isAllowed(netlist, values)) && frames.at(-1)![badOf(netlist)]).toBe(1)
      if (frames.length > 5) seen.longRuns++
    } else {
      const isExcluded = (state) => found.excluded.some((cube) => cube.every((edge) => valueIn(state, edge)))
      expect(reached.filter(isExcluded)).toEqual([])
      expect(checkInvariant(machine, { ...found, equalities: new Map() }, never)).toBe('valid')
      if (found.excluded.length > 1) seen.invariants++
    }
  })
  fc.assert(property, { numRuns: 700 })
  expect(Math.min(seen.longRuns, seen.invariants)).toBeGreaterThan(10)
})

it('merges only registers that are equal in every reachable state, and loses no run by it', () => {
  let merges = 0
  const property = fc.property(anyCircuit, (netlist) => {
    const { firstBad, reached } = explore(netlist)
    const { equalities } = finished(findCorrespondence(machineFor(netlist), inquiry(), 300))
    for (const [node, edge] of equalities)
      expect(reached.filter((state) => valueIn(state, edgeTo(node)) !== valueIn(state, edge))).toEqual([])
    merges += equalities.size
    const finding = finished(proveByInvariant(machineFor(netlist), inquiry()))
    expect(finding === 'never' ? undefined : finding!.length - 1).toBe(firstBad)
  })
  fc.assert(property, { numRuns: 400 })
  expect(merges).toBeGreaterThan(40)
})

it('with no bound, gives a shortest trace or says "for ever"', () => {
  const property = fc.property(anyCircuit, (netlist) => {
    const { firstBad } = explore(netlist)
    expect(checkBounded(netlist, badOf(netlist), undefined, never)).toMatchObject(
      firstBad === undefined
        ? { status: 'safe', forever: true }
        : { trace: { inputs: { length: firstBad + 1 } } },
    )
  })
  fc.assert(property, { numRuns: 300 })
})

it('accepts just those invariants that hold at the start, are kept, and rule out a bad frame', () => {
  const seen = { valid: 0, invalid: 0 }
  const property = fc.property(anyCircuit, fc.nat(), (netlist, seed) => {
    const random = new Random(seed)
    const machine = machineFor(netlist)
    const found = finished(new Ic3(machine, inquiry(), never).search())
    const edges = machine.registers.flatMap(({ node }) => [edgeTo(node), invert(edgeTo(node))])
    fc.pre(edges.length > 2)
    const excluded = random.shuffled('run' in found ? [] : found.excluded).slice(random.below(2))
    if (random.below(2)) excluded.push([random.itemOf(edges), random.itemOf(edges)])
    const equalities = new Map(
      random.below(3) ? [] : [[edges[0] >> 1, random.itemOf([0, 1, ...edges.slice(2)])]],
    )

    const areEqual = (state) =>
      [...equalities].every(([node, edge]) => valueIn(state, 2 * node) === valueIn(state, edge))
    const holds = (state) =>
      areEqual(state) && !excluded.some((cube) => cube.every((edge) => valueIn(state, edge)))
    const isValid = statesOf(netlist).every((state) =>
      framesFrom(netlist, state).every((values) => {
        const next = nextState(netlist, values)
        if (areEqual(state) && !areEqual(next)) return false
        return holds(state) ? holds(next) && !values[badOf(netlist)] : !isStart(netlist, state)
      }),
    )
    const validity = isValid ? 'valid' : 'invalid'
    expect(checkInvariant(machine, { equalities, excluded }, never)).toBe(validity)
    seen[validity]++
  })
  fc.assert(property, { numRuns: 400 })
  expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(20)
})

const verilog = (body: string, ports = 'input en, output last') =>
  sourceOf('m.v', `module m(input clk, ${ports}); ${body} endmodule`)
const binary = (n: number) =>
  verilog(
    `reg [5:0] s = 0; assign last = s == ${n - 1}; always @(posedge clk) s <= en ? (last ? 6'd0 : s + 6'd1) : s;`,
  )
const oneHot = (n: number) =>
  verilog(
    `reg [${n - 1}:0] s = 1; assign last = s[${n - 1}]; always @(posedge clk) s <= en ? {s[${n - 2}:0], s[${n - 1}]} : s;`,
  )
const FOR_EVER = { status: 'equivalent', isSequential: true, upToFrame: undefined }

it.each([6, 10])('proves a binary and a one-hot counter modulo %i equal for ever', async (n) => {
  for (const bound of [undefined, 3])
    expect(await compared(binary(n), oneHot(n), { bound })).toMatchObject(FOR_EVER)
})

it('finds a difference beyond any usual bound, and does not call what is bounded eternal', async () => {
  expect((await compared(binary(26), oneHot(25), { bound: undefined })).trace?.frames).toHaveLength(25)
  expect(await compared(binary(26), oneHot(25), { bound: 23 })).toMatchObject({
    status: 'equivalent',
    upToFrame: 23,
  })
})

it.each([
  ['8 bits', 'reg [7:0] s = 0', 'reg [7:0] s = 0', 's + en', '&s'],
  ['48 bits, kept inverted', 'reg [47:0] s = 0', "reg [47:0] s = 48'hffffffffffff", 's - en', '~|s'],
  ['no start value', 'reg [31:0] s', 'reg [31:0] s', '~(~s - en)', '&s'],
])('proves a counter that hides its state equal to its twin: %s', async (_, own, other, step, last) => {
  const counter = (reg, next, full) =>
    verilog(`${reg}; assign last = ${full}; always @(posedge clk) s <= ${next};`)
  const result = await compared(counter(own, 's + en', '&s'), counter(other, step, last), {
    bound: undefined,
  })
  expect(result).toMatchObject(FOR_EVER)
})

it('sweeps the logic between registers where it is too hard for the solver alone', async () => {
  const accumulator = (sum: string) =>
    verilog(
      `reg [23:0] s = 0; assign y = s[23]; always @(posedge clk) s <= ${sum};`,
      'input [23:0] a, input [23:0] b, output y',
    )
  const result = await compared(accumulator('(s + a) + b'), accumulator('~(~(a + s) - b)'), {
    bound: undefined,
  })
  expect(result).toMatchObject(FOR_EVER)
})

it('checks a property over inputs, outputs and flip-flops', async () => {
  const check = (property: string) =>
    orRefusal(ask('bounded', { source: binary(10), property }).then(({ result }) => result))
  expect(await check('s3 -> !s[2] & !"s[1]"')).toMatchObject({ status: 'safe', forever: true })
  expect(await check('last <-> s_3 & s_0')).toMatchObject({ status: 'safe', forever: true })
  expect(await check('!(s2 & s1 & !en)')).toMatchObject({
    trace: { frames: [1, 1, 1, 1, 1, 1, 0].map((en) => ({ en })) },
  })
  expect(await check('s < 10 & (last <-> s == 9)')).toMatchObject({ status: 'safe', forever: true })
  expect(await check('s + en <= 9')).toMatchObject({ status: 'unsafe' })
  expect(await check('lost')).toBe('there is no input, output or flip-flop called "lost"')
  expect(await check('s')).toContain('"s" is a bus')
  expect(await check(' ')).toBe('write a formula that should always hold')
})
