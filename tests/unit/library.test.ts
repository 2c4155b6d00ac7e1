import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  Cnf,
  countModels,
  csp,
  CspEncoder,
  domainOf,
  enumerate,
  InputError,
  optimise,
  parseLogic,
  range,
  readDimacs,
  Solver,
  toClauses,
  writeDimacs,
} from '@engine/index'
import { ComponentCounter } from '@engine/sat/counting/component-counter'
import { anyClauses, anyLiteral, bruteForce, cnfOf } from '../support/clauses'

const upTo = (count: number) => Array.from({ length: count }, (_, i) => i + 1)
const rule = { id: 'r', label: 'The rule' }

function solverOf(...clauses: number[][]) {
  const solver = new Solver()
  for (const clause of clauses) solver.addClause(clause)
  return solver
}

function expectRefusal(call: () => unknown, message: RegExp) {
  expect(call).toThrow(InputError)
  expect(call).toThrow(message)
}

describe('clauses', () => {
  it('need no variables to be made first', () => {
    const solver = solverOf([1, 2])
    expect([solver.solve(), solver.solve([-1]), solver.valueOf(2)]).toEqual(['sat', 'sat', 1])
    expect([solver.solve([7]), solver.newVariable()]).toEqual(['sat', 8])
    const cnf = new Cnf()
    cnf.addClause([1, -3])
    expect([[...writeDimacs(cnf)].join(''), countModels(cnf).count]).toEqual(['p cnf 3 1\n1 -3 0\n', 6n])
  })

  it('agree with brute force as they name new variables between searches', () => {
    const round = fc.tuple(anyClauses(8, 8), fc.array(anyLiteral(8), { maxLength: 3 }))
    const property = fc.property(fc.array(round, { maxLength: 4 }), (rounds) => {
      const solver = new Solver()
      const all: number[][] = []
      for (const [clauses, assumptions] of rounds) {
        for (const clause of clauses) solver.addClause(clause)
        all.push(...clauses)
        const models = bruteForce(8, [...all, ...assumptions.map((literal) => [literal])])
        expect(solver.solve(assumptions)).toBe(models.length > 0 ? 'sat' : 'unsat')
      }
    })
    fc.assert(property)
  })

  it.each([
    [[1, 2, 0], /0 is not a literal/],
    [[1.5], /1.5 is not a literal/],
    [[NaN], /NaN is not a literal/],
    [['1'], /"1" is not a literal/],
    [[1n], /1n is not a literal/],
    [[[1, 2]], /an array is not a literal/],
    [[2 ** 32 + 1], /above the limit/],
    [1, /must be an array, not 1/],
    ['1 2', /must be an array/],
    [new Set([1]), /must be an array/],
  ])('refuse %o and stay as they were', (literals, message) => {
    const [solver, cnf] = [solverOf([1, 2]), cnfOf(2, [[1, 2]])]
    expectRefusal(() => solver.addClause(literals), message)
    expectRefusal(() => solver.solve(literals), message)
    expectRefusal(() => cnf.addClause(literals), message)
    expectRefusal(() => enumerate(solver, [1], literals), message)
    expect([[...enumerate(solver)].length, countModels(cnf).count]).toEqual([3, 3n])
  })

  it('give a model or a core only when there is one', () => {
    const solver = solverOf([1, 2])
    expectRefusal(() => solver.model(), /after solve gives "sat"/)
    solver.solve([-1, -2])
    expectRefusal(() => solver.model(), /after solve gives "sat"/)
    expect(solver.core().sort()).toEqual([-1, -2])
    solver.solve()
    expectRefusal(() => solver.core(), /after solve gives "unsat"/)
    solver.addClause([3])
    expectRefusal(() => solver.model(), /after solve gives "sat"/)
    expectRefusal(() => solver.valueOf(0), /0 is not a literal/)
  })

  it('cannot name a variable that has been simplified away', () => {
    const solver = solverOf([1, 2], [-2, 3])
    solver.simplify({ frozen: [1, 3] })
    expectRefusal(() => solver.addClause([2]), /simplified away/)
    expectRefusal(() => solver.addCnf(cnfOf(2, [[2]])), /simplified away/)
    expect(solver.solve([-1, -3])).toBe('unsat')
  })
})

describe('listing and counting', () => {
  it('give each model an array of its own', () => {
    expect([...enumerate(solverOf([1, 2]), [1, 2])].map(String).sort()).toEqual(['0,0,1', '0,1,0', '0,1,1'])
  })

  it('keep to a cube that repeats itself', () => {
    expect([...enumerate(solverOf([1, 2]), [1, 2, 2], [1, 1, 1, 1, 1])]).toHaveLength(2)
  })

  it('refuse a projection that is none', () => {
    const cnf = cnfOf(2, [[1, 2]])
    expectRefusal(() => countModels(cnf, [3]), /names variable 3, but the clauses have 2/)
    expectRefusal(() => countModels(cnf, [-1]), /negated/)
    expectRefusal(() => enumerate(new Solver().addCnf(cnf), [0]), /0 is not a literal/)
    expectRefusal(() => countModels([[1, 2]]), /expected a Cnf/)
    expectRefusal(() => enumerate(cnf), /expected a Solver/)
  })

  it('refuse to go on once the solver has been used for something else', () => {
    const solver = solverOf([1, 2])
    function listAndDisturb() {
      for (const model of enumerate(solver)) solver.addClause([model[1] ? -1 : 1, 2])
    }
    expectRefusal(listAndDisturb, /start a new listing/)
  })

  it.each([3000, 50_000])('count one clause of %i literals', (size) => {
    expect(countModels(cnfOf(size, [upTo(size)])).count).toBe(2n ** BigInt(size) - 1n)
  })

  it('count along a path of thousands of decisions', () => {
    const all = upTo(3000)
    const notAllEqual = cnfOf(all.length, [all, all.map((variable) => -variable)])
    expect(new ComponentCounter(notAllEqual, all, () => false).count()).toBe(2n ** 3000n - 2n)
  })
})

