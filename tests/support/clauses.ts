import { Cnf } from '@engine/cnf/cnf'
import fc from 'fast-check'

export function cnfOf(variables: number, clauses: readonly (readonly number[])[]) {
  const cnf = new Cnf()
  cnf.variableCount = variables
  for (const clause of clauses) cnf.addClause(clause)
  return cnf
}

export const anyLiteral = (variables: number) =>
  fc.tuple(fc.integer({ min: 1, max: variables }), fc.boolean()).map(([v, sign]) => (sign ? v : -v))

export const anyClauses = (variables: number, maxLength = 4 * variables, maxWidth = 4) =>
  fc.array(fc.array(anyLiteral(variables), { minLength: 1, maxLength: maxWidth }), { maxLength, size: 'max' })

/** Every model, as a number whose bit v - 1 is the value of variable v. */
export function bruteForce(variables: number, clauses: readonly (readonly number[])[]) {
  const holds = (row: number, literal: number) =>
    ((row >> (Math.abs(literal) - 1)) & 1) === Number(literal > 0)
  return Array.from({ length: 2 ** variables }, (_, row) => row).filter((row) =>
    clauses.every((clause) => clause.some((literal) => holds(row, literal))),
  )
}
