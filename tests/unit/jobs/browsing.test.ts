// Filters, chosen cells, shares, patterns and orders, through their jobs, against brute force.
import { readFileSync } from 'node:fs'
import * as b from '@engine/csp/build'
import { encodingNames } from '@engine/csp/encodings/names'
import { objectiveOf } from '@engine/csp/evaluate'
import { sharesOf } from '@engine/problems/browsing/shares'
import { loadProblem } from '@engine/problems/load-problem'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { anyClauses, cnfOf, dimacs } from '../../support/clauses'
import { anyProblem, small, solutionsOf } from '../../support/constraints'
import { ask } from '../../support/jobs'

// No form can say every constraint, so a random problem is handed over in place of its file.
const posed = vi.hoisted(() => new Map())
vi.mock('@engine/problems/constraints/load-constraints', async (original) => {
  const { loadConstraints } = await original<{ loadConstraints }>()
  return { loadConstraints: (source, ...rest) => posed.get(source.file) ?? loadConstraints(source, ...rest) }
})

const typed = (name: string, content: string) => ({ file: { name, content } })
const example = (name: string) => typed(`${name}.cwp`, readFileSync(`examples/puzzles/${name}.cwp`, 'utf8'))
const sorted = (rows) => rows.map(String).sort()
const distinct = (rows) => [...new Map(rows.map((row) => [String(row), row])).values()]
const distance = (one, other) => one.filter((value, i) => value !== other[i]).length

const anyFocus = (names: string[], value) =>
  fc.record({
    tests: fc.array(fc.record({ cell: fc.constantFrom(...names), value, isBarred: fc.boolean() }), {
      maxLength: 2,
    }),
    needsAny: fc.boolean(),
    by: fc.option(fc.subarray(names, { minLength: 1 }), { nil: undefined, freq: 2 }),
  })

/** What brute force says of a source under a focus: the rows that pass, and those as the chosen cells see them. */
function caseOf(source, names: string[], all, focus) {
  const passes = (row) => (test) => (row[names.indexOf(test.cell)] === test.value) !== test.isBarred
  const rows = all.filter((row) =>
    focus.needsAny && focus.tests.length > 0 ? focus.tests.some(passes(row)) : focus.tests.every(passes(row)),
  )
  const by: string[] = focus.by ?? names
  const seen = (row) => by.map((name) => row[names.indexOf(name)])
  return { source: { ...source, focus }, by, rows, seen, classes: distinct(rows.map(seen)) }
}

const anyCspCase = fc
  .tuple(anyProblem, fc.constantFrom(...encodingNames), fc.constantFrom('minimise', 'maximise'), fc.nat(3))
  .chain(([{ variables, rules, goal }, encoding, direction, weight]) => {
    const names = variables.map(({ name }) => name)
    const [first, ...others] = rules
    const csp = {
      variables,
      rules: [{ ...first, weight: weight || undefined }, ...others],
      // Every solution has to have an objective, which a division may not give it.
      objective: { direction, term: b.plus(variables[0], b.truth(b.compare(goal, '>', 0))) },
    }
    const source = typed('random.cwp', '')
    posed.set(source.file, { csp, encoding, names, valuesOf: (row) => [...row], describe: String })
    return anyFocus(names, small).map((focus) => ({ csp, ...caseOf(source, names, solutionsOf(csp), focus) }))
  })

const LETTERS = [...'abcde']
const anyFormula = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc.tuple(fc.constantFrom('', '!'), fc.constantFrom(...LETTERS)).map((parts) => parts.join('')),
    {
      weight: 4,
      arbitrary: fc
        .tuple(tie('formula'), fc.constantFrom('&', '|', '|', '^'), tie('formula'))
        .map((parts) => `(${parts.join(' ')})`),
    },
  ),
})).formula

const rowsOf = (width: number) =>
  Array.from({ length: 2 ** width }, (_, row) =>
    Array.from({ length: width }, (_, i) => Boolean((row >> i) & 1)),
  )

const anyBooleanCase = fc.oneof(
  fc.tuple(anyFormula, anyFocus(LETTERS, fc.boolean())).map(([formula, focus]) => {
    const source = typed('a.logic', `${LETTERS.map((name) => `${name} | !${name}\n`).join('')}${formula}`)
    const holds = new Function(...LETTERS, `return ${formula}`)
    return caseOf(
      source,
      LETTERS,
      rowsOf(5).filter((row) => holds(...row)),
      focus,
    )
  }),
  fc.tuple(anyClauses(6, 8), anyFocus([...'123456'], fc.boolean())).map(([clauses, focus]) => {
    const holds = (row) => clauses.every((clause) => clause.some((l) => row[Math.abs(l) - 1] === l > 0))
    return caseOf(typed('a.cnf', dimacs(cnfOf(6, clauses))), [...'123456'], rowsOf(6).filter(holds), focus)
  }),
)

const holds = (cases, test, numRuns = 60) => fc.assert(fc.asyncProperty(cases, test), { numRuns })

