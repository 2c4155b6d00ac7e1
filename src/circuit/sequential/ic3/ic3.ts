// IC3, or property-directed reachability. Frame k holds every state that k ticks can reach, and some more; it is
// described by lemmas, each of which excludes a cube of states. A bad state in the last frame is traced back, tick by
// tick. Either that leads to the start, or some state on the way has no predecessor, and a new lemma excludes it. When
// two frames come to have the same lemmas, no tick leads out of them, and they are an invariant. The circuit is never
// unrolled: every question is about one tick.
//
// Follows Bradley, "SAT-Based Model Checking without Unrolling" (2011), in the form of Eén, Mishchenko and Brayton,
// "Efficient Implementation of Property Directed Reachability" (2011).
import { isInverted, nodeOf } from '../../aig'
import type { Inquiry, Stepwise } from '../inquiry'
import { startTest, type Cube, type Machine, type Run } from '../machine'
import { Frames } from './frames'
import { Generaliser } from './generalise'
import type { Predecessor } from './lifting'
import { TickSolver } from './tick-solver'

/** A shortest run to a bad frame, or the cubes that an invariant excludes. */
export type Reachability = { run: Run } | { excluded: Cube[] }

/** States that lead to a bad frame, and so have to be excluded. */
interface Obligation extends Predecessor {
  /** Where its inputs take it, unless its own frame is the bad one. */
  next?: Obligation
  ticks: number
}

export class Ic3 {
  private readonly solver: TickSolver
  private readonly frames: Frames
  private readonly generaliser: Generaliser
  private readonly canStartIn: (cube: Cube) => boolean
  /**
   * States that are excluded from one frame are tried in the next as well. That finds lemmas sooner, but may also find
   * a run that is not the shortest, and then it has to end.
   */
  private looksAhead = true

  /** The search throws `Stopped` once `isOver`. */
  constructor(
    machine: Machine,
    private readonly inquiry: Inquiry,
    isOver: () => boolean,
  ) {
    this.solver = new TickSolver(machine, inquiry, isOver, () => this.frames.lemmasFrom(1))
    this.frames = new Frames(this.solver, inquiry)
    this.generaliser = new Generaliser(machine, this.solver, this.frames)
    this.canStartIn = startTest(machine)
  }

  *search(): Stepwise<Reachability> {
    const { solver, frames } = this
    for (;;) {
      while (solver.canBeBad(frames.last)) {
        const first = yield* this.traceBack({ ...solver.predecessor(), ticks: 0 })
        if (first?.ticks === frames.last) return { run: runFrom(first) }
        if (first) this.looksAhead = false
      }
      this.inquiry.noteSafe(frames.last + 1)
      const excluded = yield* frames.extend()
      if (excluded) return { excluded }
    }
  }

  /** Excludes the states from the last frame, or gives the start of a run that leads to them. */
  private *traceBack(bad: Obligation): Stepwise<Obligation | undefined> {
    const { solver, frames, generaliser } = this
    if (this.canStartIn(bad.cube)) return bad
    const waiting = Array.from({ length: frames.last + 1 }, (): Obligation[] => [])
    waiting[frames.last].push(bad)
    for (let frame = frames.last; frame <= frames.last;) {
      const obligation = waiting[frame].pop()
      if (!obligation) {
        frame++
        continue
      }
      let excludedUpTo = frames.lastWithout(obligation.cube, frame)
      if (excludedUpTo === undefined) {
        const cube = generaliser.ordered(obligation.cube)
        if (solver.canEnter(cube, frame)) {
          const earlier = { ...solver.predecessor(), next: obligation, ticks: obligation.ticks + 1 }
          if (this.canStartIn(earlier.cube)) return earlier
          waiting[frame].push(obligation)
          waiting[--frame].push(earlier)
          continue
        }
        excludedUpTo = generaliser.learn(solver.unenteredPart(cube), frame)
      }
      if (this.looksAhead) waiting[excludedUpTo + 1]?.push(obligation)
      yield
    }
    return undefined
  }
}

function runFrom(first: Obligation): Run {
  const run = [[...first.inputs, ...first.cube.filter((edge) => !isInverted(edge)).map(nodeOf)]]
  for (let step = first.next; step; step = step.next) run.push(step.inputs)
  return run
}
