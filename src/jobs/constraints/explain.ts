import type { Origin } from '../../cnf/cnf'
import { fewestToDrop, findClash, type Clash } from '../../csp/explain'
import type { Csp } from '../../csp/model'
import { findShortfall } from '../../csp/shortfall'
import { inFile } from '../../fault'
import { shrinkCore } from '../../sat/cores'
import { Solver } from '../../sat/solver'
import { formatNumber } from '../../words'
import { formatOf } from '../format-of'
import type { Inputs } from '../inputs'
import { defineJob, type JobContext } from '../job'
import { loadProblem } from '../load-problem'
import { type Source } from '../source'
import { constraintFormats, loadConstraints } from './load-constraints'

/** The clash is the answer. What goes beyond it may take this long, and says so if that was not enough. */
const EXTRA_MS = 500

export interface Explanation extends Clash {
  /** The numbers, where the rules clash by arithmetic. */
  arithmetic?: string
  drop?: { rules: Origin[]; isFewest: boolean }
}

/** Why there is no solution: rules that clash, and the fewest to drop. */
export const job = defineJob(async ({ source }: Inputs['explain'], context): Promise<Explanation> => {
  if (!constraintFormats.includes(formatOf(source))) return explainClauses(source, context)
  const { csp, unit = 'choices' } = await loadConstraints(
    { ...source, withOrigins: true, question: 'why' },
    context,
  )
  const stopAfter = (milliseconds: number): (() => boolean) => {
    const end = performance.now() + milliseconds
    return () => context.shouldStop() || performance.now() > end
  }
  return inFile(source.file.name, () => {
    const shortfall = findShortfall(csp)
    if (!shortfall) {
      const clash = findClash(csp, context.shouldStop)
      return clash.status === 'unsat'
        ? { ...clash, drop: fewestToDrop(csp, stopAfter(10 * EXTRA_MS)) }
        : clash
    }
    const { rules, needed, possible } = shortfall
    const drop = fewestToDrop(csp, stopAfter(EXTRA_MS))
    const shouldStop = stopAfter(EXTRA_MS)
    const [smaller] = rules.flatMap((left) => {
      const clash = shouldStop()
        ? undefined
        : findClash(
            only(
              csp,
              rules.filter((rule) => rule !== left),
            ),
            shouldStop,
          )
      return clash?.status === 'unsat' ? clash : []
    })
    const arithmetic = `They call for ${formatNumber(needed)} ${unit}, but allow at most ${formatNumber(possible)}.`
    return smaller
      ? { ...smaller, drop }
      : { status: 'unsat', rules, isMinimal: !shouldStop(), arithmetic, drop }
  })
})

function only(csp: Csp, kept: readonly Origin[]): Csp {
  return {
    variables: csp.variables,
    rules: csp.rules.filter((rule) => rule.isStructural || kept.some(({ id }) => id === rule.id)),
  }
}

/** For a formula the rules are its lines, and for DIMACS its clauses. */
async function explainClauses(source: Source, context: JobContext): Promise<Explanation> {
  const { cnf } = (await loadProblem(source, context)).encode()
  const solver = new Solver({ shouldStop: context.shouldStop })
  while (solver.variableCount < cnf.variableCount) solver.newVariable()
  const switches = new Map<string, { origin: Origin; isOn: number }>()
  for (let index = 0; index < cnf.clauseCount; index++) {
    const clause = cnf.clause(index)
    const origin = cnf.originOf(index) ?? {
      id: `clause:${index + 1}`,
      label: `clause ${index + 1}: ${clause.join(' ')} 0`,
    }
    const entry = switches.get(origin.id) ?? { origin, isOn: solver.newVariable() }
    switches.set(origin.id, entry)
    solver.addClause(cnf.isDefinition(index) ? clause : [...clause, -entry.isOn])
  }
  const status = solver.solve([...switches.values()].map(({ isOn }) => isOn))
  if (status !== 'unsat') return { status, rules: [], isMinimal: false }
  const { core, isMinimal } = shrinkCore(solver, solver.core())
  const needed = new Set(core)
  return {
    status,
    isMinimal,
    rules: [...switches.values()].filter(({ isOn }) => needed.has(isOn)).map(({ origin }) => origin),
  }
}
