import type { Case, Rule, RuleKinds } from './fields'
import type { NameLists } from './name-list'

const namesIn = (rule: Rule, field: string): string[] => [rule[field]].flat().map(String)

/** "Every shift needs two people every day" is one case for each shift on each day. */
export function casesOf<Kinds extends RuleKinds>(kinds: Kinds, rule: Rule, lists: NameLists): Case<Kinds>[] {
  let cases: Record<string, unknown>[] = [{ kind: rule.kind }]
  for (const [name, field] of Object.entries(kinds[rule.kind].fields)) {
    let choices: unknown[] = [rule[name]]
    if (field.type === 'name') choices = [lists[field.list].positionOf(String(rule[name]), rule.id)]
    if (field.type === 'names') {
      const positions = lists[field.list].positionsOf(namesIn(rule, name), rule.id)
      choices = field.each ? positions : [positions]
    }
    cases = cases.flatMap((known) => choices.map((choice) => ({ ...known, [name]: choice })))
  }
  return cases as Case<Kinds>[]
}
