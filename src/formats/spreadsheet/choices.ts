// A survey gives ranked choices in one of two ways: a column for each rank, which holds names, or a column for each
// name, which holds ranks.
import { folded } from '../../puzzles/spellings'
import { splitNames } from './entries'
import { matchHeading } from './headings'
import { rankColumns, rankIn } from './ranks'
import type { Body } from './reading'
import { quoted, type Row } from './sheet'

/** A survey repeats its question in each heading: "Rank the projects [Robots]". */
const nameIn = (heading: string): string => /\[(.+)\]$/.exec(heading)?.[1].trim() ?? heading

/** Makes the function that gives a row's choices, the best first, each with the column that it is from. */
export function choicesReader(
  body: Body,
  columns: readonly number[],
  textAt: (row: Row, column: number) => string,
): (row: Row) => { name: string; column: number }[] {
  const headings = columns.map((column) => body.headingOf(column))
  const holdRanks =
    rankColumns(body.rows, columns).length > 0 &&
    headings.every((heading) => heading !== '' && !matchHeading(nameIn(heading), body.kind))
  if (!holdRanks) {
    const rankOf = (column: number): number =>
      folded(body.headingOf(column)).split(/\W+/).map(rankIn).find(Boolean) ?? Number.MAX_SAFE_INTEGER
    const inOrder = columns.toSorted((a, b) => rankOf(a) - rankOf(b))
    return (row) =>
      inOrder.flatMap((column) => splitNames(textAt(row, column)).map((name) => ({ name, column })))
  }
  return (row) => {
    const choices = columns
      .map((column, i) => ({ name: nameIn(headings[i]), column, text: textAt(row, column) }))
      .filter(({ text }) => text !== '')
      .sort((a, b) => (rankIn(a.text) ?? 0) - (rankIn(b.text) ?? 0))
    const odd = choices.find(({ text }, i) => rankIn(text) !== i + 1)
    if (!odd) return choices
    const message = `${quoted(odd.name)} is ranked ${quoted(odd.text)}, but ranks must run 1, 2, 3, with no tie or gap`
    return body.refuse(row, odd.column, message)
  }
}
