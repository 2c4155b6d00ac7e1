// An explanation names rules, but a rule has many cases and mostly few are to blame. These find out which,
// by giving each case an id of its own and asking again.
import type { Origin } from '../cnf/cnf'
import { withRules } from './build'
import { fewestToDrop, findClash } from './explain'
import type { CaseKey, Csp, Rule } from './model'
import type { Shortfall } from './shortfall'

/** By the rule's id. A rule is missing if it has no cases to tell apart, or if the search was stopped. */
export type BlamedCases = Map<string, { keys: CaseKey[]; isWhole: boolean }>

/** The cases by which these rules clash. If they do so by a shortfall, they are those that its numbers count. */
export function casesOfClash(
  csp: Csp,
  clash: readonly Origin[],
  shortfall: Shortfall | undefined,
  shouldStop: () => boolean,
): BlamedCases {
  const ids = new Set(clash.map(({ id }) => id))
  const own = csp.rules.filter(({ id, isStructural }) => isStructural || ids.has(id))
  return byCase(withRules(csp, own), ids, (split) =>
    shortfall
      ? [...shortfall.starved, ...shortfall.full].flatMap(({ rule }) => (rule ? idOfCase(rule) : []))
      : idsOf(findClash(split, shouldStop).rules),
  )
}

/** As few cases of these rules as can be found, without which all the other rules can hold. */
export function casesToDrop(csp: Csp, dropped: readonly Origin[], shouldStop: () => boolean): BlamedCases {
  const ids = new Set(dropped.map(({ id }) => id))
  const rules = csp.rules.map((rule) =>
    ids.has(rule.id) || rule.weight !== undefined ? rule : { ...rule, isStructural: true },
  )
  return byCase(withRules(csp, rules), ids, (split) => idsOf(fewestToDrop(split, shouldStop)?.rules ?? []))
}

const idsOf = (rules: readonly Origin[]): string[] => rules.map(({ id }) => id)
const idOfCase = (rule: Rule): string => JSON.stringify([rule.id, rule.case])

function byCase(csp: Csp, ids: ReadonlySet<string>, blame: (split: Csp) => string[]): BlamedCases {
  const cases = new Map<string, Rule>()
  const rules = csp.rules.map((rule) => {
    if (!ids.has(rule.id) || !rule.case || Object.keys(rule.case).length === 0) return rule
    const id = idOfCase(rule)
    cases.set(id, rule)
    return { ...rule, id }
  })
  const blamed: BlamedCases = new Map()
  if (cases.size === 0) return blamed
  const found = new Set(blame(withRules(csp, rules)))
  for (const [id, rule] of found.size > 0 ? cases : []) {
    const own = blamed.get(rule.id) ?? { keys: [], isWhole: true }
    blamed.set(rule.id, own)
    if (rule.case && found.has(id)) own.keys.push(rule.case)
    else own.isWhole = false
  }
  return blamed
}