describe.each([
  ['constraints', anyCspCase],
  ['formulas and clauses', anyBooleanCase],
])('on %s', (_, anyCase) => {
  it('lists, counts and writes what passes the filters, once for each value of the chosen cells', () =>
    holds(anyCase, async ({ source, rows, seen, classes }) => {
      const listed = (await ask('enumerate', { source })).events.map(({ values }) => values)
      expect(sorted(listed.map(seen))).toEqual(sorted(classes))
      expect(sorted(rows)).toEqual(expect.arrayContaining(sorted(listed)))
      expect((await ask('count', { source })).result.count).toBe(String(classes.length))
      const written = await ask('writeAll', { source, to: 'json' })
      expect(JSON.parse(written.events.join('')).map(Object.values)).toEqual(listed)
    }))

  it('gives the exact share of each value', () =>
    holds(anyCase, async ({ source, by, classes }) => {
      const { basis, total, cells } = (await ask('shares', { source })).result.shares!
      expect([basis, total]).toEqual(['all', String(classes.length)])
      by.forEach((name, place) => {
        const { counts } = cells.find((cell) => cell.name === name)!
        const spread = counts.flatMap(({ value, count }) => Array(Number(count)).fill(value))
        expect(sorted(spread)).toEqual(sorted(classes.map((row) => row[place])))
      })
    }))

  it('takes each solution as far as can be from the nearest before it', () =>
    holds(anyCase, async ({ source, seen, classes }) => {
      const { events, result } = await ask('apart', { source, limit: 4 })
      const taken = events.map(({ values }) => seen(values))
      expect([taken.length, result.complete]).toEqual([Math.min(4, classes.length), classes.length <= 4])
      for (let next = 1; next < taken.length; next++) {
        const away = (row) => Math.min(...taken.slice(0, next).map((earlier) => distance(row, earlier)))
        expect(away(taken[next])).toBe(Math.max(...classes.map(away)))
        if (next === taken.length - 1) expect(result.distance).toBe(away(taken[next]))
      }
    }))
})

it('covers each Boolean solution by exactly one pattern', () =>
  holds(
    anyBooleanCase,
    async ({ source, classes }) => {
      const { events, result } = await ask('patterns', { source, limit: 100 })
      const covered = events.flatMap(({ marks, size }) => {
        const own = rowsOf(marks.length).filter((row) =>
          row.every((value, i) => marks[i] !== (value ? '0' : '1')),
        )
        expect(size).toBe(String(own.length))
        return own
      })
      expect([result.complete, sorted(covered)]).toEqual([true, sorted(classes)])
    },
    150,
  ))

it('finds few patterns for many solutions', async () => {
  const names = Array.from({ length: 40 }, (_, i) => `x${i}`)
  const { events } = await ask('patterns', { source: typed('a.logic', names.join(' | ')), limit: 100 })
  expect(events.length).toBe(40)
  expect(events.reduce((total, { size }) => total + BigInt(size), 0n)).toBe(2n ** 40n - 1n)
})

it('lists in order of cost, each at the best that its chosen cells allow', () =>
  holds(anyCspCase, async ({ csp, source, rows, seen, classes }) => {
    const sign = csp.objective.direction === 'maximise' ? -1 : 1
    const leastOf = (key) =>
      Math.min(
        ...rows
          .filter((row) => String(seen(row)) === String(key))
          .map((row) => sign * objectiveOf(csp, row)!),
      )
    const { events, result } = await ask('rank', { source, limit: 2000 })
    expect([result.complete, sorted(events.map(({ values }) => seen(values)))]).toEqual([
      true,
      sorted(classes),
    ])
    expect(events.map(({ objective }) => sign * objective!)).toEqual(
      classes.map(leastOf).sort((x, y) => x - y),
    )
  }))

it('counts shares by splitting where there are too many to list', async () => {
  // No two neighbours in a row of 60: those with a given cell on are a product of Fibonacci numbers.
  const clauses = Array.from({ length: 59 }, (_, i) => [-(i + 1), -(i + 2)])
  const fibonacci = [0n, 1n]
  while (fibonacci.length < 63) fibonacci.push(fibonacci.at(-1)! + fibonacci.at(-2)!)
  const { shares } = (await ask('shares', { source: typed('a.cnf', dimacs(cnfOf(60, clauses))) })).result
  expect(shares).toMatchObject({ basis: 'all', total: String(fibonacci[62]) })
  expect(shares!.cells.map(({ counts }) => counts[1].count)).toEqual(
    Array.from({ length: 60 }, (_, i) => String(fibonacci[i + 1] * fibonacci[60 - i])),
  )
})

it('says when shares are only of draws', async () => {
  const problem = await loadProblem(example('eight-queens'), { warn() {}, shouldStop: () => false })
  expect(sharesOf(problem, () => false, -1)).toMatchObject({ basis: 'guesses', total: '100' })
})

it('does not let a symmetry multiply a filtered count', async () => {
  const source = typed('triangle.col', 'p edge 3 3\ne 1 2\ne 2 3\ne 3 1\n')
  const [{ name, values }] = (await ask('cells', { source: { ...source, colours: 3 } })).result.cells
  const focus = { tests: [{ cell: name, value: values![1] }] }
  expect((await ask('count', { source: { ...source, focus } })).result.count).toBe('2')
})

it('refuses a filter on a value that has been renamed', async () => {
  const source = { ...example('ward-roster'), focus: { tests: [{ cell: 'Bo 2027-01-04', value: 'Dawn' }] } }
  await expect(ask('count', { source })).rejects.toThrow('there is no "Dawn" any more; remove its filter')
})

it('refuses a filter on a cell that has gone', async () => {
  const source = { ...example('eight-queens'), focus: { tests: [{ cell: 'row9', value: 1 }] } }
  await expect(ask('count', { source })).rejects.toThrow('there is no "row9" any more; remove its filter')
})
