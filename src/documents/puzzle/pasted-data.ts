// A pasted grid with headings becomes a table of data, and its headings become sets.
import { InputError } from '../../fault'
import { readDelimited } from '../../formats/spreadsheet/delimited'
import { membersBySet } from '../../puzzles/general/data'
import { isName } from '../../puzzles/general/declarations'
import { namesInUse, objection } from '../../puzzles/general/names'
import type { DataTable, General } from '../../puzzles/general/schema'
import { tidied } from '../../puzzles/general/tokens'
import { listedBriefly } from '../../puzzles/rules/sentence'
import { adjusted, type Edited } from './edit'
import { unusedName } from './unused-names'

/** What the parts of a pasted grid are called. */
export interface PastedNames {
  rows: string
  /** Empty if each column is data of its own, named by its heading. */
  columns: string
  /** Of the whole table, if its columns are a set. */
  name: string
}

/** The cells of the text, with the headings in the first row and column. */
export function pastedGrid(text: string): string[][] {
  const [top = [], ...body] = readDelimited(text.replace(/\r\n?/g, '\n')).rows.map(({ cells }) =>
    cells.map(tidied),
  )
  if (body.length === 0) throw new InputError('give a row of headings, and below it a row for each member')
  const width = body.reduce((most, { length }) => Math.max(most, length), top.length)
  // Above a square table, the empty corner is easily left out.
  const headings = top.length === width - 1 && top[0] === body[0][0] ? ['', ...top] : top
  if (headings.length < width)
    throw new InputError(`column ${headings.length + 1} has no heading; give it one`)
  for (const side of [headings.slice(1), body.map(([heading]) => heading)]) {
    const seen = new Set<string>()
    for (const heading of side) {
      if (heading === '') throw new InputError('a row or column has no heading; give it one')
      if (!isName(heading) && !/^(0|-?[1-9]\d{0,14})$/.test(heading))
        throw new InputError(
          `"${heading}" cannot be a heading; write a whole number, or a name without commas or brackets`,
        )
      if (seen.has(heading)) throw new InputError(`the heading "${heading}" is there twice; change one`)
      seen.add(heading)
    }
  }
  const total = [headings[headings.length - 1], body[body.length - 1][0]].find((last) =>
    /^totals?:?$/i.test(last),
  )
  if (total) throw new InputError(`"${total}" would count as data of its own; leave it out, or rename it`)
  return [headings, ...body]
}

/** Sets that have these members already are used again. */
export function proposedNames(puzzle: General, [[corner, ...top], ...body]: string[][]): PastedNames {
  const side = body.map(([heading]) => heading)
  const sets = [...(membersBySet(puzzle) ?? [])].sort(([, a], [, b]) => a.length - b.length)
  const setOf = (headings: string[]): string | undefined =>
    sets.find(([, members]) => headings.length > 0 && headings.every((one) => members.includes(one)))?.[0]
  const unused = (noun: string): string => unusedName(noun, namesInUse(puzzle))
  const title = objection(corner, puzzle) ? undefined : corner
  const isSquare = top.length > 0 && top.every((heading) => side.includes(heading))
  if (!isSquare && !setOf(top) && top.every(isName)) {
    const named = sets.find(([name]) => name === corner)?.[0]
    return { rows: named ?? setOf(side) ?? title ?? unused('rows'), columns: '', name: '' }
  }
  const rows = setOf(side) ?? unused(isSquare ? 'places' : 'rows')
  const isPastedAgain = puzzle.data.some(({ names }) => names.includes(corner))
  const name = isPastedAgain ? corner : (title ?? unused('data'))
  return { rows, columns: isSquare ? rows : (setOf(top) ?? unused('columns')), name }
}

/** A table with the same names is replaced. A grid of one column only makes a set. */
export function addPastedTable(puzzle: General, grid: string[][], given: PastedNames): Edited {
  const [[, ...top], ...body] = grid
  const [rows, columns, name] = [given.rows, given.columns, given.name].map(tidied)
  const notes: string[] = []
  let grown = withMembers(
    puzzle,
    rows,
    body.map(([heading]) => heading),
    notes,
  )
  if (columns) grown = withMembers(grown, columns, top, notes)
  if (top.length === 0) return { ...adjusted(puzzle, grown), notes }

  const names = columns ? [name] : top
  const index = puzzle.data.findIndex((old) => old.names.every((one) => names.includes(one)))
  const others = { ...grown, data: puzzle.data.filter((_, i) => i !== index) }
  for (const one of names) refuse(one, others)
  const empty = puzzle.data[index]?.empty ?? 'missing'
  const table: DataTable = { names, rows, ...(columns && { columns }), empty, cells: [['', ...top], ...body] }
  if (index >= 0) notes.push(`The earlier table of ${listedBriefly(puzzle.data[index].names)} is replaced.`)
  const data = index >= 0 ? puzzle.data.with(index, table) : [...puzzle.data, table]
  return { ...adjusted(puzzle, { ...grown, data }), notes }
}

function refuse(name: string, puzzle: General): void {
  const reason = name === '' ? 'give the table and its sets names' : objection(name, puzzle)
  if (reason) throw new InputError(reason)
}

function withMembers(puzzle: General, name: string, headings: string[], notes: string[]): General {
  const index = puzzle.sets.findIndex((set) => set.name === name)
  if (index < 0) {
    refuse(name, puzzle)
    return { ...puzzle, sets: [...puzzle.sets, { name, members: headings.join(', ') }] }
  }
  const known = new Set(membersBySet(puzzle)?.get(name))
  const added = headings.filter((heading) => !known.has(heading))
  if (added.length === 0) return puzzle
  notes.push(`${name} now also has ${listedBriefly(added)}.`)
  const members = [puzzle.sets[index].members, ...added].filter(Boolean).join(', ')
  return { ...puzzle, sets: puzzle.sets.with(index, { name, members }) }
}
