// Renaming the names that are no rows: skills, teachers, groups, machines, days, items, variables and values.
import { InputError } from '../../fault'
import type { Entry } from '../../puzzles/form'
import { formOf, type Puzzle } from '../../puzzles/forms'
import { mapMentions, tagsInEntry, tagsOf } from '../../puzzles/mentions'
import { counted } from '../../words'
import { adjusted, checked, type Edited } from './edit'
import { withMarksMoved } from './marks'

/** Gives a tag a new name wherever it stands. */
export function renameTag(puzzle: Puzzle, noun: string, from: string, to: string): Edited {
  if (from === to) return { puzzle, notes: [] }
  const form = formOf(puzzle)
  const isInLists = [...form.settings, ...form.tables.flatMap(({ columns }) => columns)].some(
    ({ type, mentions }) => type === 'names' && mentions === noun,
  )
  if (to === '') throw new InputError('a name cannot be empty')
  if (isInLists && /[,;|]/.test(to)) throw new InputError('give one name, without commas')
  if (tagsOf(form, puzzle, noun).includes(to)) throw new InputError(`the name "${to}" is already in use`)
  return adjusted(puzzle, renamed(puzzle, noun, new Map([[from, to]])))
}

function renamed(puzzle: Puzzle, noun: string, names: ReadonlyMap<string, string>): Puzzle {
  const form = formOf(puzzle)
  const { objection, ruleIds } = form.tags?.[noun] ?? {}
  const ids = new Map<string, string>()
  for (const [from, to] of names) {
    const reason = objection?.(to, puzzle)
    if (reason) throw new InputError(reason)
    ruleIds?.(from).forEach((id, i) => ids.set(id, ruleIds(to)[i]))
  }
  const mapped = mapMentions(form, puzzle, (found, name) => (found === noun && names.get(name)) || name)
  return ids.size > 0 ? withMarksMoved(mapped, ids) : mapped
}

/**
 * Typing over a tag renames it, if it stood nowhere else and the new name is new. `after` has the typed cell.
 * Gives `before` with those renamings made.
 */
export function withTypedRenamings(
  before: Puzzle,
  after: Puzzle,
  entry: Entry,
  was: unknown,
  typed: unknown,
): Edited {
  const form = formOf(before)
  let puzzle = before
  const notes: string[] = []
  for (const noun of Object.keys(form.tags ?? {})) {
    const swaps = swapsBetween(tagsInEntry(entry, was, noun), tagsInEntry(entry, typed, noun))
    if (swaps.length === 0) continue
    const [old, now] = [before, after].map((version) => new Set(tagsOf(form, version, noun)))
    const names = new Map(swaps.filter(([from, to]) => !now.has(from) && !old.has(to)))
    for (const [from, to] of swaps) {
      const rules = old.has(to) ? 0 : rulesMentioning(before, noun, from)
      if (rules === 0) continue
      notes.push(
        names.has(from)
          ? `“${from}” is now “${to}” in ${counted(rules, 'rule')} as well.`
          : `“${from}” is still used elsewhere, so ${counted(rules, 'rule stays', 'rules stay')} with it. To rename it everywhere, change it under the table.`,
      )
    }
    if (names.size > 0) puzzle = checked(puzzle, renamed(puzzle, noun, names))
  }
  return { puzzle, notes }
}

function rulesMentioning(puzzle: Puzzle, noun: string, tag: string): number {
  const { rules } = mapMentions(formOf(puzzle), puzzle, (found, name) =>
    found === noun && name === tag ? `${tag}_` : name,
  )
  return rules.filter((rule, i) => rule !== puzzle.rules[i]).length
}

/** Pairs of a name that went and one that came in its place: between the same neighbours, or as the only change. */
function swapsBetween(was: readonly string[], now: readonly string[]): [string, string][] {
  const kept = new Set(now)
  const common = new Set(was.filter((name) => kept.has(name)))
  const [went, came] = [was, now].map((names) => {
    const runs = new Map<string | undefined, string[]>()
    let neighbour: string | undefined
    for (const name of new Set(names)) {
      if (common.has(name)) neighbour = name
      else if (!runs.get(neighbour)?.push(name)) runs.set(neighbour, [name])
    }
    return runs
  })
  const [allWent, allCame] = [went, came].map((runs) => [...runs.values()].flat())
  if (allWent.length === 1 && allCame.length === 1) return [[allWent[0], allCame[0]]]
  return [...went].flatMap(([neighbour, run]) => {
    const others = came.get(neighbour) ?? []
    return others.length === run.length ? run.map((name, i): [string, string] => [name, others[i]]) : []
  })
}
