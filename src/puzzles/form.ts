import type { ZodType } from 'zod'
import type { CspBuilder } from '../csp/build'
import type { Assignment, Variable } from '../csp/model'
import type { Sizes } from '../csp/shortfall-words'
import type { Fault } from '../fault'
import type { Picture } from './picture'
import type { Key, MentionMap, TextMap } from './references'
import type { Blank, Case, Rule, RuleKinds } from './rules/fields'
import type { NameList, NameLists } from './rules/name-list'
import type { Asked, Scale } from './rules/wish'
import type { Ruled } from './schema'
import type { Totals } from './totals'

/** One value that the user can type: a setting of the puzzle, or a column of one of its tables. */
export interface Entry {
  key: string
  title: string
  /**
   * `names` and `dates` are lists, written with commas. The dates of a setting take their year from the setting `start`.
   * What is `optional` may be left empty. Hours may have a fraction.
   */
  type:
    | 'text'
    | 'names'
    | 'number'
    | 'optional number'
    | 'optional hours'
    | 'optional minutes'
    | 'time'
    | 'optional time'
    | 'optional moment'
    | 'optional periods'
    | 'date'
    | 'dates'
    | 'switch'
    | readonly string[]
  /** The window hides the column until a row uses it, or more columns are asked for. */
  isExtra?: boolean
  /** Its names are choices, the best first. A spreadsheet may give them as a column of ranks for each name. */
  isRanked?: boolean
  /** Other headings by which a spreadsheet may know the column, in lower case and the likeliest first. */
  aliases?: readonly string[]
  hint?: string
  /** The noun of the rows or tags that it refers to. For a text with a syntax, how to find them in it. */
  mentions?: string | TextMap
  /** For a cell that is saved otherwise than it is typed. */
  notation?: Notation
  /** Typing a new name over the tag in this column renames it everywhere, since the row speaks for it. */
  renamesTag?: boolean
  /** Throws an `InputError` for what cannot be typed into a cell of this column. */
  check?(typed: string): void
}

/** How a cell that holds more than plain names is typed, shown and searched for mentions. */
export interface Notation<Value = unknown, Puzzle extends Ruled = Ruled> {
  /** Gives the same value if no mention changes. */
  map?(value: Value, map: MentionMap): Value
  /** `read` turns what it gives back into the same value. */
  write(value: Value, puzzle: Puzzle): unknown
  /** Throws an `InputError` for what cannot be read. */
  read(typed: unknown, puzzle: Puzzle): Value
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
  /** New rows are called A, B, C, and not after the noun. */
  isLettered?: boolean
  /** A spreadsheet of this table alone makes a puzzle. */
  standsAlone?: boolean
  /** The columns whose cells tell imported rows of one name apart, as in "Maths (7A)". */
  toldApartBy?: readonly string[]
  /**
   * Each row has its dates of leave under `key`, and may have other dates and days of the week under `unpaidKey`.
   * `start` and `days` are the settings that say which dates count.
   */
  calendar?: { key: string; unpaidKey: string; title: string; start: string; days: string }
}

/** A kind of name that is no row, such as a skill. It exists for as long as a cell or setting holds it. */
export interface Tag<Puzzle> {
  /** Stands before the list in which each can be renamed. Without it they are renamed where they are declared. */
  title?: string
  /** What the user calls one, if not by its noun. */
  called?: string
  /** The ids of the implied rules that are named after it. */
  ruleIds?(name: string): string[]
  /** Why none can be given this name. */
  objection?(name: string, puzzle: Puzzle): string | undefined
}

/** A cell is a variable of a solution, known by ids so that it outlives a renaming. */
export interface Cells {
  /** The cell that a solution calls by this name. */
  named(name: string): Key | undefined
  nameOf(cell: Key): string
  /** Its place in a solution, or -1. For a form in which two cells can come to have one name. */
  placeOf?(cell: Key): number
  /** The other way round, for the same. */
  keyAt?(place: number): Key
  /** When it takes place. If that is a date, the past can be locked. */
  timeOf?(cell: Key, valueOf: (cell: Key) => Shown | null): Shown | null
  /** The list that its values come from, if they have names. */
  valuesOf?(cell: Key): NameList
}

