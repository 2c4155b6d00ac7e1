import type * as z from 'zod'
import { colouring } from './colouring/colouring'
import type { Form } from './form'
import { general } from './general/general'
import { logicGrid } from './logic-grid/logic-grid'
import { queens } from './queens/queens'
import { resolved } from './resolve'
import { roster } from './roster/roster'
import { schedule } from './schedule/schedule'
import { sudoku } from './sudoku/sudoku'
import { timetable } from './timetable/timetable'

export const forms = {
  roster,
  timetable,
  schedule,
  colouring,
  sudoku,
  queens,
  'logic-grid': logicGrid,
  general,
}

export type FormName = keyof typeof forms

export type PuzzleOf<Name extends FormName> = z.infer<(typeof forms)[Name]['schema']>

export type Puzzle = PuzzleOf<FormName>

export const formOf = ({ form }: Puzzle): Form<Puzzle> => forms[form] as unknown as Form<Puzzle>

/**
 * A puzzle from the parts of it that are given; the rest takes its defaults. Rows need no ids, and whatever
 * refers to a row, a tag or a cell may do so by its plain name.
 */
export function newPuzzle<Name extends FormName>(
  form: Name,
  given: Partial<Record<keyof PuzzleOf<Name>, unknown>> = {},
): PuzzleOf<Name> {
  const puzzle = forms[form].schema.parse({ ...given, form })
  return resolved(formOf(puzzle), puzzle) as PuzzleOf<Name>
}
