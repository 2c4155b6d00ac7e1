// Where any solution will do, local search often has a large plan long before the solver. It cannot show that there
// is none, so the two run side by side.
import { Random } from '../../random'
import { PROPAGATIONS_BETWEEN_STOP_CHECKS } from '../../sat/tuning'
import type { Assignment, Csp } from '../model'
import { anneal } from './annealing'
import { Effort, type Stepwise } from './effort'
import { Incumbent } from './standing'
import { POLLS_BEFORE_ANNEALING, POLLS_OF_ANNEALING, STEPS } from './tuning'

const STEPS_PER_POLL = STEPS.propagation * PROPAGATIONS_BETWEEN_STOP_CHECKS

export class Rival {
  private readonly incumbent: Incumbent
  private readonly work: Stepwise
  private polls = -POLLS_BEFORE_ANNEALING
  private credit = 0

  constructor(csp: Csp) {
    this.incumbent = new Incumbent(csp, {})
    this.incumbent.raise(0)
    this.work = anneal(csp, this.incumbent, new Effort(() => false), new Random(1))
  }

  get solution(): Assignment | undefined {
    return this.incumbent.best
  }

  /** To be asked each time the solver asks whether to stop, which it does after a fixed amount of work. */
  readonly hasWon = (): boolean => {
    if (++this.polls > 0) this.credit += STEPS_PER_POLL * Math.min(1, POLLS_OF_ANNEALING / this.polls)
    while (this.credit > 0 && !this.solution) this.credit -= this.work.next().value ?? Infinity
    return this.solution !== undefined
  }
}
