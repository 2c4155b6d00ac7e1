import { readingsOf } from '@engine/formats/proof-reader'
import { checkDrat, checkLrat } from '@engine/sat/checker/check'
import { ComponentCounter } from '@engine/sat/counting/component-counter'
import { shrinkCore } from '@engine/sat/cores'
import { Counter, countModels } from '@engine/sat/counting/count'
import { splitIntoCubes } from '@engine/sat/counting/cubes'
import { enumerate } from '@engine/sat/enumerate'
import { DratWriter } from '@engine/sat/proof'
import { newChannel, receiveFrom, sendTo } from '@engine/sat/sharing'
import { solveOnce } from '@engine/sat/solve-once'
import { Solver } from '@engine/sat/solver'
import { pigeonhole, randomClauses } from '@engine/textbook/generators'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { anyClauses, anyLiteral, bruteForce, cnfOf, queens } from '../../support/clauses'

const N = 9
const never = () => false
const runs = (numRuns: number) => ({ numRuns: numRuns * Number(process.env.LONG_RUN ?? 1) })
const techniques = fc.record({
  reduceInterval: fc.constantFrom(1, 10, 1000),
  vivify: fc.boolean(),
  walk: fc.boolean(),
  shrink: fc.boolean(),
  bumpReasons: fc.boolean(),
  factor: fc.boolean(),
  plainConflicts: fc.constantFrom(0, 5, Infinity),
})
const someVariables = fc.subarray(Array.from({ length: N }, (_, i) => i + 1))
const maskOf = (variables: number[]) => variables.reduce((mask, v) => mask | (1 << (v - 1)), 0)
const check = (cnf, content, name = 'proof') => {
  const [{ format, steps }] = readingsOf({ name, content }, cnf)
  return (format === 'lrat' ? checkLrat : checkDrat)(cnf, steps, never).status
}

function expectBackedAnswer(cnf, options) {
  const pieces: Uint8Array[] = []
  const proof = new DratWriter((piece) => pieces.push(piece))
  const { status, model } = solveOnce(cnf, { ...options, proof })
  proof.flush()
  if (model) expect(cnf.firstFalseClause(model)).toBeUndefined()
  expect(check(cnf, Buffer.concat(pieces))).toBe(status === 'sat' ? 'rejected' : 'verified')
}

/** Seven pigeons in six holes, with a few of the clauses missing and a few random ones more. */
const anyMatching = fc
  .tuple(fc.array(fc.nat(132), { maxLength: 2 }), anyClauses(42, 3))
  .map(([missing, more]) => {
    const kept = [...pigeonhole(6).clauses()].filter((_, i) => !missing.includes(i))
    return cnfOf(42, [...kept.map((clause) => [...clause]), ...more])
  })

