// Groups that nothing tells apart can swap their members, so a search need only try one order of them.
import { implies, or } from '../../csp/build'
import type { Constraint } from '../../csp/model'
import { mapMentions } from '../mentions'
import type { Form } from '../form'
import type { Groups } from './schema'
import type { Seating } from './seating'

/** Later people settle little, and each takes a longer clause. */
const MAX_PEOPLE_ORDERED = 40

/** The sets of groups that have the same limits, and that no rule, choice, pin or switch singles out. */
function alikeGroups(form: Form<Groups>, puzzle: Groups): number[][] {
  const named = new Set<string>()
  mapMentions(form, { ...puzzle, plan: undefined }, (noun, id) => {
    if (noun === 'group') named.add(id)
    return id
  })
  const marked = new Set([...puzzle.off, ...[...puzzle.wishes, ...puzzle.exceptions].map(({ rule }) => rule)])
  for (const { id, kind, group } of form.impliedRules?.(puzzle) ?? [])
    if (kind === 'limit' && marked.has(id)) named.add(String(group))
  // A pin that was written by hand may give its group by name.
  const pinned = new Set(puzzle.pins.map(({ value }) => String(value)))

  const sets = new Map<string, number[]>()
  puzzle.groups.forEach(({ id, name, least, most }, group) => {
    const key = `${least} ${most}`
    if (!named.has(id) && !pinned.has(name)) sets.set(key, [...(sets.get(key) ?? []), group])
  })
  return [...sets.values()]
}

/** Of two groups that are alike, the earlier gets its first member first. */
export function inOrderOfUse(form: Form<Groups>, seating: Seating): Constraint[] {
  const { puzzle } = seating
  const people = [...seating.groupOf.keys()].slice(0, MAX_PEOPLE_ORDERED)
  // Only this kind of rule follows a group from one round to the next.
  const rounds = puzzle.rules.some(({ kind }) => kind === 'visits') ? [0] : seating.rounds
  return alikeGroups(form, puzzle).flatMap((groups) =>
    groups
      .slice(1)
      .flatMap((group, before) =>
        rounds.flatMap((round) =>
          people.map((person) =>
            implies(
              seating.isIn(person, group, round),
              or(seating.members(people.slice(0, person), groups[before], round)),
            ),
          ),
        ),
      ),
  )
}
