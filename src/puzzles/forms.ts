import type * as z from 'zod'
import * as all from './all-forms'
import type { Form } from './form'
import { resolved } from './resolve'

export type FormName = keyof typeof all

/** The window offers these first and in this order, then any others, and last the form that fits everything. */
const FIRST: FormName[] = [
  'roster',
  'timetable',
  'schedule',
  'groups',
  'fixtures',
  'colouring',
  'sudoku',
  'queens',
  'logic-grid',
]
const LAST: FormName = 'general'

const declared = all satisfies { [Name in FormName]: { schema: z.ZodType<{ form: Name }> } }
const others = (Object.keys(declared) as FormName[]).filter((name) => !FIRST.includes(name) && name !== LAST)

export const forms = Object.fromEntries(
  [...FIRST, ...others, LAST].map((name) => [name, declared[name]]),
) as typeof all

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

/** An empty puzzle with the rules that nearly every one of its kind has. */
export const starterOf = (form: FormName): Puzzle => newPuzzle(form, forms[form].starter)

export const plainStarterOf = (form: FormName): Puzzle =>
  newPuzzle(form, forms[form].plainStarter ?? forms[form].starter)
