// Version 1 of .cwp said everything by name, which version 2 still reads. What differs is the shape of a pin, the
// ids of the rules that follow from the data, and that a named value was also a number.
import * as z from 'zod'
import type { Puzzle } from '../../puzzles/forms'
import { namedValuesOf } from '../../puzzles/general/names'
import { usesNamesAsNumbers } from '../../puzzles/general/translation'
import { impliedId } from '../../puzzles/references'

const changedFields = z.looseObject({
  off: z.array(z.string()).default([]),
  pins: z.array(z.strictObject({ name: z.string(), value: z.string() })).default([]),
})

export function fromVersion1(today: z.ZodType<Puzzle>): z.ZodType<Puzzle> {
  return changedFields
    .transform((old): unknown => {
      const off = new Set(old.off)
      const pins = old.pins.map(({ name, value }) => ({
        cell: name,
        value,
        ...(off.has(`pin:${name}`) && { off: true }),
      }))
      return { ...old, pins }
    })
    .pipe(today)
    .transform(withNewRuleIds)
    .transform(withNamesCounted)
}

const withNamesCounted = (puzzle: Puzzle): Puzzle =>
  puzzle.form === 'general' && namedValuesOf(puzzle).length > 0 && usesNamesAsNumbers(puzzle)
    ? { ...puzzle, countsNames: true }
    : puzzle

/** A switch or wish for an implied rule that was not there did nothing, and is dropped. */
function withNewRuleIds(puzzle: Puzzle): Puzzle {
  if (puzzle.off.length + puzzle.wishes.length === 0) return puzzle
  const renewed = new Map<string, Set<string>>()
  for (const [kind, ...names] of impliedRulesOf(puzzle)) {
    const old = `${kind}:${names.join('\n')}`
    renewed.set(old, (renewed.get(old) ?? new Set<string>()).add(impliedId(kind, ...names)))
  }
  const idsFor = (old: string): string[] => (old.includes(':') ? [...(renewed.get(old) ?? [])] : [old])
  return {
    ...puzzle,
    off: puzzle.off.flatMap(idsFor),
    wishes: puzzle.wishes.flatMap((wish) => idsFor(wish.rule).map((rule) => ({ ...wish, rule }))),
  }
}

/** The kind of each rule that version 1 took from the data, and the names that made its id. */
function impliedRulesOf(puzzle: Puzzle): string[][] {
  switch (puzzle.form) {
    case 'roster':
      return puzzle.people.flatMap(({ name, away }) => (away.length > 0 ? [['away', name]] : []))
    case 'colouring':
      return puzzle.edges.map(({ from, to }) => ['edge', from, to])
    case 'schedule':
      return puzzle.tasks.flatMap(({ name, machine, after, release, deadline }) => [
        ...after.map((first) => ['order', String(first), name]),
        ...(machine ? [['capacity', String(machine)]] : []),
        ...(release ? [['release', name]] : []),
        ...(deadline === undefined ? [] : [['deadline', name]]),
      ])
    case 'sudoku':
      return puzzle.givens.flatMap((values, row) =>
        values.flatMap((value, column) => (value ? [['given', `${row + 1},${column + 1}`]] : [])),
      )
    default:
      return []
  }
}
