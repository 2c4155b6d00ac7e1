import { InputError } from '../../fault'
import { folded } from '../../puzzles/spellings'
import { unitCalled, withoutUnit } from './entries'
import { plainHeading } from './headings'
import type { Body } from './reading'

/**
 * A puzzle counts time in one unit. If it knows which, others are converted. Otherwise a unit can be dropped only
 * if the table has no other.
 */
export class Units {
  private unit: string | undefined
  private readonly headed = new Map<number, string | undefined>()

  constructor(private readonly body: Body) {}

  amountIn(text: string, column: number): string {
    if (text === '') return text
    const { amount, unit = this.unitInHeading(column) } = withoutUnit(text)
    const { workingTime } = this.body.known
    if (workingTime && unit && /^[\d.,]+$/.test(amount))
      return String(workingTime.lengthOf(`${amount.replace(/,(?=\d\d?$)/, '.')} ${unit}`))
    for (const one of [this.unitInHeading(column), unit]) {
      this.unit ??= one
      if (one && one !== this.unit)
        throw new InputError(
          `"${text}" is in ${one}, but the table also counts in ${this.unit}; use one unit`,
        )
    }
    return amount
  }

  /** Gives a bare number the unit of its heading. */
  withUnit(text: string, column: number): string {
    const unit = this.unitInHeading(column)
    return unit && /^[\d.,]+$/.test(text) ? `${text} ${unit}` : text
  }

  private unitInHeading(column: number): string | undefined {
    if (!this.headed.has(column)) this.headed.set(column, unitInHeading(this.body.headingOf(column)))
    return this.headed.get(column)
  }
}

/** "Duration (days)" or "Length in hours". */
export function unitInHeading(cell: string): string | undefined {
  const heading = folded(cell)
  const word =
    /[([](?:in )?(\w+)[)\]]/.exec(heading)?.[1] ?? /(?<!per |a )\b\w+s$/.exec(plainHeading(heading))?.[0]
  return unitCalled(word ?? '')
}
