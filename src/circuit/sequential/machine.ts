// A circuit with flip-flops, cut down to what a question about it depends on.
import { Aig, edgeTo, FALSE, follow, nodeOf, TRUE, type Edge } from '../aig'
import type { Bit, Netlist, Signal } from '../netlist'
import { toAig } from '../to-aig'

export interface Register {
  node: number
  next: Edge
  reset: Bit | undefined
}

/**
 * The graph's first nodes are its leaves: the netlist's input bits, then its latches. They keep their numbers in every
 * machine that is made from this one, so what is found out about one can be said of the others.
 */
export interface Machine {
  aig: Aig
  /** The leaves that can reach `bad` or `allowed`, in any number of ticks. */
  inputs: number[]
  registers: Register[]
  bad: Edge
  /** The constraints hold. A run counts only while they do. */
  allowed: Edge
}

/** The states in which all of these edges are 1. Each leads to a register. */
export type Cube = readonly Edge[]

/** By a register's node: the other register, or the constant, that it is always equal to. */
export type Equalities = ReadonlyMap<number, Edge>

/** For each frame, the inputs that are 1. The first also has the registers that start as 1 without having to. */
export type Run = number[][]

export function machineOf(netlist: Netlist, bad: Signal): Machine {
  const { aig, edges } = toAig(netlist)
  return trimmed({
    aig,
    inputs: netlist.inputs.flatMap(({ bits }) => bits.map((bit) => nodeOf(edges[bit]))),
    registers: netlist.latches.map(({ current, next, reset }) => ({
      node: nodeOf(edges[current]),
      next: edges[next],
      reset,
    })),
    bad: edges[bad],
    allowed: aig.all(netlist.constraints.map(({ signal }) => edges[signal])),
  })
}

/** The machine in which each register is replaced by what it is equal to. */
export function merged(machine: Machine, equalities: Equalities): Machine {
  const { aig, imageOf } = substituted(machine, equalities)
  return trimmed({
    aig,
    inputs: machine.inputs,
    registers: machine.registers
      .filter(({ node }) => !equalities.has(node))
      .map((register) => ({ ...register, next: imageOf(register.next) })),
    bad: imageOf(machine.bad),
    allowed: imageOf(machine.allowed),
  })
}

/** What holds in frame 0. */
export function resetsOf({ registers }: Machine): Equalities {
  return new Map(
    registers.flatMap(({ node, reset }) => (reset === undefined ? [] : [[node, reset ? TRUE : FALSE]])),
  )
}

/** One frame of the machine, in the states that meet the equalities. */
export function substituted(
  machine: Machine,
  equalities: Equalities,
): { aig: Aig; imageOf(edge: Edge): Edge } {
  const aig = new Aig()
  const images = new Int32Array(machine.aig.nodeCount)
  for (const node of machine.aig.inputs) images[node] = aig.input()
  for (const [node, edge] of equalities) images[node] = edge
  copyGates(machine.aig, aig, images)
  return { aig, imageOf: (edge) => follow(images, edge) }
}

/** Needs the images of the leaves, and fills in the rest. */
export function copyGates(from: Aig, to: Aig, images: Int32Array): void {
  for (let node = from.inputs.length + 1; node < from.nodeCount; node++)
    images[node] = to.and(follow(images, from.left[node]), follow(images, from.right[node]))
}

/** By the node of each register: its value after the tick. `follow` reads it for an edge. */
export function nextEdges({ aig, registers }: Machine): Int32Array {
  const nexts = new Int32Array(aig.inputs.length + 1)
  for (const { node, next } of registers) nexts[node] = next
  return nexts
}

/** Makes a test for whether the machine can start in one of a cube's states. */
export function startTest({ aig, registers }: Machine): (cube: Cube) => boolean {
  const isFalse = new Uint8Array(edgeTo(aig.inputs.length + 1))
  for (const { node, reset } of registers) if (reset !== undefined) isFalse[edgeTo(node) ^ reset] = 1
  return (cube) => !cube.some((edge) => isFalse[edge])
}

function trimmed(machine: Machine): Machine {
  const { aig, bad, allowed } = machine
  const nexts = nextEdges(machine)
  const used = new Set([nodeOf(bad), nodeOf(allowed)])
  for (const node of used) {
    if (aig.isAnd(node)) used.add(nodeOf(aig.left[node])).add(nodeOf(aig.right[node]))
    else used.add(nodeOf(nexts[node]))
  }
  const registers = machine.registers.filter(({ node }) => used.has(node))
  const { aig: kept, roots } = aig.extract([bad, allowed, ...registers.map(({ next }) => next)])
  return {
    aig: kept,
    inputs: machine.inputs.filter((node) => used.has(node)),
    registers: registers.map((register, i) => ({ ...register, next: roots[i + 2] })),
    bad: roots[0],
    allowed: roots[1],
  }
}