describe('the solver', () => {
  it('agrees with brute force through added clauses and assumptions, and its cores are minimal', () => {
    const call = fc.tuple(anyClauses(N, 8), fc.array(anyLiteral(N), { maxLength: 5 }))
    const property = fc.property(
      fc.array(call, { minLength: 1, maxLength: 6 }),
      techniques,
      (calls, options) => {
        const solver = new Solver(options).addCnf(cnfOf(N, []))
        const clauses: number[][] = []
        const modelsUnder = (literals: number[]) => bruteForce(N, [...clauses, ...literals.map((l) => [l])])
        for (const [more, assumptions] of calls) {
          clauses.push(...more)
          more.forEach((clause) => solver.addClause(clause))
          const status = solver.solve(assumptions)
          expect(status).toBe(modelsUnder(assumptions).length > 0 ? 'sat' : 'unsat')
          if (status === 'sat') {
            expect(modelsUnder(assumptions)).toContain(
              solver.model().reduceRight((row, bit) => 2 * row + bit, 0) / 2 || 0,
            )
            continue
          }
          const { core } = shrinkCore(solver, solver.core())
          expect(modelsUnder(core)).toEqual([])
          for (const dropped of core) expect(modelsUnder(core.filter((l) => l !== dropped))).not.toEqual([])
        }
      },
    )
    fc.assert(property, runs(200))
  })

  it('agrees with brute force on the clauses that it is confined to, and forgets none of the others', () => {
    const call = fc.tuple(someVariables, fc.array(anyLiteral(N), { maxLength: 3 }), anyClauses(N, 3))
    const all = Array.from({ length: N }, (_, i) => i + 1)
    const property = fc.property(anyClauses(N, 20), fc.array(call, { maxLength: 6 }), (first, calls) => {
      const clauses = [...first]
      const solver = new Solver().addCnf(cnfOf(N, clauses))
      for (const [variables, literals, more] of calls) {
        const isInside = (literal: number) => variables.includes(Math.abs(literal))
        const units = literals.filter(isInside).map((literal) => [literal])
        const inside = [...clauses.filter((clause) => clause.every(isInside)), ...units]
        solver.confineTo(Int32Array.from(variables))
        if (solver.solve(units.flat()) === 'sat')
          expect(cnfOf(N, inside).firstFalseClause(solver.model())).toBeUndefined()
        else expect(bruteForce(N, [...clauses, ...units])).toEqual([])

        solver.confineTo(Int32Array.from(all))
        const status = solver.solve()
        expect(status).toBe(bruteForce(N, clauses).length > 0 ? 'sat' : 'unsat')
        if (status === 'sat') expect(cnfOf(N, clauses).firstFalseClause(solver.model())).toBeUndefined()
        clauses.push(...more)
        more.forEach((clause) => solver.addClause(clause))
      }
    })
    fc.assert(property, runs(200))
  })

  it('backs every answer with a model or a checked proof, whichever techniques are on', () => {
    const property = fc.property(
      fc.nat(),
      fc.integer({ min: 20, max: 90 }),
      techniques,
      (seed, size, options) => {
        const cnf = randomClauses({ variables: size, clauses: Math.round(4.3 * size), width: 3, seed })
        expectBackedAnswer(cnf, options)
      },
    )
    fc.assert(property, runs(120))
  })

  it('keeps the answer through variable elimination', () => {
    const property = fc.property(anyClauses(N), (clauses) => {
      const cnf = cnfOf(N, clauses)
      const { model } = solveOnce(cnf, { plainConflicts: 0 })
      expect(model !== undefined).toBe(bruteForce(N, clauses).length > 0)
      if (model) expect(cnf.firstFalseClause(model)).toBeUndefined()
    })
    fc.assert(property, runs(300))
  })

  it('keeps every assignment to the frozen variables through simplifying, and extends each to a model', () => {
    const property = fc.property(
      anyClauses(N, 24),
      someVariables,
      fc.boolean(),
      (clauses, frozen, factor) => {
        const cnf = cnfOf(N, clauses)
        const solver = new Solver().addCnf(cnf)
        solver.simplify({ frozen, factor, growths: [0, 4] })
        const found = Array.from(enumerate(solver, frozen), (model) => {
          expect(cnf.firstFalseClause(model)).toBeUndefined()
          return maskOf(frozen.filter((v) => model[v]))
        })
        expect(found.sort()).toEqual(
          [...new Set(bruteForce(N, clauses).map((row) => row & maskOf(frozen)))].sort(),
        )
      },
    )
    fc.assert(property, runs(300))
  })

  it('backs every answer when it factors "at most one" constraints', () => {
    const property = fc.property(anyMatching, techniques, (cnf, options) =>
      expectBackedAnswer(cnf, { ...options, factor: true, plainConflicts: 0 }),
    )
    fc.assert(property, runs(60))
  })

  it('refutes ten pigeons in nine holes far sooner by factoring', () => {
    const [factored, plain] = [true, false].map((factor) =>
      solveOnce(pigeonhole(9), { factor, maxConflicts: 30_000 }),
    )
    expect([factored.status, plain.status]).toEqual(['unsat', 'unknown'])
  })

  it('reaches the same verdict with the clauses that another solver has learned', () => {
    const property = fc.property(anyMatching, techniques, (cnf, options) => {
      const channel = newChannel()
      const first = solveOnce(cnf, { ...options, onLearned: sendTo(channel) })
      const second = solveOnce(cnf, { ...options, arrivals: receiveFrom(channel) })
      expect(second.status).toBe(first.status)
      if (second.model) expect(cnf.firstFalseClause(second.model)).toBeUndefined()
    })
    fc.assert(property, runs(40))
  })

  it('finds a model of large random clauses by local search, where clause learning alone does not', () => {
    const cnf = randomClauses({ variables: 1000, clauses: 4050, width: 3, seed: 1 })
    const [walking, plain] = [true, false].map((walk) => new Solver({ walk }).addCnf(cnf))
    expect([walking.solve([], 20_000), plain.solve([], 20_000)]).toEqual(['sat', 'unknown'])
    expect(cnf.firstFalseClause(walking.model())).toBeUndefined()
  })

  it('is undecided when stopped', () => {
    let asked = 0
    expect(solveOnce(pigeonhole(20), { shouldStop: () => ++asked > 3 }).status).toBe('unknown')
  })
})

