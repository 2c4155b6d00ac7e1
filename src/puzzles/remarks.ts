import type { Fault } from '../fault'
import { lookAlikes } from './doubtful-names'
import { formOf, type Puzzle } from './forms'
import { rowsIn, tagsOf } from './mentions'

/** What the user should know about the puzzle's data before trusting an answer. */
export function remarksOnData(puzzle: Puzzle): Fault[] {
  const form = formOf(puzzle)
  const missing = form.missing?.(puzzle)
  const namesIn = (key: string): string[] => rowsIn(puzzle, key).map(({ name }) => String(name))
  return [
    ...(missing ? [{ message: `there is nothing to decide yet; add ${missing}` }] : []),
    ...Object.entries(form.rows ?? {}).flatMap(([key, noun]) => lookAlikes(noun, namesIn(key))),
    ...Object.keys(form.tags ?? {}).flatMap((noun) => lookAlikes(noun, tagsOf(form, puzzle, noun))),
    ...(form.remarks?.(puzzle) ?? []),
  ]
}

/** A wish or switch whose rule is not there does nothing, and the rule that was meant may then hold in full. */
export function remarksOnMarks({ off, wishes, exceptions }: Puzzle, ruleIds: ReadonlySet<string>): Fault[] {
  const marks = {
    off,
    wishes: wishes.map(({ rule }) => rule),
    exceptions: exceptions.map(({ rule }) => rule),
  }
  return Object.entries(marks).flatMap(([field, ids]) =>
    [...new Set(ids)]
      .filter((id) => !ruleIds.has(id))
      .map((id) => ({ message: `"${id}" under "${field}" is left out: no rule has that id` })),
  )
}

/** Solutions go by names, so two cells with one name cannot be told apart there. */
export function remarksOnCells(names: readonly string[]): Fault[] {
  const seen = new Set<string>()
  const repeated = new Set(names.filter((name) => seen.has(name) || !seen.add(name)))
  return [...repeated].map((name) => ({
    message: `a solution has two values called "${name}"; rename a row`,
  }))
}
