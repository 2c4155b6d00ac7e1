import type { Assignment } from '../csp/model'
import type { Finding, Translation } from './form'
import type { RuleInForce } from './in-force'
import { refText, type Key } from './references'
import type { Case, RuleKinds } from './rules/fields'
import type { NameLists } from './rules/name-list'

/** What a form has to say about one case of the rule with this id. */
export interface CaseReports {
  factsOf?(id: string, key: Key): string | undefined
  findingOf?(id: string, key: Key, assignment: Assignment): Finding | undefined
}

export function caseReports(
  kinds: RuleKinds,
  rules: readonly RuleInForce[],
  lists: NameLists,
  { factsOf, findingOf }: Translation<RuleKinds>,
): CaseReports {
  function onCase<Report>(
    id: string,
    key: Key,
    report: (blanks: Case<RuleKinds>, part: number | undefined) => Report,
  ): Report | undefined {
    const inForce = rules.find(({ rule }) => rule.id === id)
    const found = inForce?.cases.find((one) => isWithin(one.key, key))
    if (!inForce || !found) return undefined
    const { parts } = kinds[inForce.rule.kind]
    const list = parts && lists[parts.list]
    const part = list?.items.findIndex(
      (item) => refText({ ...found.key, ...list.keyOf(item) }) === refText(key),
    )
    return report(found.blanks, part === -1 ? undefined : part)
  }
  return {
    factsOf: factsOf && ((id, key) => onCase(id, key, (blanks, part) => factsOf(blanks, part, key))),
    findingOf:
      findingOf &&
      ((id, key, assignment) => onCase(id, key, (blanks, part) => findingOf(blanks, part, assignment))),
  }
}

const isWithin = (inner: Key, outer: Key): boolean =>
  Object.entries(inner).every(([noun, id]) => outer[noun] === id)
