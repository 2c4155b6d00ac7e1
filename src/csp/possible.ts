import { isConstant, TRUE } from '../cnf/gates'
import { Solver } from '../sat/solver'
import { CspEncoder } from './encode'
import type { Csp, Variable } from './model'

/** For each of the variables, the values that it has in some solution. Undefined if it was stopped. */
export function possibleValues(
  csp: Csp,
  variables: readonly Variable[],
  shouldStop: () => boolean,
): number[][] | undefined {
  const encoder = new CspEncoder(csp, 'auto').requireRules()
  const candidates = variables.map(({ index }) => {
    const { integer } = encoder.spelt[index]
    return integer.values.map((value) => ({ value, literal: integer.is(value), isSeen: false }))
  })
  const all = candidates.flat()
  const solver = new Solver({ shouldStop }).addCnf(encoder.cnf)
  for (const { literal, isSeen } of all) {
    if (isSeen) continue
    const status = solver.solve(isConstant(literal) ? [] : [literal])
    if (status === 'unknown') return undefined
    if (status === 'unsat') continue
    // One solution shows a value of every variable, and the next is steered to values not yet seen.
    for (const other of all) other.isSeen ||= other.literal === TRUE || solver.valueOf(other.literal) > 0
    solver.propagate([])
    for (const other of all) if (!other.isSeen) solver.prefer(other.literal)
  }
  return candidates.map((own) => own.filter(({ isSeen }) => isSeen).map(({ value }) => value))
}
