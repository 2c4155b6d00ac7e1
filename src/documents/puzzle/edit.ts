// Every edit of a puzzle is a pure function that ends here. It gives a puzzle that can be saved and opened
// again, with nothing left that refers to what is gone; or it throws an `InputError` that says why it cannot.
import type { ZodObject } from 'zod'
import { InputError } from '../../fault'
import { formOf, type Puzzle } from '../../puzzles/forms'
import { mapMentions, rowsIn } from '../../puzzles/mentions'
import { shownPin } from '../../puzzles/pins'
import { resolved } from '../../puzzles/resolve'
import { listedBriefly, sentenceOf } from '../../puzzles/rules/sentence'
import { counted } from '../../words'
import { withLiveBalances, withLiveMarks } from './marks'

export interface Edited {
  puzzle: Puzzle
  /** Sentences on what else had to change. */
  notes: string[]
}

/** Finishes an edit that changed rows, cells or rules. */
export function edited(before: Puzzle, draft: Puzzle): Edited {
  const mended = withoutLooseEnds(before, checked(before, draft))
  const marked = withLiveMarks(before, resolved(formOf(before), mended.puzzle))
  return { puzzle: withLiveBalances(marked.puzzle), notes: [...mended.notes, ...marked.notes] }
}

/** Finishes an edit that takes nothing away which others could refer to. */
export const adjusted = (before: Puzzle, change: Partial<Puzzle>): Edited => ({
  puzzle: resolved(formOf(before), checked(before, { ...before, ...change } as Puzzle)),
  notes: [],
})

/** Holds what changed to the schema of the file. */
export function checked(before: Puzzle, draft: Puzzle): Puzzle {
  const { shape } = formOf(before).schema as unknown as ZodObject
  const changes = Object.entries(draft).flatMap(([field, value]) => {
    if (value === Reflect.get(before, field)) return []
    const { data, error } = shape[field].safeParse(value)
    if (error) throw new InputError(error.issues[0].message)
    return [[field, data]]
  })
  return changes.length === 0 ? before : { ...before, ...Object.fromEntries(changes) }
}

/** Takes the rows that the edit removed out of everything that mentions them. */
function withoutLooseEnds(before: Puzzle, draft: Puzzle): Edited {
  const form = formOf(before)
  const gone = new Map<string, Set<unknown>>()
  const names: string[] = []
  for (const [field, noun] of Object.entries(form.rows ?? {})) {
    const kept = new Set(rowsIn(draft, field).map(({ id }) => id))
    const removed = rowsIn(before, field).filter(({ id }) => !kept.has(id))
    gone.set(noun, new Set(removed.map(({ id }) => id)))
    for (const { name } of removed) names.push(String(name))
  }
  if (names.length === 0) return { puzzle: draft, notes: [] }

  const puzzle = mapMentions(form, draft, (noun, id) => (gone.get(noun)?.has(id) ? undefined : id))
  const lists = form.lists(before)
  const cells = form.cells(before, lists)
  const [rules, pins] = [new Map(puzzle.rules.map((rule) => [rule.id, rule])), new Set(puzzle.pins)]
  const wished = new Set(before.wishes.map(({ rule }) => rule))
  const lostCells = (draft.plan?.cells.length ?? 0) - (puzzle.plan?.cells.length ?? 0)
  const notes = [
    ...draft.rules.flatMap((rule) => {
      const left = rules.get(rule.id)
      if (left === rule) return []
      const sentence = sentenceOf(form.kinds[rule.kind], left ?? rule, lists, wished.has(rule.id))
      return left ? `A rule now reads: ${sentence}.` : `Removed with ${listedBriefly(names)}: ${sentence}.`
    }),
    ...draft.pins.flatMap((pin) =>
      pins.has(pin) ? [] : `Removed with ${listedBriefly(names)}: ${shownPin(cells, pin).label}.`,
    ),
    ...(lostCells > 0
      ? [`Removed with ${listedBriefly(names)}: ${counted(lostCells, 'cell')} of the plan.`]
      : []),
    ...(form.notesOnRemoval?.(draft, puzzle, names) ?? []),
  ]
  // From here on a new row does not take its name as its id, since a removed one may have had it.
  return { puzzle: { ...puzzle, lastId: Math.max(puzzle.lastId, 1) }, notes }
}
