// The questions that IC3 asks about one tick. One solver serves all frames: each has a variable that switches its
// lemmas on, and those of the later frames with them.
import type { Literal, Variable } from '../../../cnf/literal'
import { Stopped } from '../../../fault'
import { BriefSolver } from '../../../sat/brief-solver'
import { edgeTo, follow, invert, TRUE, type Edge } from '../../aig'
import { AigClauses } from '../../aig-clauses'
import { QUESTIONS_PER_SOLVER, SIMULATED_NODES_PER_WORK, WORK_PER_QUESTION } from '../../tuning'
import type { Inquiry } from '../inquiry'
import { nextEdges, startTest, type Cube, type Machine } from '../machine'
import { Lifter, type Predecessor } from './lifting'

/** No state of the cube is in this frame, or in one before it. */
export interface Exclusion {
  cube: Cube
  frame: number
}

/** A solver and what it has been told. It fills up with spent clauses, so it is replaced now and then. */
interface Session {
  solver: BriefSolver
  clauses: AigClauses
  /** By frame. */
  switches: Variable[]
  /** The registers that a lemma mentions. Every question has to give them values. */
  mentioned: Set<Variable>
  questions: number
  countedPropagations: number
}

export class TickSolver {
  private session: Session
  private readonly nexts: Int32Array
  private readonly lifter: Lifter
  private readonly canStartIn: (cube: Cube) => boolean
  /** What the last question wanted to be 1. */
  private wanted: readonly Edge[] = []

  constructor(
    private readonly machine: Machine,
    private readonly inquiry: Inquiry,
    private readonly isOver: () => boolean,
    private readonly exclusions: () => readonly Exclusion[],
  ) {
    this.nexts = nextEdges(machine)
    this.lifter = new Lifter(machine)
    this.canStartIn = startTest(machine)
    this.session = this.newSession()
  }

  exclude({ cube, frame }: Exclusion): void {
    const { solver, clauses, mentioned } = this.session
    const literals = cube.map((edge) => clauses.literalOf(invert(edge)))
    for (const literal of literals) mentioned.add(Math.abs(literal))
    solver.addClause([-this.switchOf(frame), ...literals])
  }

  canBeBad(frame: number): boolean {
    return this.ask(frame, [this.machine.bad])
  }

  /** Can a tick lead into the cube, from a state that is outside it and in the frame before this one? */
  canEnter(cube: Cube, frame: number): boolean {
    const afterTick = cube.map((edge) => follow(this.nexts, edge))
    return this.ask(frame - 1, afterTick, cube)
  }

  /** After a yes: the value of each leaf. One that the question did not depend on is 0. */
  values(): Uint8Array {
    const { solver, clauses } = this.session
    const values = new Uint8Array(this.nexts.length)
    for (let node = 1; node < values.length; node++) {
      const variable = clauses.variableOf(node)
      if (variable && solver.isTrue(variable)) values[node] = 1
    }
    return values
  }

  /** After a yes: states that would all have done, and the inputs for them. */
  predecessor(): Predecessor {
    this.inquiry.work += this.machine.aig.nodeCount / SIMULATED_NODES_PER_WORK
    return this.lifter.lift(this.values(), [...this.wanted, this.machine.allowed])
  }

  /** After `canEnter` has said no: the edges that the answer rests on, and one that keeps the start outside. */
  unenteredPart(cube: Cube): Cube {
    const { solver, clauses } = this.session
    const core = new Set(solver.core())
    const isInCore = (edge: Edge): boolean => core.has(clauses.literalOf(follow(this.nexts, edge)))
    const part = cube.filter(isInCore)
    if (!this.canStartIn(part)) return part
    const barrier = cube.find((edge) => !this.canStartIn([edge]))
    return cube.filter((edge) => edge === barrier || isInCore(edge))
  }

  private ask(frame: number, wanted: readonly Edge[], outside?: Cube): boolean {
    if (++this.session.questions > QUESTIONS_PER_SOLVER) {
      this.session = this.newSession()
      for (const exclusion of this.exclusions()) this.exclude(exclusion)
    }
    this.wanted = wanted
    const { solver, clauses, switches, mentioned } = this.session
    const literalOf = (edge: Edge): Literal => clauses.literalOf(edge)
    const assumptions = wanted.map(literalOf)
    const clause = outside?.map(invert).map(literalOf)
    const roots = [...assumptions, ...(clause ?? []), ...mentioned, literalOf(this.machine.allowed)]
    const status = solver.solve(
      [this.switchOf(frame), ...assumptions],
      [clauses.coneOf(roots, Infinity), switches.slice(frame)],
      clause,
    )
    this.inquiry.work += WORK_PER_QUESTION
    if (this.isSpent() || status === 'unknown') throw new Stopped()
    return status === 'sat'
  }

  private isSpent(): boolean {
    const { session } = this
    this.inquiry.work += session.solver.propagations - session.countedPropagations
    session.countedPropagations = session.solver.propagations
    return this.isOver()
  }

  private switchOf(frame: number): Variable {
    const { solver, switches } = this.session
    while (switches.length <= frame) {
      const added = solver.newVariable()
      solver.addClause([-switches[switches.length - 1], added])
      switches.push(added)
    }
    return switches[frame]
  }

  private newSession(): Session {
    const { aig, registers, allowed } = this.machine
    const solver = new BriefSolver(() => this.isSpent())
    const clauses = new AigClauses(aig, solver)
    const atStart = solver.newVariable()
    for (const { node, reset } of registers)
      if (reset !== undefined) solver.addClause([-atStart, clauses.literalOf(edgeTo(node) ^ reset ^ 1)])
    if (allowed !== TRUE) solver.addClause([clauses.literalOf(allowed)])
    return {
      solver,
      clauses,
      switches: [atStart],
      mentioned: new Set(),
      questions: 0,
      countedPropagations: 0,
    }
  }
}
