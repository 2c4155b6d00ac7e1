// Models at random. To give each the same chance takes their count; where that is out of reach, a search that guesses
// at random finds some far more often than others.
import type { Cnf } from '../../cnf/cnf'
import type { Model, Variable } from '../../cnf/literal'
import { groupBy } from '../../group-by'
import type { Random } from '../../random'
import { enumerate } from '../enumerate'
import { Solver } from '../solver'
import { Counter, type Watcher } from './count'

export interface Drawing extends Pick<Watcher, 'onBound'> {
  howMany: number
  random: Random
  /** The work that may go into the count. */
  patience: number
  shouldStop(): boolean
}

export interface Drawn {
  model: Model
  /** How many there are, if each had the same chance. */
  among?: bigint
}

/** The draws are independent, so a model can come twice. Returns false if it was stopped. */
export function* drawModels(
  cnf: Cnf,
  projection: readonly Variable[],
  how: Drawing,
): Generator<Drawn, boolean> {
  const { howMany, random, patience, shouldStop, onBound } = how
  const counter = new Counter(cnf, projection, shouldStop)
  const { count, isExact } = counter.count([[]], { onBound, isInterrupted: () => counter.steps > patience })
  if (isExact && count === 0n) return true
  if (shouldStop()) return false
  if (!isExact) return yield* guessModels(cnf, projection, how)
  const listed = counter.wasSplit ? undefined : pickFromList(cnf, projection, Number(count), how)
  for (let i = 0; i < howMany; i++) {
    const model = listed ? listed.at(i) : counter.splitter.draw(random)
    if (!model || shouldStop()) return false
    yield { model, among: count }
  }
  return true
}

/** Lists them all again, and keeps those at the places drawn. Some are missing if it was stopped. */
function pickFromList(cnf: Cnf, projection: readonly Variable[], count: number, how: Drawing): Model[] {
  const places = Array.from({ length: how.howMany }, () => Number(how.random.bigBelow(BigInt(count))))
  const drawsAt = groupBy(places.keys(), (draw) => places[draw])
  const picked: Model[] = []
  let place = 0
  for (const model of enumerate(new Solver({ shouldStop: how.shouldStop }).addCnf(cnf), projection)) {
    for (const draw of drawsAt.get(place) ?? []) picked[draw] = model.slice()
    drawsAt.delete(place++)
    if (drawsAt.size === 0) break
  }
  return picked
}

function* guessModels(cnf: Cnf, projection: readonly Variable[], how: Drawing): Generator<Drawn, boolean> {
  const { howMany, random, shouldStop } = how
  for (let i = 0; i < howMany; i++) {
    const solver = new Solver({ shouldStop }).addCnf(cnf)
    for (const variable of projection) {
      solver.prefer(random.below(2) ? variable : -variable)
      solver.prioritise(random.itemOf(projection))
    }
    const status = solver.solve()
    if (status !== 'sat') return status === 'unsat'
    yield { model: solver.model() }
  }
  return true
}
