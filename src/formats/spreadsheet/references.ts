import { toFault } from '../../fault'
import type { Entry } from '../../puzzles/form'
import { linkText } from '../../puzzles/schedule/notations'
import { folded, nearestName, Spellings } from '../../puzzles/spellings'
import { saysNothing, splitNames } from './entries'
import type { TableRecord } from './known'
import type { Body } from './reading'
import { nameReader } from './name-columns'
import { cellAt, quoted, type Row } from './sheet'
import type { Units } from './units'

/** How project planners write a link: "3FS", "3SS" or "3FS+2 days". */
const LINK = /^(.+?) ?(FS|SS|FF|SF)? ?(?:([+-]) ?(\d.*))?$/i

/**
 * Reads a column that refers to the table's own rows, as "After" does, by their names or their IDs.
 * Says whether an ID was used.
 */
export function resolveReferences(
  body: Body,
  records: Map<Row, TableRecord>,
  entry: Entry,
  idColumn: number | undefined,
  units: Units,
): boolean {
  const { table } = body.kind
  const columns = body.takeColumns(entry.key)
  if (columns.length === 0) return false
  const writtenName = nameReader(body, 'name')
  const byId = new Map<string, Set<string>>()
  const byName = new Map<string, Set<string>>()
  const file = (index: Map<string, Set<string>>, key: string, name: string): void =>
    void index.set(folded(key), (index.get(folded(key)) ?? new Set<string>()).add(name))
  for (const row of body.rows) {
    if (body.reading.leftOut.has(row.line)) continue
    // A row that is at fault itself is no fault of the rows that refer to it.
    const written = records.has(row) ? writtenName(row) : cellAt(row, body.columnsMeaning('name')[0])
    const name = String(records.get(row)?.name ?? written)
    for (const key of [written, name]) file(byName, key, name)
    if (idColumn !== undefined && cellAt(row, idColumn)) file(byId, cellAt(row, idColumn), name)
  }
  const known = new Spellings(body.known.namesOf(table.noun))
  let usesIds = false

  const meantBy = (text: string): string[] => {
    const [named, numbered] = [byName, byId].map((index) => [...(index.get(folded(text)) ?? [])])
    const meant = [...new Set([...named, ...numbered])]
    return meant.length > 0 ? meant : [known.find(text) ?? []].flat()
  }

  function lagIn(text: string, row: Row, column: number): number {
    let why = `${quoted(text)} is no whole length of working time`
    try {
      const amount = units.amountIn(text, column)
      if (/^\d+$/.test(amount)) return Number(amount)
    } catch (error) {
      why = toFault(error).message
    }
    return body.refuse(row, column, `${entry.title}: ${why}`)
  }

  function resolve(text: string, row: Row, column: number): string[] {
    const refuse = (why: string): never => body.refuse(row, column, `${entry.title}: ${why}`)
    const meant = meantBy(text)
    if (meant.length > 1) refuse(`${quoted(text)} could be ${quoted(meant[0])} or ${quoted(meant[1])}`)
    if (meant.length === 1) {
      usesIds ||= byId.has(folded(text))
      return meant
    }
    if (saysNothing(text) || text === '0') return []
    const items = splitNames(text)
    if (items.length !== 1 || items[0] !== text) return items.flatMap((item) => resolve(item, row, column))
    for (const separator of [/\s+(?:and|&|\+)\s+|\s*[/&+]\s*/i, ' ']) {
      const parts = text.split(separator)
      if (parts.every((part) => meantBy(part).length > 0))
        return parts.flatMap((part) => resolve(part, row, column))
    }
    const [, target = text, link = 'FS', sign, length] = LINK.exec(text) ?? []
    if (entry.notation && target !== text && meantBy(target).length > 0) {
      const lag = /[1-9]/.test(length ?? '') ? lagIn(length, row, column) * (sign === '-' ? -1 : 1) : 0
      return resolve(target, row, column).map((name) => linkText(name, link.toUpperCase(), lag))
    }
    if (/^\d+$/.test(text) && idColumn === undefined)
      refuse(`there is no ${table.noun} ${quoted(text)}; to refer by number, add a column "ID"`)
    const nearest =
      body.reading.faults.length > 20
        ? undefined
        : nearestName(text, [...known.names, ...[...byName.values()].flatMap((names) => [...names])])
    return refuse(`there is no ${table.noun} ${quoted(text)}${nearest ? `; is it ${quoted(nearest)}?` : ''}`)
  }

  body.forEachRow((row) => {
    const names = columns.flatMap((column) => resolve(body.textAt(row, column), row, column))
    Object.assign(records.get(row) ?? {}, { [entry.key]: [...new Set(names)] })
  })
  return usesIds
}
