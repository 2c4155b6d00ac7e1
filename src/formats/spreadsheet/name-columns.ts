import { namePartOf } from './headings'
import type { Body } from './reading'
import type { Row } from './sheet'

/** Reads a row's name, which may be spread over a column of given names and one of family names. */
export function nameReader(body: Body, key: string): (row: Row) => string {
  const columns = body
    .takeColumns(key)
    .sort((a, b) => namePartOf(body.headingOf(a)) - namePartOf(body.headingOf(b)))
  return (row) =>
    columns
      .map((column) => body.textAt(row, column).replaceAll('\n', ' '))
      .filter(Boolean)
      .join(' ')
}
