import { Aig, follow, type Edge } from '../aig'
import { copyGates, type Equalities, type Machine, type Run } from './machine'

/** A machine's gates, copied into one graph for each tick. */
export class Copies {
  readonly aig = new Aig()
  /** For each frame and the one to come: the edge of each register. */
  readonly states: Edge[][]
  private readonly inputs: Edge[][] = []
  private readonly images: Int32Array

  /** A register that `start` leaves out may start with either value. */
  constructor(
    private readonly machine: Machine,
    start: Equalities,
  ) {
    this.states = [machine.registers.map(({ node }) => start.get(node) ?? this.aig.input())]
    this.images = new Int32Array(machine.aig.nodeCount)
  }

  /** A frame takes room even if it adds no node. */
  get size(): number {
    return this.aig.nodeCount + this.states.length * (this.machine.registers.length + 1)
  }

  addFrame(): Pick<Machine, 'bad' | 'allowed'> {
    const { images } = this
    const { aig, inputs, registers, bad, allowed } = this.machine
    const state = this.states[this.inputs.length]
    registers.forEach(({ node }, index) => (images[node] = state[index]))
    this.inputs.push(inputs.map((node) => (images[node] = this.aig.input())))
    copyGates(aig, this.aig, images)
    this.states.push(registers.map(({ next }) => follow(images, next)))
    return { bad: follow(images, bad), allowed: follow(images, allowed) }
  }

  /** The run through all the frames, given the values of the graph's inputs. */
  run(isOne: (edge: Edge) => boolean | undefined): Run {
    const { inputs, registers } = this.machine
    const run = this.inputs.map((edges) => inputs.filter((_, i) => isOne(edges[i])))
    const ones = registers.filter((_, i) => isOne(this.states[0][i]))
    return run.with(0, [...run[0], ...ones.map(({ node }) => node)])
  }
}
