import type { Picture } from '../../puzzles/picture'
import { dayLabel } from '../../puzzles/roster/calendar'
import type { Plan } from '../plan'
import type { Table } from '../table'
import type { Question, Term } from '../term'

export interface PlanEvent {
  /** What stays the same when the plan changes, so that a calendar takes the new event for the old one. */
  identity: unknown
  /** The names of those in whose calendars it stands. */
  readers: readonly string[]
  title: string
  /** In a calendar for all, if `title` does not say whose it is. */
  fullTitle?: string
  place?: string
  detail?: string
  date: string
  /** From the midnight before `date`; the end may lie on a later day. Without them it takes whole days. */
  minutes?: readonly [number, number]
  days?: number
  /** It is held so many weeks in a row. */
  weeks?: number
}

/** What one reader needs to know of the plan. */
export interface OwnPage {
  reader: string
  note?: string
  table: Table
}

/** How the plans of one form are shared out among those whom they concern: its readers. */
export interface Circulation<Puzzle> {
  /** What one of the view's readers is called: "teacher". */
  nounOf(view: string | undefined): string
  readersOf(puzzle: Puzzle, view: string | undefined): string[]
  /** Its days in order, or at least the first and the last, if it has dates. */
  datesOf?(plan: Plan<Puzzle>): readonly string[]
  /** The form's picture, without what it would wrongly show of empty cells. */
  mendPicture?(picture: Picture, plan: Plan<Puzzle>): Picture
  /** Adds what the picture does not hold: dates, codes, a legend. */
  enrich?(table: Table, plan: Plan<Puzzle>): Table
  pagesOf(plan: Plan<Puzzle>): OwnPage[]
  questionsOf?(puzzle: Puzzle): Question[]
  /** Throws an `InputError` if the puzzle and the term do not say when they are, even for a plan without values. */
  eventsOf(plan: Plan<Puzzle>, term: Term): PlanEvent[]
}

/** "Mon 4 Jan 2027". */
export const fullDayLabel = (date: string): string => `${dayLabel(date)} ${date.slice(0, 4)}`
