import { Cnf } from './cnf'

/** Clauses in a form that crosses to another worker. */
export interface PackedCnf {
  variableCount: number
  /** Each clause ends in 0. */
  literals: Int32Array
}

export function pack(cnf: Cnf): PackedCnf {
  const packed = new Int32Array(cnf.literalCount + cnf.clauseCount)
  let end = 0
  cnf.forEachClause((literals, from, to) => {
    for (let at = from; at < to; at++) packed[end++] = literals[at]
    end++
  })
  return { variableCount: cnf.variableCount, literals: packed }
}

export function unpack({ variableCount, literals }: PackedCnf): Cnf {
  const cnf = Object.assign(new Cnf(), { variableCount })
  for (let start = 0, end; (end = literals.indexOf(0, start)) >= 0; start = end + 1)
    cnf.addClause(literals.subarray(start, end))
  return cnf
}
