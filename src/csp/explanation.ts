// Why a problem has no solution: rules that clash, the arithmetic if that is all it takes, and what to drop.
import type { Origin } from '../cnf/cnf'
import type { Clash } from '../sat/clashing-origins'
import { withRules } from './build'
import { casesOfClash, casesToDrop, type BlamedCases } from './cases'
import { OBJECTIVE_HAS_VALUE } from './definedness'
import { canHold, fewestToDrop, findClash } from './explain'
import type { CaseKey, Csp } from './model'
import { findShortfall, type Shortfall } from './shortfall'
import { describeShare, describeShortfall, type Units } from './shortfall-words'
import { DROP_POLLS, EXTRA_POLLS } from './tuning'

/** A rule, and if they were asked for and found, the cases of it that are to blame. */
export interface Blamed extends Origin {
  cases?: { key: CaseKey; label: string }[]
  /** Whether those are all the cases that it has. */
  isWhole?: boolean
  /** What the data says about its first few blamed cases: "Algebra: 70 students, and the largest room seats 40". */
  facts?: string[]
  /** Its part in the arithmetic: "Calls for 31 shifts". */
  share?: string
}

export interface Explanation extends Clash {
  rules: Blamed[]
  /** The numbers, where the rules clash by arithmetic. */
  arithmetic?: string
  drop?: { rules: Blamed[]; isFewest: boolean }
  /** A way out that keeps every rule: "With 19 rounds in place of 18, every rule can be kept." */
  remedy?: string
}

/** The same problem with more room, and how it differs: "19 rounds in place of 18". */
export interface Roomier {
  change: string
  csp(): Csp
}

interface Explainable extends Units {
  csp: Csp
  roomier?: readonly Roomier[]
  describeCase?(id: string, key: CaseKey): string
  factsOf?(id: string, key: CaseKey): string | undefined
}

/** Facts are looked up for this many cases of a rule. */
const MAX_FACTS = 10

type StopAfter = (polls: number) => () => boolean

export function explain(
  problem: Explainable,
  withCases: boolean,
  shouldStop: () => boolean,
  toDrop = fewestToDrop,
): Explanation {
  const stopAfter: StopAfter = (polls) => () => shouldStop() || --polls < 0
  const { shortfall, ...explanation } = explainRules(problem.csp, stopAfter, toDrop)
  if (shortfall) explanation.arithmetic = describeShortfall(shortfall, problem)
  const roomier = explanation.status === 'unsat' ? problem.roomier : []
  const enough = roomier?.find(({ csp }) => !shouldStop() && canHold(csp(), stopAfter(EXTRA_POLLS)))
  if (enough) explanation.remedy = `With ${enough.change}, every rule can be kept.`
  return withCases && explanation.status === 'unsat'
    ? narrowed(explanation, shortfall, problem, stopAfter)
    : explanation
}

/** The clash and its cases, without the search for what to drop. */
export function explainClash(problem: Explainable, shouldStop: () => boolean): Explanation {
  return explain({ ...problem, roomier: [] }, true, shouldStop, () => undefined)
}

function explainRules(
  csp: Csp,
  stopAfter: StopAfter,
  toDrop: typeof fewestToDrop,
): Explanation & { shortfall?: Shortfall } {
  const shortfall = findShortfall(csp)
  if (!shortfall) {
    const clash = findClash(csp, stopAfter(Infinity))
    if (clash.status !== 'unsat') return clash
    const arithmetic = needsObjective(only(csp, clash.rules), stopAfter(EXTRA_POLLS))
      ? 'All that is left makes the objective divide by 0, or look outside an array.'
      : undefined
    const drop = toDrop(csp, stopAfter(DROP_POLLS))
    return { ...clash, arithmetic, drop, shortfall: shortfallOf(csp, clash) }
  }
  const { rules } = shortfall
  const drop = toDrop(csp, stopAfter(EXTRA_POLLS))
  const shouldStop = stopAfter(EXTRA_POLLS)
  for (const left of rules) {
    const others = rules.filter((rule) => rule !== left)
    const clash = shouldStop() ? undefined : findClash(only(csp, others), shouldStop)
    if (clash?.status === 'unsat') return { ...clash, drop, shortfall: shortfallOf(csp, clash) }
  }
  return { status: 'unsat', rules, isMinimal: !shouldStop(), drop, shortfall }
}

/** With the other rules out of the way, a clash that the solver found may prove to be arithmetic after all. */
function shortfallOf(csp: Csp, { rules }: Clash): Shortfall | undefined {
  const shortfall = findShortfall(only(csp, rules))
  return shortfall?.rules.length === rules.length ? shortfall : undefined
}

/** The same explanation, with the cases of each rule. */
function narrowed(
  explanation: Explanation,
  shortfall: Shortfall | undefined,
  problem: Explainable,
  stopAfter: StopAfter,
): Explanation {
  const { csp, describeCase, factsOf } = problem
  if (!describeCase) return explanation
  const withCases = (rules: Origin[], blamed: BlamedCases): Blamed[] =>
    rules.map((rule) => {
      const own = blamed.get(rule.id)
      const cases = own?.keys.map((key) => ({ key, label: describeCase(rule.id, key) }))
      return { ...rule, cases, isWhole: own?.isWhole }
    })
  function withFacts(rule: Blamed): Blamed {
    // A rule without blanks to go through has one case, whose key is empty.
    const keys = rule.cases?.slice(0, MAX_FACTS).map(({ key }) => key) ?? [{}]
    const facts = [...new Set(keys.flatMap((key) => factsOf?.(rule.id, key) ?? []))]
    const share = shortfall && describeShare(shortfall, problem, rule.id)
    return { ...rule, ...(facts.length > 0 && { facts }), ...(share && { share }) }
  }
  const { rules, drop } = explanation
  const isNeeded = ({ cases }: Blamed): boolean => cases?.length !== 0
  return {
    ...explanation,
    rules: withCases(rules, casesOfClash(csp, rules, shortfall, stopAfter(2 * EXTRA_POLLS)))
      .filter(isNeeded)
      .map(withFacts),
    drop: drop && {
      ...drop,
      rules: withCases(drop.rules, casesToDrop(csp, drop.rules, stopAfter(2 * EXTRA_POLLS))).filter(isNeeded),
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
