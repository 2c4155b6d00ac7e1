// How the lines of a text were read, in signs that mean one thing only.
import type { Fault } from '../fault'
import { groupBy } from '../group-by'
import type { LogicText, Statement } from './parse'
import { printFormula } from './print'

/** A longer reading is no help where only the grouping is in doubt. */
const MAX_GROUPING_LENGTH = 200

type Reading = Fault & { line: number }

/** One for each line of algebra, and for each other line that `isInDoubt`. */
export function readingsOf(
  { statements }: LogicText,
  isInDoubt?: (statement: Statement) => boolean,
): Reading[] {
  const lines = new Set(statements.filter((one) => one.isAlgebra || isInDoubt?.(one)).map(({ line }) => line))
  const shown = statements.filter(({ line }) => lines.has(line))
  return [...groupBy(shown, ({ line }) => line)].map(([line, parts]) => {
    const texts = parts.map(
      ({ formula, isGoal }, place) => (place === 0 ? '' : isGoal ? ' ⊨ ' : ', ') + printFormula(formula),
    )
    return { line, message: `read as ${texts.join('')}`, isReading: true }
  })
}

/** Books disagree on how connectives rank, so a statement that leaves it open may have been meant otherwise. */
export function leavesGroupingOpen(text: string, { formula, span }: Statement): boolean {
  const [written, clear] = [text.slice(span.start, span.end), printFormula(formula)]
  return (
    clear.split('(').length > written.split('(').length &&
    !written.includes('{') &&
    clear.length < MAX_GROUPING_LENGTH
  )
}
