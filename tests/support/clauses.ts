import { Cnf } from '@engine/cnf/cnf'
import { writeDimacs } from '@engine/formats/dimacs-writer'
import fc from 'fast-check'

export function cnfOf(variables: number, clauses: readonly (readonly number[])[]) {
  const cnf = new Cnf()
  cnf.variableCount = variables
  for (const clause of clauses) cnf.addClause(clause)
  return cnf
}

export const dimacs = (cnf: Cnf) => [...writeDimacs(cnf)].join('')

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

/** A queen in each row, and a clause for each pair of squares that attack each other. */
export function queens(size: number) {
  const squares = Array.from({ length: size * size }, (_, i) => ({
    row: Math.floor(i / size),
    column: i % size,
    literal: i + 1,
  }))
  const cnf = cnfOf(squares.length, [])
  for (let row = 0; row < size; row++)
    cnf.addClause(squares.filter((square) => square.row === row).map(({ literal }) => literal))
  for (const a of squares) {
    for (const b of squares.slice(a.literal)) {
      if (a.row === b.row || a.column === b.column || b.row - a.row === Math.abs(b.column - a.column))
        cnf.addClause([-a.literal, -b.literal])
    }
  }
  return cnf
}