describe('listing and counting', () => {
  it('find each assignment to the projection once', () => {
    const property = fc.property(
      anyClauses(N, 18),
      someVariables,
      techniques,
      (clauses, projection, options) => {
        const expected = [...new Set(bruteForce(N, clauses).map((row) => row & maskOf(projection)))].sort()
        const cnf = cnfOf(N, clauses)
        const models = enumerate(new Solver(options).addCnf(cnf), projection)
        expect(Array.from(models, (model) => maskOf(projection.filter((v) => model[v]))).sort()).toEqual(
          expected,
        )
        expect(new ComponentCounter(cnf, projection, never).count()).toBe(BigInt(expected.length))
      },
    )
    fc.assert(property, runs(400))
  })

  it('find each of them in exactly one cube', () => {
    const property = fc.property(
      anyClauses(N, 18),
      someVariables,
      fc.nat(12),
      (clauses, projection, most) => {
        const expected = [...new Set(bruteForce(N, clauses).map((row) => row & maskOf(projection)))].sort()
        const cnf = cnfOf(N, clauses)
        const [solver, counter] = [new Solver().addCnf(cnf), new ComponentCounter(cnf, projection, never)]
        const found = splitIntoCubes(counter, most, never).flatMap((cube) => {
          const rows = Array.from(enumerate(solver, projection, cube), (model) =>
            maskOf(projection.filter((v) => model[v])),
          )
          expect(counter.count(cube)).toBe(BigInt(rows.length))
          return rows
        })
        expect(found.sort()).toEqual(expected)
      },
    )
    fc.assert(property, runs(300))
  })

  it('agree with each other on clauses that take search', () => {
    const property = fc.property(fc.nat(), techniques, (seed, options) => {
      const cnf = randomClauses({ variables: 50, clauses: 190, width: 3, seed })
      const projection = Array.from({ length: 35 }, (_, i) => i + 1)
      const listed = [...enumerate(new Solver(options).addCnf(cnf), projection)].length
      expect(new ComponentCounter(cnf, projection, never).count()).toBe(BigInt(listed))
      const counter = new Counter(cnf, projection, never)
      expect(counter.count(splitIntoCubes(counter.splitter, 16, never)).count).toBe(BigInt(listed))
    })
    fc.assert(property, runs(40))
  })

  it.each([
    [6, 4],
    [8, 92],
    [9, 352],
  ])('find that %i queens have %i placements', (size, placements) => {
    const cnf = queens(size)
    const squares = Array.from({ length: cnf.variableCount }, (_, i) => i + 1)
    const listed = Array.from(enumerate(new Solver().addCnf(cnf), squares), String)
    expect([listed.length, new Set(listed).size]).toEqual([placements, placements])
    expect(new ComponentCounter(cnf, squares, never).count()).toBe(BigInt(placements))
  })

  it('count one clause over 70 variables without listing', () => {
    const variables = Array.from({ length: 70 }, (_, i) => i + 1)
    expect(countModels(cnfOf(70, [variables]), variables, never).count).toBe(2n ** 70n - 1n)
  })
})

describe('the proof checker', () => {
  const allFour = cnfOf(2, [
    [1, 2],
    [1, -2],
    [-1, 2],
    [-1, -2],
  ])

  it.each([
    ['DRAT text', '1 0\n0\n', 'verified'],
    ['DRAT with a new variable', '3 0\n1 0\n0\n', 'verified'],
    ['binary DRAT', Uint8Array.of(97, 2, 0, 97, 0), 'verified'],
    ['a proof that uses a deleted clause', 'd 2 1 0\n1 0\n0\n', 'rejected'],
    ['a bare empty clause', '0\n', 'rejected'],
    ['LRAT', '5 1 0 1 2 0\n5 d 1 2 0\n6 0 5 3 4 0\n', 'verified'],
    ['LRAT with a wrong hint', '5 1 0 1 3 0\n6 0 5 3 4 0\n', 'rejected'],
  ])('judges %s', (_, proof, status) => expect(check(allFour, proof)).toBe(status))

  it('accepts no proof against clauses that have a model', () => {
    const property = fc.property(anyClauses(4, 8), anyClauses(5, 8, 2), (clauses, lemmas) => {
      fc.pre(bruteForce(4, clauses).length > 0)
      const proof = [...lemmas, []].map((lemma) => [...lemma, 0].join(' ')).join('\n')
      expect(check(cnfOf(4, clauses), proof)).toBe('rejected')
    })
    fc.assert(property, runs(500))
  })
})