/** The cells of a form that has one for each item of a list. */
export const cellsOfList = (list: NameList): Cells => ({
  named(name) {
    const item = list.itemNamed(name)
    return item && list.keyOf(item)
  },
  nameOf: (cell) => list.nameOf(cell),
})

/** How a solution stands against a wish that it breaks. */
export interface Finding {
  /** Names its subject, and has no full stop. */
  text: string
  /** The cells to mark. */
  cells: Variable[]
}

export interface Translation<Kinds extends RuleKinds> {
  /**
   * What one case of a rule asks. As a wish, each constraint of a list is paid for separately. For a kind with
   * `parts`, a list has one entry for each part.
   */
  constraintsOf(rule: Case<Kinds>): Asked | (Asked | Asked[])[]
  /** For a rule whose text says what its cases are: each with its key, in place of `constraintsOf`. */
  instancesOf?(rule: Case<Kinds>): [Key, Asked[]][] | undefined
  /**
   * What the data says about a case that is blamed for a clash, as one sentence that names its subject and has no
   * full stop. For a kind with `parts`, `part` is the position of the blamed one.
   */
  factsOf?(rule: Case<Kinds>, part?: number, key?: Key): string | undefined
  /** For a broken wish of which "out by 2" would say too little. */
  findingOf?(rule: Case<Kinds>, part: number | undefined, assignment: Assignment): Finding | undefined
  /** Lets an explanation give a weighted sum in its unit, however the rule has scaled it. */
  sizes?: Sizes
  /** A quickly made assignment. It is used only if it turns out to keep every rule. */
  guess?(shouldStop?: () => boolean): Assignment
}

