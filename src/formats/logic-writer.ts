import type { Cnf } from '../cnf/cnf'
import { isSparse } from '../cnf/compact'
import { showClause } from '../cnf/notation'
import { InputError, type Warn } from '../fault'

/** One clause on each line, over the names x1, x2 and so on. */
export function writeLogic(cnf: Cnf, warn: Warn): string {
  if (isSparse(cnf))
    throw new InputError('too many of the variables are in no clause to write a line for each')
  if (cnf.projection) warn({ message: 'the projection is left out: a formula cannot have one' })
  const used = new Set<number>()
  const lines = Array.from(cnf.clauses(), (clause) =>
    showClause(clause, (variable) => used.add(variable) && `x${variable}`),
  )
  // A variable in no clause still doubles the number of models.
  for (let variable = 1; variable <= cnf.variableCount; variable++)
    if (!used.has(variable)) lines.push(`x${variable} ∨ ¬x${variable}`)
  return `${lines.join('\n')}\n`
}
