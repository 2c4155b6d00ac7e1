// An objective with decimals is searched for in whole steps of its last place.
import { InputError, type Fault } from '../../fault'
import { decimalText } from './decimals'
import type { General } from './schema'
import { objectiveOf } from './translation'

const DECIMAL = /\.\d/
const known = new WeakMap<General, number>()

function findPlaces(puzzle: General): number {
  const hasDecimals =
    DECIMAL.test(puzzle.objective) ||
    puzzle.data.some(({ cells }) => cells.some((row) => row.some((text) => DECIMAL.test(text))))
  try {
    return (hasDecimals && puzzle.goal !== 'any solution' && objectiveOf(puzzle).places) || 0
  } catch (error) {
    // Translating says what is wrong.
    if (error instanceof InputError) return 0
    throw error
  }
}

function placesOf(puzzle: General): number {
  const places = known.get(puzzle) ?? findPlaces(puzzle)
  known.set(puzzle, places)
  return places
}

export const describeObjective = (objective: number, puzzle: General): string =>
  decimalText(objective, placesOf(puzzle))

export const describeGain = (gain: number, puzzle: General): string | undefined =>
  placesOf(puzzle) > 0
    ? `${describeObjective(gain, puzzle)} ${puzzle.goal === 'maximise' ? 'higher' : 'lower'}`
    : undefined

export function remarksOnObjective(puzzle: General): Fault[] {
  if (puzzle.goal === 'any solution' && puzzle.objective.trim() !== '')
    return [{ element: 'objective', message: 'the objective is left out: the goal is any solution' }]
  if (placesOf(puzzle) === 0) return []
  const [step, example] = [1, 1250].map((steps) => describeObjective(steps, puzzle))
  const counted = puzzle.wishes.length > 0 ? 'costs and the priorities of wishes count' : 'the search counts'
  return [
    {
      element: 'objective',
      message: `the objective has decimals, so ${counted} in steps of ${step}: 1,250 stands for ${example}`,
    },
  ]
}
