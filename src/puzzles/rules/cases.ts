import { COST, type Budget } from '../../csp/budget'
import type { Key, Ref } from '../references'
import { refsIn, type Case, type Rule, type RuleKind, type RuleKinds } from './fields'
import type { NameLists } from './name-list'

export interface KeyedCase<Kinds extends RuleKinds = RuleKinds> {
  blanks: Case<Kinds>
  /** Which of the rule's cases it is. */
  key: Key
}

/** "Every shift needs two people every day" is one case for each shift on each day. */
export function casesOf(kind: RuleKind, rule: Rule, lists: NameLists, budget: Budget): KeyedCase[] {
  let cases: { blanks: Record<string, unknown>; key: Key }[] = [
    { blanks: { id: rule.id, kind: rule.kind }, key: {} },
  ]
  for (const [name, field] of Object.entries(kind.fields)) {
    if (field.type === 'names' && field.each) {
      const list = lists[field.list]
      const positions = list.positionsOf(refsIn(rule[name]))
      budget.expect(cases.length * positions.length * COST.case)
      cases = cases.flatMap(({ blanks, key }) =>
        positions.map((position) => ({
          blanks: { ...blanks, [name]: position },
          key: { ...key, ...list.keyOf(list.items[position]) },
        })),
      )
    } else {
      let blank: unknown = rule[name]
      if (field.type === 'name') blank = lists[field.list].positionOf(blank as Ref)
      if (field.type === 'names') blank = lists[field.list].positionsOf(refsIn(rule[name]))
      if (Array.isArray(blank)) budget.spend(blank.length * COST.slot)
      for (const { blanks } of cases) blanks[name] = blank
    }
  }
  budget.spend(cases.length * COST.case)
  return cases as KeyedCase[]
}

/**
 * The rule without the dates and times that lie outside the puzzle, and their labels. If they were all that a
 * blank held, no rule is left: an empty blank would mean every day.
 */
export function withinRange(
  kind: RuleKind,
  rule: Rule,
  lists: NameLists,
): { rule?: Rule; outside: string[] } {
  const outside: string[] = []
  let left: Rule | undefined = rule
  for (const [name, field] of Object.entries(kind.fields)) {
    if (!('list' in field)) continue
    const [list, refs] = [lists[field.list], refsIn(rule[name])]
    const inside = refs.filter((ref) => !list.isOutside(ref))
    if (inside.length === refs.length) continue
    for (const ref of refs) if (list.isOutside(ref)) outside.push(list.labelOf(ref))
    const canShrink = field.type === 'names' && !field.needsAll && inside.length > 0
    left = left && canShrink ? { ...left, [name]: inside } : undefined
  }
  return { rule: left, outside }
}

/** Whether the rule has this case, or would have under other settings. */
export function hasCase(kind: RuleKind, rule: Rule, lists: NameLists, key: Key): boolean {
  return Object.entries(kind.fields).every(([name, field]) => {
    if (field.type !== 'names' || !field.each) return true
    const [list, refs] = [lists[field.list], refsIn(rule[name])]
    const id = String(key[list.noun])
    const item = list.itemIn(key)
    const [position] = (item && list.find(item.ref)?.members) ?? []
    if (position === undefined) return list.isOutside(id) && (!kind.implied || refs.includes(id))
    return refs.length === 0 || refs.some((ref) => list.find(ref)?.members.includes(position))
  })
}
