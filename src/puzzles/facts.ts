import type { Translation } from './form'
import type { RuleInForce } from './in-force'
import { refText, type Key } from './references'
import type { RuleKinds } from './rules/fields'
import type { NameLists } from './rules/name-list'

/** What the data says about one case of the rule with this id. */
export type FactFinder = (id: string, key: Key) => string | undefined

export function factFinder(
  kinds: RuleKinds,
  rules: readonly RuleInForce[],
  lists: NameLists,
  translation: Translation<RuleKinds>,
): FactFinder | undefined {
  if (!translation.factsOf) return undefined
  return (id, key) => {
    const inForce = rules.find(({ rule }) => rule.id === id)
    const found = inForce?.cases.find((one) => isWithin(one.key, key))
    if (!inForce || !found) return undefined
    const { parts } = kinds[inForce.rule.kind]
    const list = parts && lists[parts.list]
    const part = list?.items.findIndex(
      (item) => refText({ ...found.key, ...list.keyOf(item) }) === refText(key),
    )
    return translation.factsOf?.(found.blanks, part === -1 ? undefined : part, key)
  }
}

const isWithin = (inner: Key, outer: Key): boolean =>
  Object.entries(inner).every(([noun, id]) => outer[noun] === id)
