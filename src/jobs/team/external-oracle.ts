import { Cnf } from '../../cnf/cnf'
import type { Literal } from '../../cnf/literal'
import type { Oracle } from '../../cnf/oracle'
import { readSolverOutput } from '../../formats/solver-output'
import type { JobContext } from '../protocol/job'

/** The user's own solver, if they have named one. */
export async function externalOracle({
  services,
}: Pick<JobContext, 'services'>): Promise<Oracle | undefined> {
  const solver = await services.externalSolver?.()
  if (!solver) return undefined
  return (clauses, assumed, shouldStop) => {
    const cnf = assumed.length > 0 ? withUnits(clauses, assumed) : clauses
    const printed = solver(cnf, shouldStop)
    if (!printed) return { status: 'unknown' }
    const answer = readSolverOutput(printed.output, cnf.variableCount)
    if (!answer) {
      const lastWords = lastWordsOf(printed.errors.trim() || printed.output.trim()).slice(0, 200)
      throw new Error(`the solver gave no verdict${lastWords ? `: ${lastWords}` : ''}`)
    }
    const falseClause = answer.status === 'sat' ? cnf.firstFalseClause(answer.model) : undefined
    if (falseClause !== undefined) throw new Error(`the solver's model makes clause ${falseClause + 1} false`)
    return answer
  }
}

/** The last line, or what stands between the last two rules of dashes, which is how `mpirun` complains. */
function lastWordsOf(text: string): string {
  const parts = text.split(/^-{10,}$/m)
  const words = parts.length > 2 ? parts[parts.length - 2] : text.slice(text.lastIndexOf('\n') + 1)
  return words.replace(/\s+/g, ' ').trim()
}

function withUnits(cnf: Cnf, literals: readonly Literal[]): Cnf {
  const copy = new Cnf()
  copy.variableCount = cnf.variableCount
  for (const clause of cnf.clauses()) copy.addClause(clause)
  for (const literal of literals) copy.addClause([literal])
  return copy
}
