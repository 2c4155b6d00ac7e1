import { compare } from '../csp/build'
import type { Constraint, Variable } from '../csp/model'
import { InputError, type Fault, type Warn } from '../fault'
import type { Cells } from './form'
import { withFields } from './mentions'
import type { Pin } from './schema'

/** A pin in today's names. */
export interface ShownPin {
  /** What a clash calls it. It follows the name, so it is never saved. */
  id: string
  name: string
  value: string
  label: string
}

export function shownPin(cells: Cells, pin: Pin): ShownPin {
  const { cell } = pin
  const name = typeof cell === 'string' ? cell : cells.nameOf(cell)
  let value = String(pin.value)
  if (typeof pin.value === 'object') {
    const list = typeof cell === 'string' ? undefined : cells.valuesOf?.(cell)
    value = list?.nameOf(pin.value) ?? Object.values(pin.value).join(' ')
  }
  return { id: `pin:${name}`, name, value, label: `${name} is pinned to ${value}` }
}

/** The pin with ids in place of the names that a solution shows, as far as they are found. */
export function resolvedPin(cells: Cells, pin: Pin): Pin {
  const cell = typeof pin.cell === 'string' ? cells.named(pin.cell) : pin.cell
  if (!cell) return pin
  const list = cells.valuesOf?.(cell)
  const item = typeof pin.value === 'string' ? list?.itemNamed(pin.value) : undefined
  return withFields(pin, [
    ['cell', cell],
    ['value', list && item ? list.keyOf(item) : pin.value],
  ]) as Pin
}

/** What the pin asks. One on a cell that the puzzle lacks for now, such as a date outside it, asks nothing. */
export function constraintOfPin(
  pin: Pin,
  { id, name, value, label }: ShownPin,
  variable: Variable | undefined,
  warn: Warn,
): Constraint | undefined {
  const leaveOut = (lacking: string): undefined =>
    void warn({ element: id, message: `"${label}" is left out: the puzzle has no ${lacking}` })
  if (!variable && typeof pin.cell === 'string')
    throw new InputError(`"${name}" is pinned, but no longer exists; remove the pin`, { element: id })
  if (!variable) return leaveOut(`"${name}"`)
  const number =
    variable.valueNames?.indexOf(value) ?? (variable.isBoolean ? Number(value === 'true') : Number(value))
  if (!Number.isInteger(number))
    throw new InputError(`"${name}" is pinned to "${value}", which is no whole number`, { element: id })
  if (variable.valueNames && number < 0) {
    if (typeof pin.value === 'object') return leaveOut(`"${value}"`)
    warn({ element: id, message: `"${label}" cannot hold: there is no such value` })
  }
  if (variable.isBoolean && !['true', 'false'].includes(value))
    warn({ element: id, message: `in "${label}", the value is read as false` })
  return compare(variable, '=', number)
}

/** A field of the cell that plays no part in finding it, such as a misspelt "session". */
export function remarksOnPin(cells: Cells, { cell }: Pin, { id, name, label }: ShownPin): Fault[] {
  const found = cells.named(name)
  if (typeof cell === 'string' || !found) return []
  return Object.entries(cell)
    .filter(([key]) => !Object.hasOwn(found, key))
    .map(([key, value]) => ({ element: id, message: `in "${label}", ${key} "${value}" is left out` }))
}
