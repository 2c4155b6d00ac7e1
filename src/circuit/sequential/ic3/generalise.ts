// A lemma with fewer edges excludes more states, and IC3 depends on that. So each edge is dropped in turn, for as long
// as no tick enters the larger cube from outside. A state that stands in the way is often unreachable itself, and is
// excluded first. Failing that, the cube grows to take it in.
//
// Follows Hassan, Bradley and Somenzi, "Better Generalization in IC3" (2013).
import { edgeTo, type Edge } from '../../aig'
import { MAX_OBSTACLES } from '../../tuning'
import { startTest, type Cube, type Machine } from '../machine'
import { holdsIn, type Frames } from './frames'
import type { TickSolver } from './tick-solver'

export class Generaliser {
  /** By edge: how many lemmas have had it. */
  private readonly uses: Int32Array
  private readonly canStartIn: (cube: Cube) => boolean

  constructor(
    machine: Machine,
    private readonly solver: TickSolver,
    private readonly frames: Frames,
  ) {
    this.uses = new Int32Array(edgeTo(machine.aig.inputs.length + 1))
    this.canStartIn = startTest(machine)
  }

  /** The edges that lemmas have needed most come first, where the solver is most likely to rely on them. */
  ordered(cube: Cube): Cube {
    return cube.toSorted((a, b) => this.uses[b] - this.uses[a])
  }

  /** Needs a cube that no tick enters in this frame. Excludes as much as it can, and gives the last frame of that. */
  learn(unentered: Cube, first: number, mayClearWay: boolean = true): number {
    const { solver, frames } = this
    const needed = new Set<Edge>()
    let cube = unentered
    for (const edge of unentered.toReversed()) {
      if (!cube.includes(edge)) continue
      const rest = cube.filter((other) => other !== edge)
      const wider = this.closed(rest, first, needed, mayClearWay)
      if (wider) cube = wider
      else needed.add(edge)
    }
    let frame = first
    for (; frame < frames.last && !solver.canEnter(cube, frame + 1); frame++)
      cube = solver.unenteredPart(cube)
    for (const edge of cube) this.uses[edge]++
    frames.exclude(cube, frame)
    return frame
  }

  /** A cube around this one that no tick enters in the frame. It gives up rather than drop a `needed` edge. */
  private closed(start: Cube, frame: number, needed: Set<Edge>, mayClearWay: boolean): Cube | undefined {
    const { solver } = this
    for (let cube = start, cleared = 0; !this.canStartIn(cube);) {
      if (!solver.canEnter(cube, frame)) return solver.unenteredPart(cube)
      const values = solver.values()
      if (mayClearWay && frame > 1 && cleared++ < MAX_OBSTACLES && this.excludesPredecessor(frame - 1))
        continue
      if (cube.some((edge) => needed.has(edge) && !holdsIn(values, edge))) return undefined
      cube = cube.filter((edge) => holdsIn(values, edge))
      cleared = 0
    }
    return undefined
  }

  private excludesPredecessor(frame: number): boolean {
    const cube = this.ordered(this.solver.predecessor().cube)
    if (this.canStartIn(cube) || this.solver.canEnter(cube, frame)) return false
    this.learn(this.solver.unenteredPart(cube), frame, false)
    return true
  }
}
