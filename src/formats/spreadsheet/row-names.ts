import { folded, isSlipOf, Spellings } from '../../puzzles/spellings'
import { nounOf } from './kinds'
import type { TableRecord } from './known'
import type { Body } from './reading'
import { cellAt, quoted, type Row } from './sheet'

/** More pairs than this are not searched for slips. */
const MAX_PAIRS_COMPARED = 250_000

type Detail = (row: Row) => string

const detailIn = (record: TableRecord | undefined, key: string): string =>
  [record?.[key] ?? []].flat().join(' ')

/**
 * Gives each record a name of its own, spelt as the puzzle spells it. Rows of one name are told apart by
 * another column, as "Maths (7A)" is from "Maths (7B)". With `mayRepeat`, rows that agree are one and the same.
 * Says whether the IDs were needed.
 */
export function nameRows(
  body: Body,
  records: Map<Row, TableRecord>,
  idColumn: number | undefined,
  mayRepeat: boolean,
): boolean {
  const { table } = body.kind
  const isExact = !nounOf(table, table.columns[0])
  const keyOf = (name: unknown): string => (isExact ? String(name) : folded(String(name)))
  const existing = body.known.rowsOf(table)
  const spellings = new Spellings(isExact ? [] : existing.map(({ name }) => String(name)))
  const [nameColumn] = body.columnsMeaning('name')
  const namesakes = new Map<string, Row[]>()
  for (const [row, { name }] of records) {
    if (!namesakes.has(keyOf(name))) namesakes.set(keyOf(name), [])
    namesakes.get(keyOf(name))?.push(row)
  }
  const details: Detail[] = (table.toldApartBy ?? []).map((key) => (row) => detailIn(records.get(row), key))
  const allDetails: Detail = (row) =>
    details
      .map((detail) => detail(row))
      .filter(Boolean)
      .join(', ')
  const id: Detail = (row) => (idColumn === undefined ? '' : cellAt(row, idColumn))
  const candidates = [...details, allDetails, id]
  const tellingDetails = new Map(
    [...namesakes].map(([name, rows]) => [
      name,
      candidates.find((detail) => new Set(rows.map(detail).filter(Boolean).map(folded)).size === rows.length),
    ]),
  )
  const known = new Map(existing.map((record) => [keyOf(record.name), record]))

  /** What must follow the name so that it is this row's alone, if anything must. */
  function detailNeeded(row: Row, name: string): Detail | undefined {
    const before = candidates.find((detail) => detail(row) && known.has(keyOf(`${name} (${detail(row)})`)))
    if (before) return before
    const [key = ''] = table.toldApartBy ?? []
    const [theirs, ours] = [known.get(keyOf(name)), records.get(row)].map((record) => detailIn(record, key))
    const hasNamesake = theirs && ours ? theirs !== ours : namesakes.get(keyOf(name))?.length !== 1
    return hasNamesake ? tellingDetails.get(keyOf(name)) : undefined
  }

  let needsIds = false
  const taken = new Map<string, Row>()
  body.forEachRow((row) => {
    const record = records.get(row) as TableRecord
    const written = String(record.name)
    const detail = detailNeeded(row, written)
    const name = detail?.(row) ? `${written} (${detail(row)})` : written
    needsIds ||= detail === id
    record.name = spellings.find(name) ?? name
    if (name !== written && !spellings.find(name))
      body.remark(
        `there is more than one ${quoted(written)}, so this one is called ${quoted(name)}`,
        row,
        nameColumn,
      )
    else if (record.name !== written)
      body.remark(`${quoted(written)} is read as ${quoted(String(record.name))}`, row, nameColumn)

    const twin = taken.get(keyOf(record.name))
    if (!twin) return void taken.set(keyOf(record.name), row)
    record.name = records.get(twin)?.name
    if (!mayRepeat || JSON.stringify(record) !== JSON.stringify(records.get(twin)))
      body.refuse(row, nameColumn, `${quoted(written)} is there twice, here and on line ${twin.line}`)
  })

  if (!isExact && existing.length * records.size <= MAX_PAIRS_COMPARED)
    askAboutSlips(body, records, spellings)
  return needsIds
}

/** A new name that is one slip from a known one, which the sheet lacks, is probably that one. */
function askAboutSlips(body: Body, records: Map<Row, TableRecord>, known: Spellings): void {
  const given = new Set([...records.values()].map(({ name }) => name))
  const absent = known.names.filter((name) => !given.has(name))
  body.forEachRow((row) => {
    const record = records.get(row) as TableRecord
    const name = String(record.name)
    const nearest = known.find(name) ? undefined : absent.find((other) => isSlipOf(name, other))
    if (nearest) record.name = body.askWho(name, nearest, row, body.columnsMeaning('name')[0]) ?? name
  })
}
