import { InputError } from '../../fault'
import type { Entry, Table } from '../../puzzles/form'
import { folded, type Row } from './sheet'

const MAX_TITLE_ROWS = 10

/** Which row holds the headings, and which of the table's columns each of the sheet's columns fills. */
export interface Layout {
  /** -1 if there are none. */
  headerRow: number
  keys: (string | undefined)[]
  /** Why the user should look at it before it is used. */
  doubt?: string
}

export function guessLayout(rows: readonly Row[], { columns }: Table): Layout {
  const keysIn = ({ cells }: Row): (string | undefined)[] =>
    cells.map((cell) => {
      const heading = folded(cell)
        .replace(/\(.*\)|[:*]/g, '')
        .replace(/[\s_]+/g, ' ')
        .trim()
      return (
        columns.find(({ title }) => folded(title) === heading) ??
        columns.find(({ aliases }) => aliases?.includes(heading))
      )?.key
    })
  const scores = rows
    .slice(0, MAX_TITLE_ROWS)
    .map((row) => new Set(keysIn(row).filter(Boolean)).size * 100 + row.cells.length)
  const headerRow = scores.indexOf(Math.max(...scores, 100))
  if (headerRow < 0) {
    const width = Math.max(0, ...rows.slice(0, MAX_TITLE_ROWS).map(({ cells }) => cells.length))
    return {
      headerRow,
      keys: Array.from({ length: width }, (_, i) => columns[i]?.key),
      doubt: 'No heading was recognised, so the columns are taken in order.',
    }
  }
  const keys = keysIn(rows[headerRow])
  const repeated = columns.find(({ key }) => keys.indexOf(key) !== keys.lastIndexOf(key))
  return {
    headerRow,
    keys: keys.map((key, column) => (keys.indexOf(key) === column ? key : undefined)),
    doubt: repeated && `More than one column could be "${repeated.title}".`,
  }
}

export function readRecords(
  rows: readonly Row[],
  table: Table,
  { headerRow, keys }: Layout,
): Record<string, unknown>[] {
  const [nameColumn] = table.columns
  if (!keys.includes(nameColumn.key))
    throw new InputError(`no column is "${nameColumn.title}"`, { line: rows[headerRow]?.line ?? 1 })
  return rows.slice(headerRow + 1).map(({ line, cells }) => {
    const record = { ...table.blank }
    for (const column of table.columns.filter(({ key }) => keys.includes(key))) {
      try {
        const text = cells[keys.indexOf(column.key)] ?? ''
        if (text === '' && !Object.hasOwn(table.blank, column.key) && column.type === 'text')
          throw new InputError('it is empty')
        record[column.key] = readEntry(column, text)
      } catch (error) {
        throw error instanceof InputError
          ? new InputError(`${column.title}: ${error.message}`, {
              line,
              column: keys.indexOf(column.key) + 1,
            })
          : error
      }
    }
    return record
  })
}

/** A typed or pasted value, as the puzzle stores it. */
export function readEntry({ type }: Entry, written: string): unknown {
  const text = written.trim()
  if (type === 'names')
    return [
      ...new Set(
        text
          .split(/[,;|]/)
          .map((name) => name.trim())
          .filter(Boolean),
      ),
    ]
  if (type === 'optional number' && text === '') return undefined
  if (type === 'number' || type === 'optional number') {
    if (/^\d+([.,]0{1,2})?$/.test(text)) return parseInt(text)
    throw new InputError(text ? `"${text}" is not a whole number` : 'give a whole number')
  }
  if (type !== 'time') return text
  const [, hours, minutes = '00', half] =
    /^(\d{1,2})(?:[:.h](\d\d)(?::00)?)? ?(?:([ap])\.?m\.?)?$/i.exec(text) ?? []
  const hour = half ? (Number(hours) % 12) + (folded(half) === 'p' ? 12 : 0) : Number(hours)
  if (hour <= 24 && Number(minutes) < 60) return `${String(hour % 24).padStart(2, '0')}:${minutes}`
  throw new InputError(`"${text}" is not a time of day`)
}
