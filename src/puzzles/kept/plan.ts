// The plan that a document keeps. It is saved by ids, as pins are, and read here into the places of a solution.
import { Budget } from '../../csp/budget'
import { CspBuilder } from '../../csp/build'
import type { Variable } from '../../csp/model'
import type { Fault } from '../../fault'
import { counted, listedBriefly } from '../../words'
import type { Cells, Shown } from '../form'
import { formOf, type Puzzle } from '../forms'
import { shownPin } from '../pins'
import type { Key } from '../references'
import type { KeptCell } from '../schema'
import { readable } from './readable'

/** In the order of a solution. An empty cell has `null`. */
export type PlanValues = readonly (Shown | null)[]

/** A plan as a job takes it. */
export interface Plan {
  values: PlanValues
  isLocked: readonly boolean[]
  /** Nothing may move to a date before this. */
  lockedBefore?: string
}

/** The cells of a solution, which are known without any rule being read. */
export class Sheet {
  readonly variables: readonly Variable[]
  readonly cells: Cells
  private readonly places = new Map<string, number>()

  constructor(puzzle: Puzzle, kept: PlanValues = []) {
    const form = formOf(puzzle)
    const lists = form.lists(puzzle)
    const csp = new CspBuilder(new Budget())
    form.translate(puzzle, { csp, lists, required: [], wished: [], isPlain: false, kept })
    this.variables = csp.variables
    this.cells = form.cells(puzzle, lists)
    for (const { name, index } of csp.variables.toReversed()) this.places.set(name, index)
  }

  /** -1 for a cell that the puzzle does not have. */
  placeNamed(name: string): number {
    return this.places.get(name) ?? -1
  }

  placeOf(cell: KeptCell['cell']): number {
    if (typeof cell === 'string') return this.placeNamed(cell)
    return this.cells.placeOf?.(cell) ?? this.placeNamed(this.cells.nameOf(cell))
  }

  keyAt(place: number): Key | undefined {
    return this.cells.keyAt?.(place) ?? this.cells.named(this.variables[place].name)
  }

  /** The day on which the cell takes place, if the plan has dates. */
  dateAt(place: number, values: PlanValues): string | undefined {
    const cell = this.keyAt(place)
    return dateIn(cell && this.cells.timeOf?.(cell, (other) => values[this.placeOf(other)]))
  }
}

export const dateIn = (time: unknown): string | undefined => /^\d{4}-\d\d-\d\d/.exec(String(time))?.[0]

/** The number that stands for the value in an assignment, or NaN if it is none of the variable's sort. */
export function numberOf({ valueNames, isBoolean }: Variable, value: Shown | null | undefined): number {
  if (value === null || value === undefined || value === '') return NaN
  const number = (valueNames ?? (isBoolean ? ['false', 'true'] : undefined))?.indexOf(String(value))
  if (number !== undefined) return number < 0 ? NaN : number
  return /^-?\d{1,15}$/.test(String(value)) ? Number(value) : NaN
}

export interface KeptPlan extends Plan {
  sheet: Sheet
  /** What the document holds that has no place in today's puzzle. */
  remarks: Fault[]
}

/** Without a kept plan, every cell is empty. */
export function keptPlanOf(puzzle: Puzzle): KeptPlan {
  const { cells = [], lockedBefore } = puzzle.plan ?? {}
  const sheet = new Sheet(puzzle, ownValuesOf(cells))
  const values: (Shown | null)[] = sheet.variables.map(() => null)
  const isLocked = sheet.variables.map(() => false)
  const lost: string[] = []
  let outside = 0
  for (const kept of cells) {
    const place = sheet.placeOf(kept.cell)
    const value = typeof kept.value === 'object' ? shownPin(sheet.cells, kept).value : kept.value
    if (place < 0) outside++
    else if (Number.isNaN(numberOf(sheet.variables[place], value)))
      lost.push(`${readable(sheet.variables[place].name)} (${readable(value)})`)
    else [values[place], isLocked[place]] = [value, kept.locked === true]
  }
  const remarks = [
    outside > 0 &&
      `${counted(outside, 'cell of the plan lies', 'cells of the plan lie')} outside the puzzle now`,
    lost.length > 0 && `open again, since that is no longer possible: ${listedBriefly(lost)}`,
  ].flatMap((message) => (message ? { message } : []))
  return { sheet, remarks, ...withPastLocked(sheet, { values, isLocked }, lockedBefore) }
}

const ownValuesOf = (cells: readonly KeptCell[]): Shown[] =>
  cells.flatMap(({ value }) => (typeof value === 'object' ? [] : value))

export function withPastLocked(sheet: Sheet, plan: Plan, before: string | undefined): Plan {
  if (before === undefined) return plan
  const { values } = plan
  const isPast = (place: number): boolean =>
    values[place] !== null && (sheet.dateAt(place, values) ?? before) < before
  return { values, lockedBefore: before, isLocked: plan.isLocked.map((is, place) => is || isPast(place)) }
}

/** For `Form.picture`, in which an empty cell has no text. */
export const drawnValues = (values: PlanValues): Shown[] => values.map((value) => value ?? '')
