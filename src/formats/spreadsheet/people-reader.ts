// "Ito, Roy" may be two teachers or one. The other cells, and the names that the puzzle has, often tell which.
import { InputError } from '../../fault'
import type { Entry } from '../../puzzles/form'
import { runsOfPeople } from '../../puzzles/people'
import { Spellings } from '../../puzzles/spellings'
import { listed } from '../../words'
import type { Body } from './reading'
import { cellAt, quoted, type Row } from './sheet'

type Run = ReturnType<typeof runsOfPeople>[number]

function runsOrFault(text: string): Run[] | InputError {
  try {
    return runsOfPeople(text)
  } catch (error) {
    if (error instanceof InputError) return error
    throw error
  }
}

/** Makes the function that gives the names in a cell of these columns. */
export function peopleReader(
  body: Body,
  { title, mentions }: Entry,
  columns: readonly number[],
): (text: string, row: Row, column: number) => string[] {
  const known = new Spellings(body.known.namesOf(String(mentions)))
  const sure = body.rows
    .flatMap((row) => columns.map((column) => runsOrFault(cellAt(row, column))))
    .flatMap((runs) => (runs instanceof InputError ? [] : runs))
    .flatMap(({ names }) => (names.length === 2 ? [] : names))
  const individuals = new Spellings([...known.names, ...sure])

  function namesOf({ text, names }: Run, row: Row, column: number): string[] {
    if (known.find(text)) return [text]
    if (names.length !== 2 || text.includes('"') || names.some((name) => individuals.find(name))) return names
    const areTwo = names.every((name) => name.includes(' '))
    body.remark(
      areTwo
        ? `${quoted(text)} is read as ${listed(names.map(quoted))}; if it is one name, put it in quotation marks`
        : `${quoted(text)} is read as one ${String(mentions)}; if they are two, put "&" between them`,
      row,
      column,
    )
    return areTwo ? names : [text]
  }

  return (text, row, column) => {
    if (known.find(text)) return [text]
    const runs = runsOrFault(text)
    if (runs instanceof InputError) return body.refuse(row, column, `${title}: ${runs.message}`)
    return runs.flatMap((run) => namesOf(run, row, column))
  }
}
