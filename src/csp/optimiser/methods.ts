// The methods of the portfolio, and how much of the effort each gets.
import type { Random } from '../../random'
import type { Csp } from '../model'
import { anneal } from './annealing'
import type { Clauses } from './clauses'
import { generateColumns } from './column-generation'
import { searchByCores } from './cores'
import { inDecisions } from './decisions'
import { descend } from './descent'
import type { Effort, Stepwise } from './effort'
import { findFirst } from './first-solution'
import { searchNeighbourhoods } from './large-neighbourhoods'
import { descendLazily } from './lazy-descent'
import { scheduleByLists } from './list-scheduling'
import type { Method } from './portfolio'
import { SlicedSolver } from './sliced-solver'
import type { Incumbent } from './standing'
import {
  ANNEALING_PATIENCE,
  ANNEALING_SHARE,
  COLUMN_PATIENCE,
  COLUMN_SHARE,
  COOLING_GROWTH,
  COUNTING_DELAY,
  FIRST_COOLING,
  HEAD_START,
  LAZY_SHARE,
  LEAST_SHARE,
  LIST_PATIENCE,
  LIST_SHARE,
  MAX_COPIED_LITERALS,
  MAX_DESCENDED_LADDERS,
  NEAR_SHARE,
  NEAR_SHRINK_CONFLICTS,
  NEIGHBOURHOOD_PATIENCE,
  NEIGHBOURHOOD_SHARE,
  PROVING_SHARE,
  STEPS,
} from './tuning'

export interface Search {
  csp: Csp
  clauses: Clauses
  incumbent: Incumbent
  effort: Effort
  random: Random
}

/** Those that work on the clauses alone. */
export function clauseMethods({ csp, clauses, incumbent, effort, random }: Search): Record<string, Method> {
  const usualShare = csp.advice?.rows ? LEAST_SHARE : PROVING_SHARE / 3
  // Pressing down on the sum of a large plan's many wishes gets nowhere.
  const isLargePlan = csp.advice?.rows !== undefined && clauses.ladders.length > MAX_DESCENDED_LADDERS
  // Each method has a solver of its own, and a very large problem has room for one.
  const isCramped = clauses.cnf.literalCount > MAX_COPIED_LITERALS
  // With one number to lower, such as a length or a count of colours, there is nothing for cores to take apart.
  const onlyDescends = isCramped || clauses.ladders.length <= 1
  const once =
    (share: Method['share']): Method['share'] =>
    (career) =>
      incumbent.best ? share(career) : 0
  /** From 0 to 1: how much of the way to the best the bound has come. It counts for little until it is near. */
  const nearness = (): number => ((incumbent.bound - clauses.least) / (incumbent.cost - clauses.least)) ** 2

  function* byCores(): Stepwise {
    const sliced = new SlicedSolver(clauses.cnf, effort)
    sliced.gates.clause([clauses.isAdvised])
    yield* searchByCores(
      clauses,
      sliced,
      clauses.inModels(incumbent),
      csp.advice?.isNear ? NEAR_SHRINK_CONFLICTS : undefined,
    )
  }

  function* byCounting(): Stepwise {
    incumbent.raise(csp.advice?.findBound?.() ?? -Infinity)
    yield STEPS.call
  }

  return {
    counting: { work: byCounting(), share: once(() => LEAST_SHARE), delay: COUNTING_DELAY },
    first: {
      work: findFirst(csp, clauses, incumbent, effort),
      share: () => PROVING_SHARE / 2,
    },
    cores: {
      work: byCores(),
      share:
        csp.advice?.isNear && !isCramped
          ? () => NEAR_SHARE
          : once(() => (onlyDescends ? 0 : Math.max(usualShare, PROVING_SHARE * nearness()))),
    },
    descent: {
      work: descend(clauses, incumbent, effort),
      share: once(() =>
        onlyDescends ? 2 * PROVING_SHARE : isLargePlan ? 0 : Math.max(usualShare, nearness()),
      ),
      delay: onlyDescends ? 0 : HEAD_START,
    },
    neighbourhoods: {
      work: searchNeighbourhoods(csp, clauses, incumbent, effort, random),
      share: once(({ steps, lastNews }) =>
        isCramped ? 0 : fading(NEIGHBOURHOOD_SHARE, (steps - lastNews) / NEIGHBOURHOOD_PATIENCE),
      ),
      delay: HEAD_START,
    },
  }
}

/** Those that work on the constraints themselves. */
export function modelMethods({ effort, random, ...search }: Search): Record<string, Method> {
  const [csp, incumbent] = inDecisions(search.csp, search.incumbent)
  const share = csp.advice?.rows ? ANNEALING_SHARE.withRows : ANNEALING_SHARE.without
  const twoCoolings = (1 + COOLING_GROWTH) * FIRST_COOLING * Math.max(1, csp.variables.length)
  return {
    lists: {
      work: scheduleByLists(csp, incumbent, random),
      share: ({ steps, lastGain }) => fading(LIST_SHARE, (steps - lastGain) / LIST_PATIENCE),
    },
    lazy: {
      work: descendLazily(search.csp, search.incumbent, effort),
      share: () => LAZY_SHARE,
    },
    columns: {
      work: generateColumns(csp, incumbent, random),
      share: ({ steps, lastGain }) =>
        fading(COLUMN_SHARE, ((steps - lastGain) / (COLUMN_PATIENCE * csp.variables.length ** 2)) ** 2),
      delay: HEAD_START,
    },
    annealing: {
      work: anneal(csp, incumbent, effort, random),
      share: ({ steps, lastGain }) =>
        fading(share, ((steps - lastGain) / (ANNEALING_PATIENCE * (lastGain + twoCoolings))) ** 2),
      delay: HEAD_START,
    },
  }
}

/** Half the share once the patience is used up, a third when it is twice, and so on. */
const fading = (share: number, patienceUsed: number): number =>
  Math.max(LEAST_SHARE, share / (1 + patienceUsed))
