// "After a reset" is held to a search through the pairs of states of two machines, each given by its tables.
import { Random } from '@engine/random'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { sourceOf } from '../../support/circuit-answers'
import { ask } from '../../support/jobs'

const BITS = [0, 1, 2]
const STATES = [0, 1, 2, 3, 4, 5, 6, 7]
const INPUTS = [0, 1, 2, 3]

/** By row, which is `4 * state + 2 * rst + x`. */
interface Machine {
  next: number[]
  out: number[]
}

/** The second is the first with its states renumbered, and perhaps with one row changed, be it one of the reset. */
function machines(seed: number, level: number): Machine[] {
  const random = new Random(seed)
  const rows = STATES.flatMap((state) => INPUTS.map((input) => 4 * state + input))
  const next = rows.map((row) => (((row >> 1) & 1) === level ? 0 : random.below(8)))
  const out = rows.map(() => random.below(2))
  const codes = random.shuffled(STATES)
  const oldRow = (row: number) => 4 * codes.indexOf(row >> 2) + (row & 3)
  const other = {
    next: rows.map((row) => codes[next[oldRow(row)]]),
    out: rows.map((row) => out[oldRow(row)]),
  }
  if (random.below(2)) other.next[random.itemOf(rows)] = random.below(8)
  if (random.below(4) === 0) other.out[random.itemOf(rows)] ^= 1
  return [{ next, out }, other]
}

/** No register has a start value. */
function asBlif({ next, out }: Machine, register: string): string {
  const table = (name: string, values: number[]) => [
    `.names ${register}2 ${register}1 ${register}0 rst x ${name}`,
    ...values.flatMap((value, row) => (value ? `${row.toString(2).padStart(5, '0')} 1` : [])),
  ]
  const registers = BITS.flatMap((bit) => [
    `.latch n${bit} ${register}${bit} 3`,
    ...table(
      `n${bit}`,
      next.map((state) => (state >> bit) & 1),
    ),
  ])
  return ['.model m', '.inputs rst x', '.outputs z', ...registers, ...table('z', out), '.end'].join('\n')
}

/** Step 0 holds the reset, from any two states, and is not compared. */
function firstDifference([a, b]: Machine[], level: number): number | undefined {
  const reached = new Map<string, { p: number; q: number; step: number }>()
  function tick(from: number, other: number, input: number, step: number): void {
    const [p, q] = [a.next[4 * from + input], b.next[4 * other + input]]
    if (!reached.has(`${p} ${q}`)) reached.set(`${p} ${q}`, { p, q, step })
  }
  for (const p of STATES) for (const q of STATES) for (const x of [0, 1]) tick(p, q, 2 * level + x, 1)
  for (const { p, q, step } of reached.values()) {
    if (INPUTS.some((input) => a.out[4 * p + input] !== b.out[4 * q + input])) return step
    for (const input of INPUTS) tick(p, q, input, step + 1)
  }
  return undefined
}

it('after a reset, finds the first step that differs, or proves that none does', async () => {
  const steps = new Set<number | undefined>()
  const property = fc.asyncProperty(fc.nat(), fc.constantFrom(0, 1), async (seed, level) => {
    const pair = machines(seed, level)
    const { result } = await ask('mark', {
      reference: sourceOf('model.blif', asBlif(pair[0], 'a')),
      submission: sourceOf('mine.blif', asBlif(pair[1], 'b')),
      start: 'reset',
    })
    const step = firstDifference(pair, level)
    steps.add(step)
    expect(result).toMatchObject({
      verdict: step === undefined ? 'equivalent' : 'different',
      start: { input: 'rst', level },
      comparison: { afterReset: { firstStep: 1 } },
    })
    expect(result.comparison?.upToFrame).toBeUndefined()
    expect(result.comparison?.trace?.frames.length).toBe(step && step + 1)
  })
  await fc.assert(property, { seed: 1, numRuns: 40 })
  expect([...steps]).toEqual(expect.arrayContaining([undefined, 1, 2, 3]))
})
