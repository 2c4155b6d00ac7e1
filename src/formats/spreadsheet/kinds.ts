// What a sheet can become, and what its columns can mean. All of it follows from the forms' tables.
import type { Entry, Table } from '../../puzzles/form'
import { forms, type FormName } from '../../puzzles/forms'

export interface TableKind {
  id: string
  title: string
  form: FormName
  table: Table
  /** It gives days away to the table's rows, and says nothing else about them. */
  isCalendar: boolean
}

export const tableKinds: readonly TableKind[] = (Object.keys(forms) as FormName[]).flatMap((form) =>
  forms[form].tables.flatMap((table) => [
    { id: `${form}.${table.key}`, title: table.title, form, table, isCalendar: false },
    ...(table.calendar
      ? [{ id: `${form}.${table.calendar.key}`, title: table.calendar.title, form, table, isCalendar: true }]
      : []),
  ]),
)

/** A sheet that is a whole puzzle: a grid of givens, with no headings. */
export const gridKind = { id: 'sudoku', title: 'Sudoku grid', form: 'sudoku' } as const

export type SheetKind = TableKind | typeof gridKind

export const isTableKind = (kind: SheetKind | undefined): kind is TableKind =>
  kind !== undefined && 'table' in kind

/** The kinds that a file can be opened as. */
export const openableKinds = tableKinds.filter(({ form }) =>
  forms[form].tables.some(({ standsAlone }) => standsAlone),
)

/** A column of numbers or codes by which other cells refer to its rows. */
export const ID = '#id'

export const CALENDAR_MEANINGS = {
  '#dates': 'Days away',
  '#first': 'First day away',
  '#last': 'Last day away',
  '#back': 'First day back',
  '#length': 'Number of days away',
  '#mark': 'Whether away',
  '#day': 'Marks for this day',
  '#person': 'Marks for this person',
}

export const isCalendarMeaning = (meaning: string | undefined): boolean =>
  meaning !== undefined && meaning in CALENDAR_MEANINGS

export const entriesOf = ({ table, isCalendar }: TableKind): readonly Entry[] =>
  isCalendar ? table.columns.slice(0, 1) : table.columns

/** Rows have names, unless they are pairs such as edges. */
export const hasNames = ({ columns }: Table): boolean => columns[0].key === 'name'

/** Its cells have a syntax, as a declaration has, and are taken to the letter. */
export const isExact = ({ mentions }: Entry): boolean => typeof mentions === 'function'

/** What the names in a column are names of. */
export function nounOf(table: Table, entry: Entry): string | undefined {
  if (typeof entry.mentions === 'string') return entry.mentions
  return entry.key === 'name' && !isExact(entry) ? table.noun : undefined
}

/** A row is nothing without it. */
export const isRequired = (table: Table, entry: Entry): boolean =>
  entry.type === 'number' || entry.type === 'time' || (entry.type === 'text' && !(entry.key in table.blank))

/** What a column can mean, by key, with its title. */
export function meaningsOf(kind: TableKind): Record<string, string> {
  return {
    ...Object.fromEntries(entriesOf(kind).map(({ key, title }) => [key, title])),
    ...(hasNames(kind.table) && !kind.isCalendar && { [ID]: 'ID' }),
    ...(kind.table.calendar && CALENDAR_MEANINGS),
  }
}
