import { Random } from '@engine/random'
import { ComponentCounter } from '@engine/sat/counting/component-counter'
import { drawModels } from '@engine/sat/counting/draw'
import { enumerate } from '@engine/sat/enumerate'
import { Solver } from '@engine/sat/solver'
import { randomClauses } from '@engine/textbook/generators'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { anyLiteral, bruteForce, cnfOf } from '../../support/clauses'
import { ask } from '../../support/jobs'
import { expectUniform } from '../../support/uniform'

const never = () => false
const runs = (numRuns: number) => ({ numRuns: numRuns * Number(process.env.LONG_RUN ?? 1) })
const upTo = (count: number) => Array.from({ length: count }, (_, i) => i + 1)
const exactlyOne = (literals: number[]) => [
  literals,
  ...literals.flatMap((a, i) => literals.slice(i + 1).map((b) => [-a, -b])),
]

function dominoes(size: number) {
  const cells = upTo(size * size).map((): number[] => [])
  let pieces = 0
  for (const cell of cells.keys()) {
    for (const other of [(cell + 1) % size ? cell + 1 : -1, cell + size]) {
      cells[other]?.push(++pieces)
      if (cells[other]) cells[cell].push(pieces)
    }
  }
  return cnfOf(pieces, cells.flatMap(exactlyOne))
}

describe('counting by components', () => {
  it('counts a circuit over its inputs, whether its gates are defined both ways or one', () => {
    const anyGates = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.boolean(), fc.nat(3)), {
      minLength: 6,
      maxLength: 6,
    })
    const property = fc.property(
      anyGates,
      fc.array(fc.array(anyLiteral(11), { minLength: 2, maxLength: 3 }), { maxLength: 5 }),
      (gates, demands) => {
        const clauses = gates.flatMap(([left, right, sign, looseness], i) => {
          const [output, a, b] = [6 + i, 1 + (left % (5 + i)), (1 + (right % (5 + i))) * (sign ? 1 : -1)]
          return [[-output, a], [-output, b], ...(looseness === 0 ? [] : [[output, -a, -b]])]
        })
        const all = [...clauses, ...demands]
        const expected = new Set(bruteForce(11, all).map((row) => row & 31)).size
        expect(new ComponentCounter(cnfOf(11, all), upTo(5), never).count()).toBe(BigInt(expected))
      },
    )
    fc.assert(property, runs(100))
  })

  it('agrees with listing on parts that are barely joined, with a cache of any size', () => {
    const property = fc.property(
      fc.nat(),
      fc.constantFrom(60, 2000, 1e6),
      fc.constantFrom(24, 48),
      (seed, cacheWords, shown) => {
        const clauses = [0, 15, 30].flatMap((shift) =>
          [...randomClauses({ variables: 18, clauses: 58, width: 3, seed: seed + shift }).clauses()].map(
            (clause) => [...clause].map((literal) => literal + Math.sign(literal) * shift),
          ),
        )
        const cnf = cnfOf(48, clauses)
        const listed = [...enumerate(new Solver().addCnf(cnf), upTo(shown))].length
        expect(new ComponentCounter(cnf, upTo(shown), never, cacheWords).count()).toBe(BigInt(listed))
      },
    )
    fc.assert(property, runs(30))
  })

  it('finds the known number of domino tilings of a 10 by 10 board, and never claims more on the way', () => {
    const cnf = dominoes(10)
    const counter = new ComponentCounter(cnf, upTo(cnf.variableCount), never)
    const counting = counter.counting([])
    const bounds = []
    let step = counting.next()
    for (; !step.done; step = counting.next()) bounds.push(counter.atLeast())
    expect(step.value).toBe(258_584_046_368n)
    expect(bounds.filter((bound) => bound > step.value)).toEqual([])
    expect(bounds.at(-1)).toBeGreaterThan(100_000_000_000n)
  })

  it('counts a chain that is longer than any stack', () => {
    const length = 12_000
    let [fibonacci, next] = [1n, 2n]
    for (let i = 0; i < length; i++) [fibonacci, next] = [next, fibonacci + next]
    const cnf = cnfOf(
      length,
      upTo(length - 1).map((variable) => [-variable, -variable - 1]),
    )
    expect(new ComponentCounter(cnf, upTo(length), never).count()).toBe(fibonacci)
  })
})

