import type { Cnf } from '@engine/cnf/cnf'
import { readingsOf } from '@engine/formats/proof-reader'
import { checkDrat } from '@engine/sat/checker/check'
import { enumerate } from '@engine/sat/enumerate'
import { DratWriter } from '@engine/sat/proof'
import { solveOnce } from '@engine/sat/solve-once'
import { Solver } from '@engine/sat/solver'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { anyClauses, bruteForce, cnfOf } from '../../support/clauses'

const runs = (numRuns: number) => ({ numRuns: numRuns * Number(process.env.LONG_RUN ?? 1) })
const upTo = (count: number) => Array.from({ length: count }, (_, i) => i + 1)

const same = (a: number, b: number, ...unless: number[]) => [
  [a, -b, ...unless],
  [-a, b, ...unless],
]
const and = (out: number, ...inputs: number[]) => [
  [out, ...inputs.map((input) => -input)],
  ...inputs.map((input) => [-out, input]),
]
const GATES = {
  buffer: (out: number, [a]: number[]) => same(out, a),
  and2: (out: number, [a, b]: number[]) => and(out, a, b),
  and3: (out: number, inputs: number[]) => and(out, ...inputs),
  xor: (out: number, [a, b]: number[]) => [...same(out, b, a), ...same(out, -b, -a)],
  mux: (out: number, [a, b, c]: number[]) => [...same(out, b, -a), ...same(out, c, a)],
}
const anyGate = fc.record({
  kind: fc.constantFrom(...(Object.keys(GATES) as (keyof typeof GATES)[])),
  picks: fc.array(fc.tuple(fc.nat(), fc.boolean()), { minLength: 3, maxLength: 3 }),
  isTwinNegated: fc.boolean(),
})

/**
 * Two copies of a circuit on the same inputs. `twins` has each signal's literal in both. In a chain, a gate
 * reads the one before and two inputs, so that it never reads the same signal twice.
 */
const anyTwins = (inputs: number, gates: number, isChain = false) =>
  fc.array(anyGate, { minLength: gates, maxLength: gates }).map((list) => {
    const twins = upTo(inputs).map((input) => [input, input])
    const clauses: number[][] = []
    let variables = inputs
    for (const { kind, picks, isTwinNegated } of list) {
      const outputs = [++variables, isTwinNegated ? -++variables : ++variables]
      const indices = picks.map(([pick], i) =>
        isChain ? (picks[0][0] + i) % (inputs - 1) : pick % twins.length,
      )
      if (isChain) indices[0] = twins.length - 1
      const signals = indices.map((index) => twins[index])
      outputs.forEach((output, copy) => {
        const read = signals.map((signal, i) => (picks[i][1] ? signal[copy] : -signal[copy]))
        clauses.push(...GATES[kind](output, read))
      })
      twins.push(outputs)
    }
    return { variables, clauses, twins }
  })

/** Gives the solver's status, and what the checker says of its proof. */
function withProof(cnf: Cnf, solve: (proof: DratWriter) => string) {
  const pieces: Uint8Array[] = []
  const proof = new DratWriter((piece) => pieces.push(piece))
  const status = solve(proof)
  proof.flush()
  const [{ steps }] = readingsOf({ name: 'proof', content: Buffer.concat(pieces) }, cnf)
  return [status, checkDrat(cnf, steps, () => false).status]
}

describe('merging equivalent variables', () => {
  it('keeps every assignment to the frozen variables, and extends each to a model', () => {
    const property = fc.property(
      anyTwins(3, 3),
      anyClauses(9, 5, 3),
      fc.subarray(upTo(9)),
      fc.constantFrom([], [0]),
      fc.nat(60),
      (circuit, more, frozen, growths, dropped) => {
        // With a clause missing, what looks like a gate is none.
        const clauses = [...circuit.clauses.filter((_, i) => i !== dropped), ...more]
        const cnf = cnfOf(9, clauses)
        const solver = new Solver().addCnf(cnf)
        solver.simplify({ frozen, merge: true, growths })
        const found = Array.from(enumerate(solver, frozen), (model) => {
          expect(cnf.firstFalseClause(model)).toBeUndefined()
          return frozen.map((variable) => model[variable]).join('')
        })
        const expected = bruteForce(9, clauses).map((row) => frozen.map((v) => (row >> (v - 1)) & 1).join(''))
        expect(found.sort()).toEqual([...new Set(expected)].sort())
        for (const variable of frozen) expect(() => solver.solve([variable])).not.toThrow()
      },
    )
    fc.assert(property, runs(300))
  })

  it('backs every answer with a model or a checked proof', () => {
    const property = fc.property(anyTwins(6, 20), anyClauses(46, 12, 2), ({ variables, clauses }, more) => {
      const cnf = cnfOf(variables, [...clauses, ...more])
      const [status, verdict] = withProof(cnf, (proof) => {
        const { model, status } = solveOnce(cnf, { plainConflicts: 0, proof })
        if (model) expect(cnf.firstFalseClause(model)).toBeUndefined()
        return status
      })
      expect(verdict).toBe(status === 'sat' ? 'rejected' : 'verified')
    })
    fc.assert(property, runs(200))
  })

  it('proves without search that two copies of a circuit never differ', () => {
    const property = fc.property(anyTwins(8, 30, true), ({ variables, clauses, twins }) => {
      const differences = twins.slice(8).map(([a, b], i) => ({ a, b, differs: variables + 1 + i }))
      const cnf = cnfOf(variables + differences.length, [
        ...clauses.toReversed(),
        ...differences.flatMap(({ a, b, differs }) => same(a, -b, -differs)),
        differences.map(({ differs }) => differs),
      ])
      const outcome = withProof(cnf, (proof) => {
        const solver = new Solver({ proof }).addCnf(cnf)
        solver.simplify({ merge: true, growths: [] })
        return solver.solve([], 0)
      })
      expect(outcome).toEqual(['unsat', 'verified'])
    })
    fc.assert(property, runs(60))
  })

  it('does not copy a long clause for each of its variables', () => {
    const wide = upTo(1000)
    // Each has an equal that is in more clauses, and so would be the one to stay.
    const equals = wide.flatMap((v) => [...same(v, 1000 + v), [1000 + v, 2001], [1000 + v, 2002]])
    let written = 0
    const proof = { add: (_, from: number, to: number) => (written += to - from), remove() {} }
    const solver = new Solver({ proof }).addCnf(cnfOf(2002, [wide, ...equals]))
    solver.simplify({ merge: true, growths: [] })
    expect(written).toBeGreaterThan(1000)
    expect(written).toBeLessThan(20_000)
  })

  it('merges a cycle of implications too long for recursion', () => {
    const length = 20_000
    const cycle = upTo(length).map((variable) => [-variable, (variable % length) + 1])
    const solver = new Solver().addCnf(cnfOf(length, cycle))
    solver.simplify({ frozen: [7], merge: true, growths: [] })
    expect(solver.solve([7])).toBe('sat')
    expect(solver.statistics.decisions).toBe(0)
    expect(solver.model().indexOf(0, 1)).toBe(-1)
    expect(() => solver.solve([8])).toThrow('simplified away')
  })
})
