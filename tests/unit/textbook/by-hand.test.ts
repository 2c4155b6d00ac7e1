import { evaluate } from '@engine/formula/evaluate'
import { namesIn } from '@engine/formula/formula'
import { parseLogic } from '@engine/formula/parse'
import { printFormula } from '@engine/formula/print'
import { plainClauses } from '@engine/textbook/plain-clauses'
import { rowsWhere, tableColumns } from '@engine/textbook/truth-table'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ask } from '../../support/jobs'
import { anyFormula } from '../formula/arbitrary'

const sourceOf = (content: string) => ({ file: { name: 'a.logic', content } })

test('the true rows and the plain clauses agree with evaluating each row', () =>
  fc.assert(
    fc.property(anyFormula, (formula) => {
      const names = namesIn(formula)
      const rows = Array.from({ length: 2 ** names.length }, (_, row) => row)
      const bit = (row: number, place: number) => ((row >> (names.length - 1 - place)) & 1) === 1
      const expected = rows.filter((row) => evaluate(formula, (name) => bit(row, names.indexOf(name))))
      expect(rowsWhere(formula, names)).toEqual(expected)
      const cnf = plainClauses(names, [{ formula }], 1000)
      fc.pre(cnf !== undefined)
      expect(cnf.variableCount).toBe(names.length)
      const clauses = Array.from(cnf.clauses(), (clause) => [...clause])
      const holds = (row: number) =>
        clauses.every((clause) => clause.some((literal) => bit(row, Math.abs(literal) - 1) === literal > 0))
      expect(rows.filter(holds)).toEqual(expected)
    }),
  ))

test('a table has each subformula once, after its operands', () => {
  const { steps, results } = tableColumns(parseLogic('!p | q\n!(!p | q) -> r\n|= !p'))
  expect(steps.map(({ formula, role }) => [printFormula(formula), role])).toEqual([
    ['¬p', undefined],
    ['¬p ∨ q', 'line 1'],
    ['¬(¬p ∨ q)', undefined],
    ['¬(¬p ∨ q) → r', 'line 2'],
  ])
  expect(results.map(({ role }) => role)).toEqual(['all lines', 'goal'])
})

test.each([
  ['two-sat', 'p <-> q\nq <-> !p', 'unsat'],
  ['two-sat', 'a & b | a & c | b & c', 'sat'],
  ['horn', 'p & q -> r & s\n!(!p | !q)\n|= s', 'unsat'],
  ['horn', 'p | q -> r\nq', 'sat'],
])('%s takes %j by its plain clauses', async (algorithm, text, status) =>
  expect((await ask('trace', { source: sourceOf(text), algorithm })).result.status).toBe(status),
)

test("a refusal names a clause in the user's own names", () =>
  expect(ask('trace', { source: sourceOf('p & q | r | s'), algorithm: 'two-sat' })).rejects.toThrow(
    'p ∨ r ∨ s has more',
  ))

test.each([
  ['(p | q) & r\n!s | t', []],
  ['p -> q', ['!p | q']],
  ['!(p | q) | r', ['(!p & !q) | r', '(!p | r) & (!q | r)']],
])('%j shows only the rewritings that change it', async (text, expected) => {
  const { result } = await ask('transform', { source: sourceOf(text), notation: 'ascii' })
  expect(result.find(({ title }) => title === 'CNF by rewriting').steps.map(({ text }) => text)).toEqual(
    expected,
  )
})
