import type { Effort, Stepwise } from './effort'
import type { Incumbent } from './standing'
import { TURN_STEPS } from './tuning'

/** How a method has fared, in its own steps. */
export interface Career {
  steps: number
  /** When it last found a better solution. */
  lastGain: number
  /** When any method last did. */
  lastNews: number
}

export interface Method {
  work: Stepwise
  /** Its claim on the effort just now, beside the others'. With 0 it waits. */
  share(career: Career): number
  /** It starts once the others have had this many steps for each unit of their shares. */
  delay?: number
}

/** Ends a search so many steps after it has become good enough. */
export interface Allowance {
  steps: number
  from(cost: number, bound: number): boolean
}

/** Gives the methods turns, the one that is furthest behind its share first, until the best is proved. */
export function takeTurns(
  methods: readonly Method[],
  incumbent: Incumbent,
  effort: Effort,
  allowance?: Allowance,
): void {
  let stepsLeft = allowance?.steps ?? Infinity
  const isOver = (): boolean => incumbent.isSettled || stepsLeft < 0 || effort.shouldStop()
  let runners = methods.map((method) => ({
    method,
    due: method.delay ?? 0,
    steps: 0,
    lastGain: 0,
    lastNews: 0,
  }))
  let now = 0
  try {
    while (!isOver()) {
      const [runner] = runners.filter((one) => one.method.share(one) > 0).sort((a, b) => a.due - b.due)
      if (!runner) return
      const [share, cost] = [runner.method.share(runner), incumbent.cost]
      const { steps, isDone } = takeTurn(runner.method.work, isOver)
      runner.steps += steps
      if (allowance?.from(incumbent.cost, incumbent.bound)) stepsLeft -= steps
      // One that has waited does not make up for it.
      now = Math.max(now, runner.due)
      runner.due = now + steps / share
      if (incumbent.cost < cost) {
        runner.lastGain = runner.steps
        for (const one of runners) one.lastNews = one.steps
      }
      if (isDone) runners = runners.filter((one) => one !== runner)
    }
  } finally {
    // A method may be holding back a solution.
    for (const { work } of methods) work.return()
  }
}

function takeTurn(work: Stepwise, isOver: () => boolean): { steps: number; isDone: boolean } {
  let steps = 0
  do {
    const { done, value } = work.next()
    if (done) return { steps, isDone: true }
    steps += value
  } while (steps < TURN_STEPS && !isOver())
  return { steps, isDone: false }
}
