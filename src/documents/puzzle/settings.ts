import type { EncodingName } from '../../csp/encodings/names'
import { typedDates } from '../../formats/spreadsheet/typed-dates'
import type { Entry } from '../../puzzles/form'
import { formOf, type Puzzle } from '../../puzzles/forms'
import { adjusted, type Edited } from './edit'
import { withTypedRenamings } from './tags'

export const setTitle = (puzzle: Puzzle, title: string): Edited => adjusted(puzzle, { title })

export const setEncoding = (puzzle: Puzzle, encoding: EncodingName): Edited => adjusted(puzzle, { encoding })

/**
 * A setting removes nothing, so that going through "2" on the way to "28" days loses no pin. What lies outside
 * the new dates, periods or size waits there, and the answer has a remark on it.
 */
export function setSetting(puzzle: Puzzle, entry: Entry, given: unknown): Edited {
  const value =
    entry.type === 'dates' ? typedDates(String(given), String(Reflect.get(puzzle, 'start'))) : given
  const change = { [entry.key]: value }
  const typed = adjusted(puzzle, change).puzzle
  const notes = formOf(puzzle).notesOnSetting?.(puzzle, typed) ?? []
  // The objective only uses names, as a rule does.
  if (typeof entry.mentions !== 'string') return { puzzle: typed, notes }
  const renaming = withTypedRenamings(puzzle, typed, entry, Reflect.get(puzzle, entry.key), value)
  return { ...adjusted(renaming.puzzle, change), notes: [...renaming.notes, ...notes] }
}
