import type { Cnf } from '../cnf/cnf'

const PIECE_LENGTH = 16_384

/** DIMACS text in pieces of whole lines. The variables' meanings come first, as comments. */
export function* writeDimacs(cnf: Cnf): Generator<string> {
  let piece = ''
  for (const line of dimacsLines(cnf)) {
    piece += `${line}\n`
    if (piece.length >= PIECE_LENGTH) {
      yield piece
      piece = ''
    }
  }
  if (piece) yield piece
}

function dimacsClause(literals: Int32Array): string {
  return literals.length > 0 ? `${literals.join(' ')} 0` : '0'
}

function* dimacsLines(cnf: Cnf): Generator<string> {
  for (let variable = 1; variable <= cnf.variableCount; variable++) {
    // A line break in a name would end the comment, and the rest would be read as a clause.
    const meaning = cnf.meaningOf(variable)?.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
    if (meaning !== undefined) yield `c ${variable} ${meaning}`
  }
  yield `p cnf ${cnf.variableCount} ${cnf.clauseCount}`
  if (cnf.projection) yield `c p show ${[...cnf.projection, 0].join(' ')}`
  for (const clause of cnf.clauses()) yield dimacsClause(clause)
}

export const dimacsText = (cnf: Cnf): string => [...writeDimacs(cnf)].join('')
