// The solver gives one state, but few of its registers matter: an AND that is 0 needs only one input that is 0. Going
// back from the wanted edges in this way leaves a cube of states, all of which do the same on the same inputs.
//
// Follows the justification in Mishchenko, Eén and Brayton, "A Toolbox for Counter-Example Analysis and
// Optimization" (2013).
import { edgeTo, nodeOf, wordOf, type Edge } from '../../aig'
import type { Cube, Machine } from '../machine'

export interface Predecessor {
  /** Its edges are in order. */
  cube: Cube
  /** The inputs that are 1. */
  inputs: number[]
}

export class Lifter {
  private readonly words: Int32Array
  /** By node: about how many registers it takes to give it its value. */
  private readonly costs: Float32Array
  private readonly isNeeded: Uint8Array

  constructor(private readonly machine: Machine) {
    const { nodeCount } = machine.aig
    this.words = new Int32Array(nodeCount)
    this.costs = new Float32Array(nodeCount)
    this.isNeeded = new Uint8Array(nodeCount)
    for (const { node } of machine.registers) this.costs[node] = 1
  }

  /** `values` has a value for each leaf, and those make all the roots 1. */
  lift(values: Uint8Array, roots: readonly Edge[]): Predecessor {
    const { words, isNeeded } = this
    const { aig, inputs, registers } = this.machine
    this.evaluate(values)
    isNeeded.fill(0)
    for (const root of roots) isNeeded[nodeOf(root)] = 1
    for (let node = aig.nodeCount - 1; node >= values.length; node--) {
      if (!isNeeded[node]) continue
      const left = aig.left[node]
      const right = aig.right[node]
      if (words[node] !== 0) isNeeded[nodeOf(left)] = isNeeded[nodeOf(right)] = 1
      else isNeeded[nodeOf(this.priceOf(left) <= this.priceOf(right) ? left : right)] = 1
    }
    return {
      cube: registers.filter(({ node }) => isNeeded[node]).map(({ node }) => edgeTo(node) ^ values[node] ^ 1),
      inputs: inputs.filter((node) => values[node]),
    }
  }

  private evaluate(values: Uint8Array): void {
    const { words, costs } = this
    const { left, right, nodeCount } = this.machine.aig
    for (let node = 1; node < values.length; node++) words[node] = -values[node]
    for (let node = values.length; node < nodeCount; node++) {
      const a = wordOf(words, left[node])
      const b = wordOf(words, right[node])
      const x = costs[nodeOf(left[node])]
      const y = costs[nodeOf(right[node])]
      words[node] = a & b
      costs[node] = a !== b ? (a === 0 ? x : y) : a === 0 ? Math.min(x, y) : Math.min(x + y, values.length)
    }
  }

  /** What it would add to the cube to blame this input for an AND being 0. */
  private priceOf(edge: Edge): number {
    if (wordOf(this.words, edge) !== 0) return Infinity
    return this.isNeeded[nodeOf(edge)] ? 0 : this.costs[nodeOf(edge)]
  }
}
