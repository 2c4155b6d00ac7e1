import type { Origin } from '../../cnf/cnf'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'
import { clausesToStep } from '../../problems/clauses-to-step'
import { loadProblem } from '../../problems/load-problem'

/** The size of a problem's clauses, and the first `limit` of them with their names and origins. */
export const job = defineJob(async ({ source, limit, stepping }: Inputs['clauses'], context) => {
  const problem = await loadProblem({ ...source, withOrigins: limit > 0 }, context)
  const { cnf } = stepping ? clausesToStep(problem, stepping) : problem.encode()
  const clauses = Array.from({ length: Math.min(limit, cnf.clauseCount) }, (_, index) => [
    ...cnf.clause(index),
  ])
  const variables = new Set(clauses.flat().map(Math.abs))
  // A run also gives values to the variables that are in no clause.
  if (stepping)
    for (let variable = 1; variable <= Math.min(limit, cnf.variableCount); variable++) variables.add(variable)
  const runs: (Origin & { first: number })[] = []
  clauses.forEach((_, index) => {
    const { id, label } = cnf.originOf(index) ?? { id: '', label: '' }
    if (runs.at(-1)?.id !== id) runs.push({ id, label, first: index })
  })
  return {
    variableCount: cnf.variableCount,
    clauseCount: cnf.clauseCount,
    clauses,
    /** By variable. */
    names: Object.fromEntries([...variables].map((variable) => [variable, cnf.nameOf(variable)])),
    /** Each origin holds from its `first` clause to that of the next. */
    runs,
  }
})
