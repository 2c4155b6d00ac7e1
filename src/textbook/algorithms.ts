import type { Cnf } from '../cnf/cnf'
import { cdcl } from './cdcl'
import { davisPutnam } from './davis-putnam'
import { dpll, naive } from './dpll'
import { horn } from './horn'
import type { ClauseSet } from './step'
import { twoSat } from './two-sat'

export const algorithms = { naive, dpll, dp: davisPutnam, 'two-sat': twoSat, horn, cdcl }

export type AlgorithmName = keyof typeof algorithms

export function clauseSetOf(cnf: Cnf): ClauseSet {
  return {
    variableCount: cnf.variableCount,
    clauses: Array.from(cnf.clauses(), (clause) => [...clause]),
    nameOf: (variable) => cnf.nameOf(variable),
  }
}
