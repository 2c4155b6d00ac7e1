// Local search as a method of the portfolio. It cannot know how long the user will wait, so it cools again and again,
// each time more slowly. Only a time-out is known, and the last cooling before one is stretched or cut to fit.
import type { Random } from '../../random'
import { Annealer } from '../local/annealer'
import { Landscape } from '../local/landscape'
import { movesFor } from '../local/moves'
import type { Csp } from '../model'
import type { StandingWithBest } from './decisions'
import type { Effort, Stepwise } from './effort'
import {
  COLD,
  COOLING_GROWTH,
  EARLY,
  FIRST_COOLING,
  FIRST_PRICE,
  HOT,
  LAST_COOLING,
  STEPS,
  STEPS_BETWEEN_OFFERS,
} from './tuning'

export function* anneal(csp: Csp, incumbent: StandingWithBest, effort: Effort, random: Random): Stepwise {
  const landscape = Landscape.of(csp)
  const moves = landscape ? movesFor(csp, landscape.change, random) : []
  if (!landscape || moves.length === 0) return
  const size = landscape.violations.size + landscape.costs.size
  yield STEPS.edge * size
  const annealer = new Annealer(landscape, moves, random)
  let nextOffer = 0

  const offer = (): void => {
    if (annealer.bestCost >= incumbent.cost) return
    incumbent.offer(landscape.assignmentOf(annealer.best))
    nextOffer = annealer.work + STEPS_BETWEEN_OFFERS * size
  }

  /** `progress` goes from 0 to 1. */
  const cool = function* (progress: () => number): Stepwise {
    if (incumbent.best) landscape.moveTo(incumbent.best)
    const [smallest, largest] = stepsOfCost(csp, annealer)
    const [hottest, coldest] = [HOT * largest, COLD * smallest]
    annealer.resetPrices(FIRST_PRICE * hottest)
    for (let done = 0; done < 1; done = progress()) {
      const before = annealer.work
      annealer.sweep(hottest * (coldest / hottest) ** done, done < EARLY && incumbent.best !== undefined)
      if (annealer.work >= nextOffer || annealer.bestCost <= incumbent.bound) offer()
      yield annealer.work - before
    }
    offer()
  }

  try {
    for (let steps = FIRST_COOLING * csp.variables.length, lasted = 0; ; steps *= COOLING_GROWTH) {
      const [start, time] = [annealer.work, effort.timeLeft()]
      // The cooling after this one would be cut shorter than this one.
      const isLast = time > lasted && time < 2.5 * COOLING_GROWTH * lasted
      yield* cool(() =>
        isLast ? (1 - effort.timeLeft() / time) / LAST_COOLING : (annealer.work - start) / steps,
      )
      lasted = time - effort.timeLeft() || 0
    }
  } finally {
    offer()
  }
}

/** The smallest and the largest amount by which the cost usually moves. */
function stepsOfCost({ rules, objective }: Csp, annealer: Annealer): [number, number] {
  const steps = [...new Set(rules.flatMap(({ weight }) => weight || []))]
  const sampled = objective ? annealer.sampleSteps() : []
  if (sampled.length > 0) steps.push(sampled[0], sampled[sampled.length >> 1])
  steps.sort((a, b) => a - b)
  return [steps.at(0) ?? 1, steps.at(-1) ?? 1]
}
