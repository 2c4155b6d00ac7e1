import type { BooleanFunction, Entry } from '@engine/circuit/analysis/boolean-function'
import { gateKinds, stepKinds, type Kind } from '@engine/circuit/synthesis/chain'
import { netlistOfGates } from '@engine/circuit/synthesis/gate-list'
import { SizeQuestion } from '@engine/circuit/synthesis/size-question'
import { synthesise } from '@engine/circuit/synthesis/synthesise'
import { goalOf } from '@engine/circuit/synthesis/tables'
import { truthTable } from '@engine/circuit/table'
import { InputError } from '@engine/fault'
import { Random } from '@engine/random'
import { describe, expect, it } from 'vitest'
import { ask } from '../../support/jobs'
import { fewestGates } from '../../support/fewest-gates'

const typed = (name: string, content: string) => ({ file: { name, content } })
const subsets = Array.from({ length: 127 }, (_, set) =>
  gateKinds.filter((_, kind) => ((set + 1) >> kind) & 1),
)

const functionOf = (inputCount: number, columns: Entry[][]): BooleanFunction => ({
  inputs: ['a', 'b', 'c'].slice(0, inputCount),
  outputs: columns.map((values, place) => ({ name: `y${place}`, values })),
})

/** Undefined if it is refused. */
function smallest(target: BooleanFunction, kinds: Kind[]): number | undefined {
  try {
    const { circuit, atLeast } = [...synthesise(target, kinds)].at(-1)!
    expect(circuit.gates).toHaveLength(atLeast)
    return atLeast
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}

/** Rewiring mostly finds the best circuit by itself, which would hide clauses that rule out too much. */
function solverFinds(target: BooleanFunction, kinds: Kind[], size: number): boolean {
  const question = new SizeQuestion(goalOf(target), stepKinds(kinds), size, () => false)
  for (;;) {
    const answer = question.ask(Infinity)
    if (answer !== 'unknown') return answer !== 'none'
  }
}

describe('beside a list of all circuits', () => {
  const random = new Random(Number(process.env.SEED ?? 1))
  const column = (rows: number, entries: Entry[]) =>
    Array.from({ length: rows }, () => random.itemOf(entries))

  it('has the same size or refusal for two outputs of two inputs, with every set of kinds', () => {
    for (const kinds of subsets) {
      const target = functionOf(2, [column(4, [0, 1]), column(4, [0, 1, 2])])
      const fewest = fewestGates(target, kinds, Infinity)
      expect(smallest(target, kinds), JSON.stringify([target, kinds])).toBe(fewest)
      if (fewest) expect(solverFinds(target, kinds, fewest)).toBe(true)
    }
  })

  it('has the same size for three inputs, also where they can change places', () => {
    let compared = 0
    for (const kinds of subsets) {
      const byCount = column(4, [0, 1, 2])
      const symmetric = [0, 1, 1, 2, 1, 2, 2, 3].map((ones) => byCount[ones])
      const target = functionOf(3, [random.itemOf([symmetric, column(8, [0, 1, 2])])])
      const fewest = fewestGates(target, kinds, 3)
      if (fewest === undefined) continue
      compared++
      expect(smallest(target, kinds), JSON.stringify([target, kinds])).toBe(fewest)
      if (fewest) expect(solverFinds(target, kinds, fewest)).toBe(true)
    }
    expect(compared).toBeGreaterThan(60)
  })
})

describe('the job', () => {
  const adder = typed('a.logic', 's = a ^ b ^ c\ncarry = a & b | a & c | b & c')

  it.each([
    [4, ['nand'], typed('a.logic', 'a ^ b')],
    [5, [...gateKinds], adder],
    [4, ['and', 'or'], typed('a.logic', 'a & b | a & c | b & c')],
  ] as const)('proves %i gates of %j the fewest', async (size, kinds, source) => {
    const { result } = await ask('synthesise', { source, kinds: [...kinds] })
    expect([result.status, result.circuit.gates.length]).toEqual(['optimal', size])
  })

  it.each([
    [['and', 'or'], 'a & !b', 'it is 1 at a = 1, b = 0 and 0 at a = 1, b = 1'],
    [['xor', 'not'], 'a & b', 'XOR and NOT gates cannot make value: they only tell whether an odd number'],
    [['and'], 'a | b', 'not a product'],
    [[], 'a', 'at least one kind'],
  ] as const)('says why %j cannot make %s', async (kinds, formula, reason) => {
    await expect(ask('synthesise', { source: typed('a.logic', formula), kinds: [...kinds] })).rejects.toThrow(
      reason,
    )
  })

  it('keeps buses, starts from the given circuit, and claims no proof that it lacks', async () => {
    const source = typed(
      'm.v',
      'module m(input [4:0] a, input [4:0] b, output [5:0] y); assign y = a + b; endmodule',
    )
    const { result } = await ask('synthesise', { source, kinds: [...gateKinds], turns: 20 })
    expect(result.status).toBe('unknown')
    expect(result.circuit.gates.length).toBeLessThanOrEqual(22)
    const rows = [...truthTable(netlistOfGates(result.circuit))] as bigint[][]
    expect(rows.filter(([a, b, y]) => a + b === y)).toHaveLength(1024)
  })
})
