import type { ZodType } from 'zod'
import type { CspBuilder } from '../csp/build'
import type { Assignment, Constraint } from '../csp/model'
import type { Picture } from './picture'
import type { Case, Rule, RuleKinds } from './rules/fields'
import type { NameLists } from './rules/name-list'
import type { Ruled } from './schema'

/** One value that the user can type: a setting of the puzzle, or a column of one of its tables. */
export interface Entry {
  key: string
  title: string
  /** `names` is a list, written with commas. An `optional number` may be left empty. */
  type: 'text' | 'names' | 'number' | 'optional number' | 'time' | 'date' | 'switch' | readonly string[]
  /** Other headings by which a spreadsheet may know the column. */
  aliases?: readonly string[]
  hint?: string
}

/** A list of things in the puzzle. The window edits it, and a spreadsheet can fill it. */
export interface Table {
  key: string
  title: string
  noun: string
  /** The first names the row. */
  columns: readonly Entry[]
  /** A new row, apart from its name. */
  blank: Record<string, unknown>
}

export interface Translation<Kinds extends RuleKinds> {
  /** What one case of a rule asks. As a wish, each constraint of a list is paid for separately. */
  constraintsOf(rule: Case<Kinds>): Constraint | Constraint[]
  /** A quickly made assignment. It is used only if it turns out to keep every rule. */
  guess?(): Assignment
}

export interface TranslationContext<Kinds extends RuleKinds> {
  csp: CspBuilder
  /** The cases that must hold: not switched off, and no wishes. */
  required: readonly Case<Kinds>[]
  /** There are no wishes and no pins, so `required` is all that tells one solution from another. */
  isPlain: boolean
  /** The objective is known to be at most this, so domains may be cut to fit. */
  limit?: number
}

export interface Form<Puzzle extends Ruled = Ruled, Kinds extends RuleKinds = RuleKinds> {
  title: string
  summary: string
  /** What a shortfall is counted in. */
  unit?: string
  schema: ZodType<Puzzle>
  kinds: Kinds
  settings: readonly Entry[]
  tables: readonly Table[]
  /** The ways in which a solution can be drawn, if there are several. */
  views?: readonly string[]
  /** Its solutions are only those that reach the best objective, as with "the fewest colours". */
  countsOnlyBest?(puzzle: Puzzle): boolean
  describeObjective?(objective: number): string
  lists(puzzle: Puzzle): NameLists
  /** Rules that follow from the data. Their ids hold a colon. */
  impliedRules?(puzzle: Puzzle): Rule[]
  /** Declares the variables. Those that are no helpers make a solution, in their order. */
  translate(puzzle: Puzzle, context: TranslationContext<Kinds>): Translation<Kinds>
  /** `values` are those of a solution as they are shown. */
  picture(puzzle: Puzzle, values: readonly Shown[], view?: string): Picture
}

export type Shown = number | string | boolean

export function defineForm<Puzzle extends Ruled, Kinds extends RuleKinds>(
  form: Form<Puzzle, Kinds>,
): Form<Puzzle, Kinds> {
  return form
}

export const upTo = (count: number, first: number = 0): number[] =>
  Array.from({ length: Math.max(count, 0) }, (_, i) => first + i)
