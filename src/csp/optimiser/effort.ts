import { noStatistics, type Statistics } from '../../sat/statistics'

/**
 * Work that can be put down and taken up again. It yields how much it has done since it was last resumed, in steps
 * of a few nanoseconds. Steps are counted and never timed, so a search takes the same course on every machine.
 */
export type Stepwise<Result = void> = Generator<number, Result, void>

/** What all the methods of one search share. */
export class Effort {
  statistics: Statistics = noStatistics()

  constructor(
    readonly shouldStop: () => boolean,
    readonly timeLeft: () => number = () => Infinity,
  ) {}
}

/** Runs the work until it ends or has taken so many steps, and says whether it has ended. */
export function* within(steps: number, work: Stepwise): Stepwise<boolean> {
  for (const done of work) {
    yield done
    if ((steps -= done) <= 0) return false
  }
  return true
}
