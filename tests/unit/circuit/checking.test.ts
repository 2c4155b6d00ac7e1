import { checkBounded } from '@engine/circuit/bounded'
import { compare } from '@engine/circuit/compare'
import { netlistOf } from '@engine/circuit/drawing/compile'
import { elementOf } from '@engine/circuit/drawing/drawing'
import { findBug } from '@engine/circuit/drawing/find-bug'
import { applyRepair, repairsAt } from '@engine/circuit/drawing/repairs'
import { buildMiter } from '@engine/circuit/miter'
import { nextState, simulate } from '@engine/circuit/simulate'
import { Patterns } from '@engine/circuit/sweep/patterns'
import { sweep } from '@engine/circuit/sweep/sweep'
import { toAig } from '@engine/circuit/to-aig'
import { wordOf } from '@engine/circuit/aig'
import { tseitin } from '@engine/circuit/tseitin'
import { countModels } from '@engine/sat/counting/count'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { anyGates, drawn, netlistFrom, tableOf } from '../../support/drawings'

const shouldStop = () => false

it('gives each output the verdict of the truth tables, and counts the differences', () => {
  const property = fc.property(anyGates(14), anyGates(3), fc.nat(), (gates, changes, at) => {
    const [a, b] = [gates, gates.with(at % gates.length, changes[0])].map((own) => netlistFrom(own, 4))
    const [left, right] = [tableOf(a), tableOf(b)]
    const miter = buildMiter(a, { netlist: b }, {})
    const verdicts = [4, 5].map((column) =>
      left.every((row, i) => row[column] === right[i][column]) ? 'equivalent' : 'different',
    )
    expect(compare(miter, { shouldStop, everyOutput: true }).outputs.map(({ status }) => status)).toEqual(
      verdicts,
    )
    const { gates: clauses, literals } = tseitin(miter.netlist)
    clauses.clause([literals[miter.differs]])
    expect(countModels(clauses.cnf, [1, 2, 3, 4], shouldStop).count).toBe(
      BigInt(left.filter((row, i) => String(row) !== String(right[i])).length),
    )
  })
  fc.assert(property, { numRuns: 300 })
})

it('keeps every node’s function through a sweep, even where random patterns cannot tell nodes apart', () => {
  const INPUTS = 15
  const mostlyAnds = fc.array(
    fc.tuple(fc.constantFrom('and', 'and', 'and', 'nor', 'xor'), fc.nat(), fc.nat()),
    { minLength: 150, maxLength: 150 },
  )
  const property = fc.property(mostlyAnds, (gates) => {
    const { aig, edges } = toAig(netlistFrom(gates, INPUTS))
    const columns = ({ aig, roots }, block) => {
      const words = new Int32Array(aig.nodeCount)
      aig.inputs.forEach(
        (node, i) =>
          (words[node] =
            [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000][i] ?? -((block >> (i - 5)) & 1)),
      )
      aig.simulate(words)
      return String(roots.map((root) => wordOf(words, root)))
    }
    const before = { aig, roots: [...edges] }
    const after = sweep(before, new Patterns(aig.inputs.length), 100, shouldStop)
    return Array.from({ length: 2 ** (INPUTS - 5) }).every(
      (_, block) => columns(before, block) === columns(after, block),
    )
  })
  fc.assert(property, { numRuns: 25 })
})

it('names a port that has no partner', () => {
  const gates = [
    ['and', 0, 1],
    ['or', 0, 1],
    ['not', 0, 0],
  ]
  expect(() => buildMiter(netlistFrom(gates, 2), { netlist: netlistFrom(gates, 3) }, {})).toThrow(
    'no partner for input "i2"',
  )
})

it('finds the frame that a search through the states finds, and claims "for ever" only when that holds', () => {
  const resets = fc.array(fc.constantFrom(0, 0, 1, undefined), { minLength: 3, maxLength: 3 })
  const property = fc.property(anyGates(12), resets, fc.nat(4), (gates, starts, bound) => {
    const netlist = netlistFrom([...gates, ['and', 1, 2], ['and', 3, gates.length + 4]], 1, starts)
    const bad = netlist.outputs[0].bits[0]
    let states = starts.reduce(
      (all, reset) =>
        all.flatMap((state) => (reset === undefined ? [0, 1] : [reset]).map((bit) => [...state, bit])),
      [[]],
    )
    let first = Infinity
    for (let frame = 0; frame < 9 && first > frame; frame++) {
      const runs = states.flatMap((state) => [0n, 1n].map((input) => simulate(netlist, [input], state)))
      if (runs.some((values) => values[bad])) first = frame
      states = [
        ...new Map(
          runs.map((values) => nextState(netlist, values)).map((state) => [String(state), state]),
        ).values(),
      ]
    }
    const result = checkBounded(netlist, bad, bound, shouldStop)
    expect(result.status).toBe(first <= bound ? 'unsafe' : 'safe')
    if (result.status === 'unsafe') expect(result.trace.inputs).toHaveLength(first + 1)
    if (result.status === 'safe' && result.forever) expect(first).toBe(Infinity)
  })
  fc.assert(property, { numRuns: 500 })
})

it('always suspects the part at which a fault was planted, and offers only repairs that work', () => {
  const property = fc.property(anyGates(10), fc.nat(), fc.nat(), (gates, which, how) => {
    const netlist = netlistFrom(gates, 4)
    const sound = { circuits: [drawn(netlist, 'A'), drawn(netlist, 'B')], main: 'A', other: 'B', check: {} }
    const parts = sound.circuits[1].parts.filter(({ kind }) => !['input', 'output', 'not'].includes(kind))
    fc.pre(parts.length > 0)
    const part = parts[which % parts.length]
    const isEarlier = ({ from }) => !from || Number(from.part.slice(1)) < Number(part.id.slice(1))
    const faults = [...repairsAt(sound, sound.circuits[1], part)].filter(isEarlier)
    const broken = applyRepair(sound, faults[how % faults.length])
    fc.pre(String(tableOf(netlistOf(broken, 'B'))) !== String(tableOf(netlist)))

    const { suspects, repairs } = findBug(
      broken,
      'B',
      (drawing) => ({ netlist: netlistOf(drawing, 'B') }),
      shouldStop,
    )
    expect(suspects).toContain(elementOf('B', part.id))
    expect(repairs).not.toEqual([])
    for (const repair of repairs)
      expect(tableOf(netlistOf(applyRepair(broken, repair), 'B'))).toEqual(tableOf(netlist))
  })
  fc.assert(property, { numRuns: 80 })
})
