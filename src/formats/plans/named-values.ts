import { InputError, type Place, type Warn } from '../../fault'
import type { Shown } from '../../puzzles/form'
import type { Puzzle } from '../../puzzles/forms'
import { numberOf, Sheet, type PlanValues } from '../../puzzles/kept/plan'
import { shownValue } from '../../puzzles/translate'
import { counted, listedBriefly } from '../../words'

/** One cell of a plan, by the names that a solution uses, and where the file says so. */
export interface NamedValue {
  name: string
  value: Shown | null
  place(): Place
}

/** Cells that the puzzle lacks are remarked on. A value that its cell cannot have is refused. */
export function valuesByName(named: readonly NamedValue[], puzzle: Puzzle, warn: Warn): PlanValues {
  const sheet = new Sheet(
    puzzle,
    named.map(({ value }) => value),
  )
  const values: (Shown | null)[] = sheet.variables.map(() => null)
  const strays = named.filter(({ name }) => sheet.placeNamed(name) < 0)
  const strayNames = listedBriefly(strays.map(({ name }) => `"${name}"`))
  if (strays.length > 0 && strays.length === named.length)
    throw new InputError(
      `this plan is for another puzzle: here there is no cell ${strayNames}`,
      strays[0].place(),
    )
  if (strays.length > 0)
    warn({
      ...strays[0].place(),
      message: `${counted(strays.length, 'cell is', 'cells are')} left out: the puzzle has no ${strayNames}`,
    })
  for (const { name, value, place } of named) {
    const variable = sheet.variables[sheet.placeNamed(name)]
    if (!variable || value === null) continue
    const number = numberOf(variable, value)
    const sort = variable.valueNames
      ? `one of ${listedBriefly(variable.valueNames)}`
      : variable.isBoolean
        ? 'true or false'
        : 'a whole number'
    if (Number.isNaN(number)) throw new InputError(`${name} cannot be "${value}"; it takes ${sort}`, place())
    values[variable.index] = shownValue(variable, number)
  }
  return values
}
