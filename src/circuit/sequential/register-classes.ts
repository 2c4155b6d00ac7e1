import { seededWords } from '../../random'
import { edgeTo, wordOf, type Edge } from '../aig'
import { SIMULATED_NODES_PER_WORK } from '../tuning'
import type { Inquiry } from './inquiry'
import type { Equalities, Machine, Register } from './machine'

/** Groups of registers that every simulation so far has shown equal, or opposite. At first all are taken for constant. */
export class RegisterClasses {
  /** By node, for each register that is not the first of its group: that first one, or a constant. */
  private readonly leaders = new Map<number, Edge>()
  private readonly random = seededWords(1)
  private readonly words: Int32Array

  constructor(
    private readonly machine: Machine,
    private readonly inquiry: Inquiry,
  ) {
    // Those with a reset come first, since one without could not stand for them in frame 0.
    const isFree = ({ reset }: Register): number => Number(reset === undefined)
    for (const { node, reset } of machine.registers.toSorted((a, b) => isFree(a) - isFree(b)))
      this.leaders.set(node, reset ?? 0)
    this.words = new Int32Array(machine.aig.nodeCount)
  }

  get equalities(): Equalities {
    return this.leaders
  }

  /** Takes a register out of its group. */
  separate(node: number): void {
    this.leaders.delete(node)
  }

  /**
   * Runs the machine 32 times at once, until `patience` ticks in a row have split no group. True if one was split.
   * The first frame meets `start`, and has the values that `valueOf` gives; all else is random.
   */
  simulate(start: Equalities, patience: number, valueOf?: (node: number) => boolean | undefined): boolean {
    const { words, random } = this
    const { aig, inputs, registers, allowed } = this.machine
    for (const node of aig.inputs) {
      const value = valueOf?.(node)
      words[node] = value === undefined ? random() : -Number(value)
    }
    for (const [node, edge] of start) words[node] = wordOf(words, edge)
    let hasSplit = false
    for (let tick = 0, idle = 0; idle < patience; tick++, idle++) {
      aig.simulate(words)
      this.inquiry.work += aig.nodeCount / SIMULATED_NODES_PER_WORK
      const lanes = wordOf(words, allowed)
      const splitsAtStart = tick === 0 && this.split(lanes)
      // A run that breaks the constraints stays where it is, and tries other inputs.
      const nexts = registers.map(({ node, next }) => (wordOf(words, next) & lanes) | (words[node] & ~lanes))
      registers.forEach(({ node }, i) => (words[node] = nexts[i]))
      for (const node of inputs) words[node] = random()
      if (!this.split(lanes) && !splitsAtStart) continue
      hasSplit = true
      idle = -1
    }
    return hasSplit
  }

  /** Registers that differ from their leader in the same lanes stay together. */
  private split(lanes: number): boolean {
    const { words, leaders } = this
    const leavers = new Map<string, Edge>()
    leaders.forEach((leader, node) => {
      const difference = (words[node] ^ wordOf(words, leader)) & lanes
      if (difference === 0) return
      const [key, sign] = [`${leader >> 1} ${difference}`, leader & 1]
      const first = leavers.get(key)
      if (first !== undefined) return void leaders.set(node, first ^ sign)
      leavers.set(key, edgeTo(node) ^ sign)
      leaders.delete(node)
    })
    return leavers.size > 0
  }
}
