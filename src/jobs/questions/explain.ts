import type { Origin } from '../../cnf/cnf'
import { withRules } from '../../csp/build'
import { casesOfClash, casesToDrop, type BlamedCases } from '../../csp/cases'
import { OBJECTIVE_HAS_VALUE } from '../../csp/definedness'
import { Compacted, isSparse } from '../../cnf/compact'
import { fewestToDrop, findClash, type Clash } from '../../csp/explain'
import type { CaseKey, Csp } from '../../csp/model'
import { findShortfall, type Shortfall } from '../../csp/shortfall'
import { inFile, inFileLater } from '../../fault'
import { shrinkCore } from '../../sat/cores'
import { Solver } from '../../sat/solver'
import { formatNumber } from '../../words'
import { formatOf } from '../../problems/type-of'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { loadProblem } from '../../problems/load-problem'
import { type Source } from '../../problems/source'
import {
  constraintFormats,
  loadConstraints,
  type Constraints,
} from '../../problems/constraints/load-constraints'

/** The clash is the answer. What goes beyond it may take this long, and says so if that was not enough. */
const EXTRA_MS = 500

/** A rule, and if they were asked for and found, the cases of it that are to blame. */
export interface Blamed extends Origin {
  cases?: { key: CaseKey; label: string }[]
  /** Whether those are all the cases that it has. */
  isWhole?: boolean
}

export interface Explanation extends Clash {
  rules: Blamed[]
  /** The numbers, where the rules clash by arithmetic. */
  arithmetic?: string
  drop?: { rules: Blamed[]; isFewest: boolean }
}

type StopAfter = (milliseconds: number) => () => boolean

/** Why there is no solution: rules that clash, and the fewest to drop. */
export const job = defineJob(
  async ({ source, withCases }: Inputs['explain'], context): Promise<Explanation> => {
    if (!constraintFormats.includes(formatOf(source))) return explainClauses(source, context)
    if (formatOf(source) === 'mzn') {
      const { explainModel } = await import('../../problems/minizinc/explain')
      return inFileLater(source.file.name, () => explainModel(source, context))
    }
    const constraints = await loadConstraints(source, context)
    const stopAfter: StopAfter = (milliseconds) => {
      const end = performance.now() + milliseconds
      return () => context.shouldStop() || performance.now() > end
    }
    return inFile(source.file.name, () => {
      const explanation = explainRules(constraints, stopAfter)
      return withCases && explanation.status === 'unsat'
        ? narrowed(explanation, constraints, stopAfter)
        : explanation
    })
  },
)

function explainRules({ csp, unit }: Constraints, stopAfter: StopAfter): Explanation {
  const shortfall = findShortfall(csp)
  if (!shortfall) {
    const clash = findClash(csp, stopAfter(Infinity))
    if (clash.status !== 'unsat') return clash
    const arithmetic = needsObjective(only(csp, clash.rules), stopAfter(EXTRA_MS))
      ? 'All that is left makes the objective divide by 0, or look outside an array.'
      : undefined
    return { ...clash, arithmetic, drop: fewestToDrop(csp, stopAfter(10 * EXTRA_MS)) }
  }
  const { rules } = shortfall
  const drop = fewestToDrop(csp, stopAfter(EXTRA_MS))
  const shouldStop = stopAfter(EXTRA_MS)
  const [smaller] = rules.flatMap((left) => {
    const others = rules.filter((rule) => rule !== left)
    const clash = shouldStop() ? undefined : findClash(only(csp, others), shouldStop)
    return clash?.status === 'unsat' ? clash : []
  })
  const arithmetic = describeShortfall(shortfall, unit)
  return smaller
    ? { ...smaller, drop }
    : { status: 'unsat', rules, isMinimal: !shouldStop(), arithmetic, drop }
}

export function describeShortfall({ needed, possible }: Shortfall, unit: string = 'choices'): string {
  return `They call for ${formatNumber(needed)} ${unit}, but allow at most ${formatNumber(possible)}.`
}

/** The same explanation, with the cases of each rule. */
function narrowed(
  explanation: Explanation,
  { csp, describeCase }: Constraints,
  stopAfter: StopAfter,
): Explanation {
  if (!describeCase) return explanation
  const withCases = (rules: Origin[], blamed: BlamedCases): Blamed[] =>
    rules.map((rule) => {
      const own = blamed.get(rule.id)
      const cases = own?.keys.map((key) => ({ key, label: describeCase(rule.id, key) }))
      return { ...rule, cases, isWhole: own?.isWhole }
    })
  const { rules, drop } = explanation
  const isNeeded = ({ cases }: Blamed): boolean => cases?.length !== 0
  return {
    ...explanation,
    rules: withCases(rules, casesOfClash(csp, rules, stopAfter(2 * EXTRA_MS))).filter(isNeeded),
    drop: drop && {
      ...drop,
      rules: withCases(drop.rules, casesToDrop(csp, drop.rules, stopAfter(2 * EXTRA_MS))).filter(isNeeded),
    },
  }
}

/** Whether the rules clash only because the objective has to have a value. */
function needsObjective(csp: Csp, shouldStop: () => boolean): boolean {
  const rules = csp.rules.filter(({ id, isStructural }) => !isStructural || id !== OBJECTIVE_HAS_VALUE.id)
  return rules.length < csp.rules.length && findClash(withRules(csp, rules), shouldStop).status === 'sat'
}

function only(csp: Csp, kept: readonly Origin[]): Csp {
  const ids = new Set(kept.map(({ id }) => id))
  return withRules(
    csp,
    csp.rules.filter(({ id, isStructural }) => isStructural || ids.has(id)),
  )
}

/** For a formula the rules are its lines, and for DIMACS its clauses. */
async function explainClauses(source: Source, context: JobContext): Promise<Explanation> {
  const { cnf } = (await loadProblem(source, context)).encode()
  const solver = new Solver({ shouldStop: context.shouldStop })
  const compact = isSparse(cnf) ? new Compacted(cnf).cnf : cnf
  while (solver.variableCount < compact.variableCount) solver.newVariable()
  const switches = new Map<string, { origin: Origin; isOn: number }>()
  for (let index = 0; index < cnf.clauseCount; index++) {
    const clause = cnf.clause(index)
    const origin = cnf.originOf(index) ?? {
      id: `clause:${index + 1}`,
      label: `clause ${index + 1}: ${clause.join(' ')} 0`,
    }
    const entry = switches.get(origin.id) ?? { origin, isOn: solver.newVariable() }
    switches.set(origin.id, entry)
    solver.addClause([...compact.clause(index), ...(cnf.isDefinition(index) ? [] : [-entry.isOn])])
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