describe('texts', () => {
  it('are read with any line ends', () => {
    expect(parseLogic('# note\rp\r\nq').statements.map(({ line }) => line)).toEqual([2, 3])
  })

  it('are refused where they would become other clauses', () => {
    const { names, statements } = parseLogic('p -> q\n|= q')
    expectRefusal(() => toClauses(names, statements), /a goal would be taken as a fact/)
    expectRefusal(() => toClauses(['p'], [statements[0]]), /"q" is not among the names/)
    expectRefusal(() => toClauses(['p', 'q', 'p'], [statements[0]]), /twice/)
    expectRefusal(() => toClauses(names, [statements[0].formula]), /expected \{ formula/)
    expectRefusal(() => readDimacs('p cnf 0 0'), /expected \{ name, content/)
    expectRefusal(() => parseLogic(new Uint8Array(1)), /expected a text/)
    expect(countModels(toClauses(names, [statements[0]])).count).toBe(3n)
  })

  it('may be nested as deeply as the parser allows', () => {
    const { names, statements } = parseLogic(`${'!('.repeat(9000)}p${')'.repeat(9000)}`)
    expect(countModels(toClauses(names, statements)).count).toBe(1n)
  })
})

describe('a constraint problem', () => {
  function countOf(variables: number, constraintOn: (booleans) => unknown) {
    const problem = new csp.CspBuilder()
    problem.require(rule, constraintOn(upTo(variables).map((i) => problem.boolean(`b${i}`))))
    const encoder = new CspEncoder(problem).requireRules()
    return countModels(encoder.cnf, encoder.finish()).count
  }
  const repeated = (booleans) => upTo(6001).map((i) => booleans[i % booleans.length])

  it('may be a chain of thousands of sums or junctions', () => {
    // The variables come 2000, 2001 and 2000 times.
    expect(countOf(3, (b) => csp.compare(repeated(b).reduce(csp.plus), '=', 4001))).toBe(2n)
    const alternating = (b) => repeated(b).reduce((rest, next) => csp.minus(next, rest))
    expect(countOf(3, (b) => csp.compare(alternating(b), '=', b[1]))).toBe(8n)
    const chain = (join) => (b) => repeated(b.map(csp.holds)).reduce((rest, next) => join([rest, next]))
    expect([csp.and, csp.or, csp.xor].map((join) => countOf(3, chain(join)))).toEqual([1n, 7n, 4n])
  })

  it.each([
    [(b) => repeated(b.map(csp.holds)).reduce(csp.iff), /nested more than the limit of 1,000/],
    [([a, b]) => csp.compare(a, '==', b), /The rule: "==" is not one of =, !=/],
    [([a]) => csp.compare(a, '<', 0.5), /whole number/],
    [([a]) => csp.compare(a, '<', undefined), /expected a term, not undefined/],
    [([a]) => a, /holds/],
    [([a, b]) => csp.or([a, b]), /holds/],
    [([a, b]) => csp.allDifferent(a, b), /whole number|must be an array/],
    [([a, b]) => csp.holds(csp.sum([a, b], [1])), /one weight for each term/],
    [([a, b]) => csp.allowed([a, b], [[1]]), /one value for each term/],
    [([a]) => csp.member(a, [0, 1]), /range\(low, high\)/],
    [([a]) => csp.count([csp.holds(a)], { exactly: 1 }), /\{ min, max \}/],
    [([a]) => csp.count([csp.holds(a)], 1), /\{ min, max \}/],
    [() => csp.holds(csp.max([])), /at least one term/],
    [() => csp.holds(new csp.CspBuilder().boolean('z')), /z belongs to another problem/],
  ])('refuses bad rule %#', (constraintOn, message) => expectRefusal(() => countOf(2, constraintOn), message))

  it('refuses a domain, an encoding or an objective that is none', () => {
    expectRefusal(() => range(5), /not undefined/)
    expectRefusal(() => domainOf(['red']), /not "red"/)
    const problem = new csp.CspBuilder()
    const x = problem.integer('x', range(1, 5))
    expectRefusal(() => new CspEncoder(problem, 'unary'), /"unary" is not one of/)
    problem.objective = { direction: 'maximize', term: x }
    expectRefusal(() => optimise(problem), /"maximize" is not one of minimise, maximise/)
    problem.objective = { direction: 'maximise', term: x }
    expect(optimise(problem)).toMatchObject({ status: 'optimal', best: [5] })
    problem.integer('y', [1, 2, 3])
    expectRefusal(() => optimise(problem), /y: a domain comes from/)
  })
})
