// Switches, exceptions and wishes are marks on rules. A mark lasts as long as its rule, and never passes to another.
import { formOf, type Puzzle } from '../../puzzles/forms'
import { rulesOf } from '../../puzzles/in-force'
import { mapList, withFields } from '../../puzzles/mentions'
import { refText, type Key } from '../../puzzles/references'
import { hasCase } from '../../puzzles/rules/cases'
import { refsIn, type Rule, type RuleKind } from '../../puzzles/rules/fields'
import type { NameLists } from '../../puzzles/rules/name-list'
import { sentenceOf } from '../../puzzles/rules/sentence'

/**
 * Drops the marks of rules and cases that are gone. A rule that follows from the data was switched off for what
 * it said then: a new day away, or a deadline that is typed anew, is in force.
 */
export function withLiveMarks(before: Puzzle, after: Puzzle): { puzzle: Puzzle; notes: string[] } {
  const notes: string[] = []
  if (after.off.length + after.wishes.length + after.exceptions.length === 0) return { puzzle: after, notes }
  const { kinds } = formOf(after)
  const lists = formOf(after).lists(after)
  const [old, now] = [before, after].map((puzzle) => new Map(rulesOf(puzzle).map((rule) => [rule.id, rule])))
  const typed = new Set(after.rules.map(({ id }) => id))
  const liveRule = (id: string): Rule | undefined => (old.has(id) ? now.get(id) : undefined)

  let { exceptions } = after
  const off = mapList(after.off, (id) => {
    const [was, rule] = [old.get(id), now.get(id)]
    if (!was || !rule) return undefined
    if (typed.has(id)) return id
    const kind = kinds[rule.kind]
    if (saysOtherwise(kind, was, rule)) {
      notes.push(`In force again, since it changed: ${sentenceOf(kind, rule, lists, false)}.`)
      return undefined
    }
    const known = new Map(namedCases(kind, was, lists).map((key) => [refText(key), key]))
    if (namedCases(kind, rule, lists).every((key) => known.has(refText(key)))) return id
    for (const one of exceptions) if (one.rule === id) known.delete(refText(one.case))
    exceptions = [...exceptions, ...[...known.values()].map((key) => ({ rule: id, case: key }))]
    return undefined
  })
  const liveExceptions = mapList(exceptions, (one) => {
    const rule = liveRule(one.rule)
    return rule && hasCase(kinds[rule.kind], rule, lists, one.case) ? one : undefined
  })
  const puzzle = withFields(after, [
    ['off', off],
    ['exceptions', liveExceptions],
    ['wishes', mapList(after.wishes, (wish) => liveRule(wish.rule) && wish)],
  ]) as Puzzle
  return { puzzle, notes }
}

/** What a roster's people carry over under a rule goes with that rule. */
export function withLiveBalances(puzzle: Puzzle): Puzzle {
  if (puzzle.form !== 'roster') return puzzle
  const isLive = (id: string): boolean => puzzle.rules.some((rule) => rule.id === id)
  const people = mapList(puzzle.people, (person) =>
    withFields(person, [
      ['carried', person.carried && mapList(person.carried, (one) => (isLive(one.rule) ? one : undefined))],
    ]),
  )
  return withFields(puzzle, [['people', people]]) as Puzzle
}

/** The marks of one rule, moved to its new id. */
export const withMarksMoved = (puzzle: Puzzle, ids: ReadonlyMap<string, string>): Puzzle => ({
  ...puzzle,
  off: puzzle.off.map((id) => ids.get(id) ?? id),
  wishes: puzzle.wishes.map((wish) => ({ ...wish, rule: ids.get(wish.rule) ?? wish.rule })),
  exceptions: puzzle.exceptions.map((one) => ({ ...one, rule: ids.get(one.rule) ?? one.rule })),
})

const saysOtherwise = ({ fields }: RuleKind, was: Rule, rule: Rule): boolean =>
  Object.entries(fields).some(
    ([name, field]) =>
      !('each' in field && field.each) && JSON.stringify(was[name]) !== JSON.stringify(rule[name]),
  )

/** The cases of a rule that follows from the data, those outside today's dates included. */
function namedCases({ fields }: RuleKind, rule: Rule, lists: NameLists): Key[] {
  return Object.entries(fields).reduce<Key[]>(
    (keys, [name, field]) => {
      if (field.type !== 'names' || !field.each) return keys
      const list = lists[field.list]
      const ids = refsIn(rule[name]).flatMap(
        (ref) => list.find(ref)?.members.map((member) => list.items[member].ref) ?? [ref],
      )
      return keys.flatMap((key) => ids.map((id) => ({ ...key, [list.noun]: String(id) })))
    },
    [{}],
  )
}