describe('a random draw', () => {
  // Lopsided: most solutions have 1 true. Variable 8 is a helper that is free in some of them.
  const clauses = [
    [1, 2],
    [1, 3],
    [1, -4, 8],
    [1, 5],
    [-5, 6, 7],
    [-2, -6, -8],
    [4, 7],
    [1, -7, -6],
    [3, 2],
  ]
  const cnf = cnfOf(8, clauses)
  const total = new Set(bruteForce(8, clauses).map((row) => row & 127)).size
  const keyOf = (model) => (expect(cnf.firstFalseClause(model)).toBeUndefined(), String(model.slice(1, 8)))

  it('is uniform when it follows the components', () => {
    const [counter, random] = [new ComponentCounter(cnf, upTo(7), never), new Random(1)]
    expect(counter.count()).toBe(BigInt(total))
    expectUniform(
      upTo(60 * total).map(() => keyOf(counter.draw(random))),
      total,
    )
  })

  it('is uniform when it picks from the list', () => {
    const how = { howMany: 60 * total, random: new Random(1), patience: Infinity, shouldStop: never }
    expectUniform(
      Array.from(drawModels(cnf, upTo(7), how), ({ model }) => keyOf(model)),
      total,
    )
  })

  it('claims no count when it has none, and still varies', () => {
    const drawn = [
      ...drawModels(cnf, upTo(7), { howMany: 30, random: new Random(1), patience: -1, shouldStop: never }),
    ]
    expect(drawn.map(({ among }) => among)).toEqual(drawn.map(() => undefined))
    expect(new Set(drawn.map(({ model }) => keyOf(model))).size).toBeGreaterThan(10)
  })
})

describe('symmetry', () => {
  const square = (size: number, ...kinds: string[]) => ({
    file: {
      name: 'a.cwp',
      content: JSON.stringify({
        format: 'clausework-puzzle',
        version: 1,
        form: 'sudoku',
        size,
        rules: kinds.map((kind) => ({ id: kind, kind })),
      }),
    },
  })
  const graph = (size: number, edges: number[][], colours: number) => ({
    file: {
      name: 'a.col',
      content: `p edge ${size} ${edges.length}\n${edges.map((edge) => `e ${edge.join(' ')}\n`).join('')}`,
    },
    colours,
  })

  it.each([
    [2, ['rows', 'columns'], '2'],
    [6, ['rows', 'columns'], '812851200'],
    [4, ['rows', 'columns', 'boxes'], '288'],
    [4, ['rows', 'columns', 'diagonals'], '48'],
    [3, ['rows'], '216'],
  ])('gives the known count of squares of order %i with %j', async (size, kinds, count) => {
    expect((await ask('count', { source: square(size, ...kinds) })).result).toMatchObject({
      count,
      isExact: true,
    })
  })

  it('leaves the number of colourings as brute force has it', async () => {
    const anyEdges = fc.uniqueArray(fc.subarray(upTo(6), { minLength: 2, maxLength: 2 }), {
      selector: String,
      size: 'max',
      maxLength: 12,
    })
    const property = fc.asyncProperty(anyEdges, fc.integer({ min: 1, max: 4 }), async (edges, colours) => {
      const colourOf = (row: number, vertex: number) => Math.floor(row / colours ** (vertex - 1)) % colours
      const proper = upTo(colours ** 6).filter((row) =>
        edges.every(([a, b]) => colourOf(row, a) !== colourOf(row, b)),
      )
      expect((await ask('count', { source: graph(6, edges, colours) })).result.count).toBe(
        String(proper.length),
      )
    })
    await fc.assert(property, runs(40))
  })

  it.each([
    ['Latin squares', square(4, 'rows', 'columns'), 576],
    [
      'colourings',
      graph(
        4,
        [
          [1, 2],
          [2, 3],
          [3, 4],
          [4, 1],
        ],
        4,
      ),
      84,
    ],
  ])('leaves a draw of %s uniform', async (_, source, total) => {
    const { events } = await ask('draw', { source, seed: 1, howMany: 15 * total })
    expect(events[0].among).toBe(String(total))
    expectUniform(
      events.map(({ values }) => String(values)),
      total,
    )
  })
})
