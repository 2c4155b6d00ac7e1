import { InputError, type Fault, type Place } from '../../fault'
import type { Shown } from '../../puzzles/form'
import type { Puzzle } from '../../puzzles/forms'
import { readable } from '../../puzzles/kept/readable'
import type { NameFinder } from '../../puzzles/kept/name-finder'
import type { Sheet as PlanSheet } from '../../puzzles/kept/plan'
import { TypedValues } from '../../puzzles/kept/typed'
import { isSlipOf, namesWithin, nearestName } from '../../puzzles/spellings'
import { quoted, type Sheet } from '../spreadsheet/sheet'
import { filled, inOneLine, isNumeric, type Cell, type Line } from './lines'

/** One way in which a plan can stand in a sheet. It says whether the sheet is laid out so, and throws only if it is. */
export type Layout = (lines: readonly Line[], draft: Draft, sheet: Sheet) => boolean

const MAX_REMARKS = 50

export const placeOf = ({ line, column }: Cell): Place => ({ line, column })

/** The plan as far as it has been read from one sheet. */
export class Draft {
  readonly values: (Shown | null)[]
  readonly remarks: Fault[] = []
  private readonly typed: TypedValues
  private readonly sources = new Map<number, Cell>()
  private readonly said = new Set<string>()

  constructor(
    puzzle: Puzzle,
    readonly cells: PlanSheet,
  ) {
    this.values = cells.variables.map(() => null)
    this.typed = new TypedValues(puzzle)
  }

  /** What the text stands for at this place of a solution. */
  valueIn(place: number, cell: Cell): Shown | null {
    return atCell(cell, () => this.typed.read(this.cells.variables[place], inOneLine(cell.text)))
  }

  read(place: number, cell: Cell): void {
    this.set(place, this.valueIn(place, cell), cell)
  }

  set(place: number, value: Shown | null, cell: Cell): void {
    if (value === null) return
    const [earlier, source] = [this.values[place], this.sources.get(place)]
    if (source && earlier !== null && earlier !== value)
      throw new InputError(
        `${readable(this.cells.variables[place].name)} is ${readable(value)} here, but ${readable(earlier)} in line ${source.line}, column ${source.column}`,
        placeOf(cell),
      )
    this.values[place] = value
    this.sources.set(place, cell)
  }

  /** The same is said only once, where it is first met. */
  remark(message: string, cell: Cell): void {
    if (this.said.has(message)) return
    this.said.add(message)
    if (this.said.size <= MAX_REMARKS) this.remarks.push({ ...placeOf(cell), message })
    else this.remarks[MAX_REMARKS] = { message: `${this.said.size - MAX_REMARKS} more things are left out` }
  }

  /** For a person, team or task that the puzzle does not have. */
  leaveOut(noun: string, cell: Cell, { names }: NameFinder): void {
    const advice = this.said.size < MAX_REMARKS ? suggestionFor(cell.text, names) : ''
    this.remark(`${quoted(cell.text)} is left out: there is no such ${noun}${advice}`, cell)
  }

  /** For cells that are no part of the plan. Totals need no word. */
  passOver(heading: Cell, cells: Line): void {
    const [first] = filled(cells).filter((cell) => !isNumeric(cell))
    if (first)
      this.remark(
        heading.text
          ? `what stands with ${quoted(heading.text)} is not read`
          : `${quoted(first.text)} is not read`,
        heading.text ? heading : first,
      )
  }
}

export function suggestionFor(text: string, names: readonly string[]): string {
  const nearest = nearestName(text, names) ?? names.find((name) => isSlipOf(text, name))
  return nearest === undefined ? '' : `; did you mean ${quoted(nearest)}?`
}

export function atCell<Result>(cell: Cell, read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, placeOf(cell)) : error
  }
}

/** The names in one cell: one to a line or, where a line is no name, parted by commas or "and". */
export const namesIn = (text: string, known: NameFinder): string[] =>
  known.has(text) && !text.split('\n').every(known.has)
    ? [text]
    : text.split('\n').flatMap((line) => (known.has(line) ? line : namesWithin(line)))
