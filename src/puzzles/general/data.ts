// Tables of data. A cell is found by its headings, and holds a number, a name, yes or no, or a list of them.
import { InputError, type Fault } from '../../fault'
import { listedBriefly } from '../rules/sentence'
import { folded } from '../spellings'
import { CURRENCY, NUMBER_ADVICE, numberIn } from './decimals'
import { entriesOf, isName } from './declarations'
import { conditionItem, type Item } from './items'
import { Mistake, suggestionFor } from './mistakes'
import { answerIn } from './readings'
import type { DataTable, General } from './schema'
import { elementName, scopeIfReadable, type Scope } from './scope'

const MAX_CELLS = 100_000
const NOWHERE = { from: 0, to: 0 }

export interface Headings {
  rows: string[]
  columns: string[]
}

/** The members of each set by its name, or nothing while the sets cannot be read. */
export function membersBySet({ sets }: Pick<General, 'sets'>): Map<string, string[]> | undefined {
  const scope = scopeIfReadable({ sets, variables: [] })
  return scope && new Map([...scope.sets].map(([name, { items }]) => [name, scope.labelsOf(items)]))
}

/** The rows and columns that the table has today. */
export const headingsOf = (
  table: DataTable,
  members: ReadonlyMap<string, string[]> | undefined,
): Headings => ({
  rows: table.rows === undefined ? [''] : (members?.get(table.rows) ?? []),
  columns: table.columns === undefined ? table.names : (members?.get(table.columns) ?? []),
})

/** Makes the function that gives the text under two headings. */
export function cellReader({
  cells: [top = [], ...body],
}: DataTable): (row: string, column: string) => string {
  const rows = new Map(body.map((row) => [row[0], row]))
  const columns = new Map(top.slice(1).map((heading, i) => [heading, i + 1]))
  return (row, column) => rows.get(row)?.[columns.get(column) ?? -1]?.trim() ?? ''
}

/** The headings with filled cells that the table's sets or names do not have today. */
export function strayHeadings(
  { cells: [top = [], ...body] }: DataTable,
  { rows, columns }: Headings,
): Headings {
  const [knownRows, knownColumns] = [new Set(rows), new Set(columns)]
  return {
    rows: body.flatMap(([row = '', ...texts]) => (!knownRows.has(row) && texts.some(Boolean) ? row : [])),
    columns: top.filter((column, i) => i > 0 && !knownColumns.has(column) && body.some((row) => row[i])),
  }
}

/** The same for a sentence. Empty if there are none. */
export function strayInWords(table: DataTable, headings: Headings): string {
  const { rows, columns } = strayHeadings(table, headings)
  return listedBriefly(
    [...new Set([...rows, ...columns])].map((heading) => (heading ? `"${heading}"` : 'the single row')),
  )
}

export function remarksOnTables(puzzle: General): Fault[] {
  const members = puzzle.data.length > 0 ? membersBySet(puzzle) : undefined
  if (!members) return []
  return puzzle.data.flatMap((table, index) => {
    const stray = strayInWords(table, headingsOf(table, members))
    const message = `the cells of ${stray} are left out: the table of ${listedBriefly(table.names)} has no such row or column now`
    return stray ? { element: `data:${index}`, message } : []
  })
}

/** Gives each name of the table its cells. */
export function addTable(scope: Scope, table: DataTable): void {
  const { names } = table
  const axes = [table.rows, table.columns].flatMap((set) => (set ? scope.axisNamed(set, NOWHERE) : []))
  if (table.columns !== undefined && names.length !== 1)
    throw new InputError('a table whose columns are a set has one name; make a table for each')
  const members = new Map(axes.map(({ name = '', items }) => [name, scope.labelsOf(items)]))
  const { rows, columns } = headingsOf(table, members)
  if (rows.length * columns.length > MAX_CELLS) throw new InputError(`a table has at most ${MAX_CELLS} cells`)
  refuseAmbiguity(table)
  const textAt = cellReader(table)
  for (const name of names) {
    if (!isName(name)) throw new InputError(`"${name}" is not a name; use letters, and no commas or brackets`)
    if (scope.has(name)) throw new InputError(`the name "${name}" is already in use; choose another`)
    const currencies = new Set<string>()
    const cells = rows.flatMap((row) =>
      (table.columns === undefined ? [name] : columns).map((column) => {
        const labels = [...(table.rows ? [row] : []), ...(table.columns ? [column] : [])]
        const label = elementName(name, labels)
        const text = textAt(row, column)
        const [currency] = CURRENCY.exec(text) ?? []
        if (currency && numberIn(text) && currencies.add(currency).size > 1)
          throw new InputError(
            `${label} holds "${text}", but others are in ${[...currencies][0]}; use one currency`,
          )
        return { label, items: itemsIn(text, label, table, scope) }
      }),
    )
    scope.grids.set(name, {
      name,
      axes,
      isData: true,
      cellAt(offset, where) {
        const { label, items } = cells[offset]
        if (items) return items
        throw new Mistake(
          `${label} is empty; fill it in, or say above its table what empty cells mean`,
          where,
        )
      },
    })
  }
}

/** Only a file that was written by hand can have these faults. */
function refuseAmbiguity({ cells: [top = [], ...body] }: DataTable): void {
  for (const headings of [top.slice(1), body.map(([row]) => row)]) {
    const seen = new Set<string>()
    const repeated = headings.find((heading) => seen.has(heading) || !seen.add(heading))
    if (repeated !== undefined) throw new InputError(`the heading "${repeated}" is there twice; remove one`)
  }
  const long = body.find(({ length }) => length > top.length)
  if (long) throw new InputError(`the row "${long[0]}" has more cells than there are headings`)
}

function itemsIn(text: string, label: string, { empty }: DataTable, scope: Scope): Item[] | undefined {
  if (text === '' && (empty === 'missing' || empty === 'nothing')) return empty === 'nothing' ? [] : undefined
  const plain = (written: string): string => folded(written).replace('−', '-')
  const number = scope.valueNumbers.has(text) ? undefined : numberIn(plain(text))
  if (number) return [number]
  // "1,5" and "1,000" are one number to many people, and would silently be two here.
  if (/^[-\p{Sc} ]*[\d.]+(,[\d.]+)+[\p{Sc} ]*$/u.test(plain(text)))
    throw new InputError(
      `${label} holds "${text}"; write a number in plain digits, as in 1500 or 12.50, or a list with spaces, as in 1, 5`,
    )
  return entriesOf(text || empty).map(({ text: entry }): Item => {
    const value = scope.valueNumbers.get(entry)
    if (value !== undefined) return { term: value, type: 'name' }
    const [amount, answer] = [numberIn(plain(entry)), answerIn(entry)]
    if (amount) return amount
    if (answer !== undefined) return conditionItem(answer)
    if (/^-?\d+(\.\d+)?$/.test(entry)) throw new InputError(`${label} holds "${entry}"; ${NUMBER_ADVICE}`)
    const advice = suggestionFor(
      entry,
      scope.valueNames,
      'write a number such as 1200 or 12.50, yes or no, or a member of a set',
    )
    throw new InputError(`${label} holds "${entry}", which is no known value; ${advice}`)
  })
}
