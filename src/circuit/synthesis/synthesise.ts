// The smallest circuit is closed in on from both sides: rewiring shrinks a circuit that is right, while the
// solver rules out one size after another from below. They take turns by counted work.
import { DONT_CARE, functionOf, type BooleanFunction } from '../analysis/boolean-function'
import type { Netlist } from '../netlist'
import { Annealing } from './annealing'
import { stepKinds, type Chain, type Kind } from './chain'
import { countingBound } from './counting-bound'
import { areUniversal, expressible } from './expressible'
import { byDecomposition, byTranslation } from './first-circuits'
import { gateListOf, netlistOfGates, type GateList } from './gate-list'
import { SizeQuestion } from './size-question'
import { goalOf } from './tables'
import {
  FIRST_TURN_WORK,
  MOST_GATES_ASKED,
  MOST_GATES_TRANSLATED,
  NEAR_GAP,
  TURN_CONFLICTS,
  TURN_WORK,
  TURNS_WHEN_FAR,
} from './tuning'

/** The circuit is proved to be the smallest when it has `atLeast` gates. */
export interface Synthesis {
  circuit: GateList
  /** No circuit has fewer gates. */
  atLeast: number
}

interface Options {
  /** A circuit of the function, which may be a better start than its table. */
  known?: Netlist
  shouldStop?: () => boolean
}

/**
 * Yields at once, and then after each turn; the same object again if nothing has improved. Ends with a proof
 * or a stop. Throws an `InputError` if the kinds cannot make the function.
 */
export function* synthesise(
  target: BooleanFunction,
  chosen: readonly Kind[],
  { known, shouldStop = () => false }: Options = {},
): Generator<Synthesis> {
  const kinds = stepKinds(chosen)
  const goal = goalOf(target)
  const starts = [byDecomposition(expressible(target, chosen), goal, kinds)]
  if (known && known.gates.length <= MOST_GATES_TRANSLATED && areUniversal(chosen))
    starts.push(byTranslation(known, target, goal, kinds))
  const [start] = starts.sort((a, b) => a.steps.length - b.steps.length)
  const annealing = new Annealing(start, goal, kinds)

  let best = start
  let state = { circuit: checked(best, target, chosen), atLeast: countingBound(goal) }
  let question: SizeQuestion | undefined
  yield state
  for (let turn = 1; state.atLeast < best.steps.length && !shouldStop(); turn++) {
    const allowed = Math.min(turn * FIRST_TURN_WORK, TURN_WORK)
    for (let work = 0; work < allowed && annealing.best.steps.length > state.atLeast;)
      work += annealing.move()
    let smallest = annealing.best
    const gap = smallest.steps.length - state.atLeast
    if (gap > 0 && state.atLeast <= MOST_GATES_ASKED && (gap <= NEAR_GAP || turn % TURNS_WHEN_FAR === 0)) {
      question ??= new SizeQuestion(goal, kinds, state.atLeast, shouldStop)
      const answer = question.ask(TURN_CONFLICTS)
      if (answer === 'none') {
        question = undefined
        state = { ...state, atLeast: state.atLeast + 1 }
      } else if (answer !== 'unknown') smallest = answer
    }
    if (smallest !== best) state = { ...state, circuit: checked((best = smallest), target, chosen) }
    yield state
  }
}

/** Runs every row on the netlist's simulator, which shares no code with the search. */
function checked(chain: Chain, target: BooleanFunction, chosen: readonly Kind[]): GateList {
  const circuit = gateListOf(chain, target, chosen)
  const { outputs } = functionOf({ netlist: netlistOfGates(circuit) })
  const isRight = target.outputs.every(({ values }, output) =>
    values.every((value, row) => value === DONT_CARE || value === outputs[output].values[row]),
  )
  if (!isRight || circuit.gates.some(({ kind }) => !chosen.includes(kind)))
    throw new Error('synthesis made a circuit that is not the one asked for')
  return circuit
}