export interface TranslationContext<Kinds extends RuleKinds> {
  csp: CspBuilder
  lists: NameLists
  /** The cases that must hold: not switched off, and no wishes. Single `parts` of them may still be off. */
  required: readonly Case<Kinds>[]
  /** The cases of the wishes that are not switched off. */
  wished: readonly Case<Kinds>[]
  /** There are no wishes and no pins, so `required` is all that tells one solution from another. */
  isPlain: boolean
  /** The values of a plan that is checked or repaired. No symmetry may be broken then, and they have to fit. */
  kept?: readonly (Shown | null)[]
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
  /** Headings for a long menu of rules, each with its kinds. */
  topics?: Record<string, readonly (keyof NoInfer<Kinds> & string)[]>
  /** What a new puzzle has beyond the schema's defaults, written as in a file. */
  starter?: Partial<Record<keyof NoInfer<Puzzle>, unknown>>
  /**
   * What it has instead when a table is solved as it stands, with nobody there to see the rules. Programs rely
   * on those answers, so a rule that joins the starter stays out of this.
   */
  plainStarter?: Partial<Record<keyof NoInfer<Puzzle>, unknown>>
  settings: readonly Entry[]
  /** The keys of the settings that have no use at present. */
  hiddenSettings?(puzzle: Puzzle): string[]
  tables: readonly Table[]
  /** It plans real work: its data is long, and one good solution is all that is wanted. */
  isPlanning?: boolean
  /** Its tables stay above its rules, however long they are. */
  showsDataFirst?: boolean
  /** The fields that hold rows with ids, and what one row of each is called. */
  rows?: Record<string, string>
  /** By noun. */
  tags?: Record<string, Tag<NoInfer<Puzzle>>>
  /** Finds the tags in a rule's text blanks. */
  mentionsInText?: TextMap
  /** Maps the mentions in data that no column shows. Gives the same puzzle if none changes. */
  mapOtherMentions?(puzzle: NoInfer<Puzzle>, map: MentionMap): NoInfer<Puzzle>
  /** The ways in which a solution can be drawn, if there are several. */
  views?: readonly string[]
  /** Its solutions are only those that reach the best objective, as with "the fewest colours". */
  countsOnlyBest?(puzzle: Puzzle): boolean
  /** The user writes its objective, so a cost of 0 does not show that every wish is kept. */
  hasFreeObjective?: boolean
  describeObjective?(objective: number, puzzle: Puzzle): string
  /** An objective that is better by so much, as in "2 days sooner". Without it, "2 lower" or "2 higher". */
  describeGain?(gain: number, puzzle: Puzzle): string | undefined
  /** What stands in each cell before anyone fills it in. */
  givenValues?(puzzle: Puzzle): (Shown | null)[]
  /** What a cell of a kept plan becomes when it is cleared, if not empty. */
  clearedValue?: Shown
  /** Without it, each change is told by itself. */
  describeChanges?(puzzle: Puzzle, changes: readonly Change[]): WordedChange[]
  lists(puzzle: Puzzle): NameLists
  cells(puzzle: NoInfer<Puzzle>, lists: NameLists): Cells
  /** What has to be added before there is anything to decide: "the people who take the shifts". */
  missing?(puzzle: Puzzle): string | undefined
  /** What is in the data, but may not mean what the user thinks. */
  remarks?(puzzle: Puzzle): Fault[]
  /** Versions with more room, to try where the rules clash, the nearest first. `change` reads "19 rounds in place of 18". */
  roomier?(puzzle: Puzzle): { puzzle: NoInfer<Puzzle>; change: string }[]
  /** Sentences on what else follows from a changed setting. */
  notesOnSetting?(before: Puzzle, after: Puzzle): string[]
  /** Sentences on what else follows from a moved row. */
  notesOnOrder?(before: Puzzle, after: Puzzle): string[]
  /** Sentences on the cells that lost their mentions of the removed rows with these names. */
  notesOnRemoval?(before: Puzzle, after: Puzzle, names: readonly string[]): string[]
  /** The scale of a kind of rule in this puzzle's own unit, such as days for time units. */
  scaleIn?(puzzle: Puzzle, scale: Scale): Scale
  /** If its times are real ones, a spreadsheet may give them as dates and in other units. */
  workingTime?(puzzle: Puzzle): WorkingTime | undefined
  /** The blanks of a newly added rule, where the first names of each list would make it impossible. */
  firstBlanks?(puzzle: Puzzle, kind: string): Record<string, Blank>
  /** Rules that follow from the data. Their ids come from `impliedId`. */
  impliedRules?(puzzle: Puzzle): Rule[]
  /** Declares the variables. Those that are no helpers make a solution, in their order. */
  translate(puzzle: Puzzle, context: TranslationContext<Kinds>): Translation<Kinds>
  /** `values` are those of a solution as they are shown. */
  picture(puzzle: Puzzle, values: readonly Shown[], view?: string): Picture
  /** The sums beside and below the picture of its first view. */
  totals?(puzzle: Puzzle, values: readonly Shown[]): Totals
}

export interface WorkingTime {
  /** The first day. */
  start: string
  /** "2 days" in the puzzle's unit. Throws an `InputError` if that is no whole number. */
  lengthOf(text: string): number
}

export type Shown = number | string | boolean

/** A cell that has one value in a plan, and another in its repair. */
export interface Change {
  name: string
  cell: Key
  from: Shown
  to: Shown
}

export interface WordedChange {
  text: string
  /** The names of the cells that it tells of. */
  cells: string[]
}

export function defineForm<Puzzle extends Ruled, Kinds extends RuleKinds>(
  form: Form<Puzzle, Kinds>,
): Form<Puzzle, Kinds> {
  return form
}

export function scaleOf<Puzzle extends Ruled>(
  form: Form<Puzzle>,
  puzzle: Puzzle,
  kind: string,
): Scale | undefined {
  const { scale } = form.kinds[kind]
  return scale && (form.scaleIn?.(puzzle, scale) ?? scale)
}

/** `count` whole numbers in a row, from `first` on. */
export const consecutive = (count: number, first: number = 0): number[] =>
  Array.from({ length: Math.max(count, 0) }, (_, i) => first + i)
