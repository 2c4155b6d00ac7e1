// The parts and wires that have been laid on the lattice so far. Its rules are what keep the picture true:
// - a wire never enters a part, a label, or a pin that is not of its net;
// - two nets meet only where both run straight through, at right angles;
// - a wire ends where it first meets the rest of its net, so that a net is a tree.
import { pinKey, type PinRef, type Point, type Wire } from '../drawing'
import { boxAround, diagonalOf, GRID, type Box } from '../geometry'
import {
  BLOCKED,
  BURIED,
  CROWDED,
  directionFrom,
  DIRECTIONS,
  DOORSTEP,
  Lattice,
  LINKS,
  opposite,
  PIN,
} from './lattice'
import { distance, nearestOn, stretchesOf, touchesItself, type Stretch } from './paths'
import type { Label, Placed } from './placed'

/** What a wire finds at a node. At a crossing it must go straight on. */
export type Passage = 'free' | 'own' | 'crossing' | 'barred'

export const toLattice = ([x, y]: Point): Point => [Math.round(x / GRID) + 0, Math.round(y / GRID) + 0]
export const fromLattice = ([x, y]: Point): Point => [x * GRID, y * GRID]

/** Sets of numbers that can be merged. */
function rootIn(parents: Int32Array, member: number): number {
  while (parents[member] !== member) member = parents[member] = parents[parents[member]]
  return member
}

/** Pins are numbered from 1. A net goes by one of its pins, and so does each piece of it that is joined so far. */
export class Board {
  readonly lattice = new Lattice()
  /** Where pins of different nets lie on each other. */
  readonly clashes: Point[] = []
  /** By pin, in steps of the grid. A pin that lies on another net's has none. */
  readonly places: ({ at: Point; outward: number } | undefined)[] = []
  private readonly numbers = new Map<string, number>()
  private readonly nets: Int32Array
  private pieces: Int32Array
  private laid = new Map<number, readonly { pin: number; stretch: Stretch }[]>()

  constructor(parts: readonly Placed[], wires: readonly Wire[]) {
    for (const { terminals } of parts)
      for (const { ref } of terminals) this.numbers.set(pinKey(ref), this.numbers.size + 1)
    this.pieces = Int32Array.from({ length: this.numbers.size + 1 }, (_, pin) => pin)
    const nets = this.pieces.slice()
    for (const { from, to } of wires.filter((wire) => this.has(wire)))
      nets[rootIn(nets, this.numberOf(to))] = rootIn(nets, this.numberOf(from))
    this.nets = nets.map((_, pin) => rootIn(nets, pin))
  }

  numberOf = (ref: PinRef): number => this.numbers.get(pinKey(ref)) ?? 0
  netOf = (pin: number): number => this.nets[pin]
  pieceOf = (pin: number): number => rootIn(this.pieces, pin)
  has = ({ from, to }: Wire): boolean => this.numberOf(from) > 0 && this.numberOf(to) > 0
  pieceAt = (node: number): number =>
    this.pieceOf(this.lattice.owners[2 * node] || this.lattice.owners[2 * node + 1])

  /** What has been laid of the piece that a pin is in. */
  stretchesAt(pin: number): Stretch[] {
    const piece = this.pieceOf(pin)
    return (this.laid.get(this.nets[pin]) ?? []).flatMap((one) =>
      this.pieceOf(one.pin) === piece ? [one.stretch] : [],
    )
  }

  putPart({ part, body, solid, terminals }: Placed): void {
    const { lattice } = this
    if (part.kind !== 'note') {
      this.forNodesIn(body, GRID + 1, (node) => lattice.mark(node, CROWDED))
      this.forNodesIn(solid, 1, (node) => lattice.mark(node, BLOCKED))
      this.forNodesIn(body, -1, (node) => lattice.mark(node, BURIED))
    }
    for (const { ref, at: exact, outward } of terminals) {
      const [pin, at] = [this.numberOf(ref), toLattice(exact)]
      const foot = nearestOn(diagonalOf(body), exact)
      this.forNodesIn(boxAround([foot, exact]), 0, (stub) => lattice.mark(stub, BLOCKED))
      const node = lattice.nodeAt(...at)
      const rival = lattice.marks[node] & PIN ? lattice.owners[2 * node] : 0
      const clashes = rival > 0 && this.nets[rival] !== this.nets[pin]
      this.places[pin] = clashes ? undefined : { at, outward: directionFrom([0, 0], outward) }
      if (clashes) this.clashes.push(exact)
      else if (rival > 0) this.pieces[this.pieceOf(pin)] = this.pieceOf(rival)
      else lattice.putPin(node, pin)
      lattice.mark(lattice.nodeAt(at[0] + outward[0], at[1] + outward[1]), DOORSTEP)
    }
  }

  /** The first place for a part's label that is clear of parts, pins, other labels and the wires so far. */
  findRoom({ labels }: Placed): Label | undefined {
    return labels.find(({ box }) => {
      let marks = 0
      this.forNodesIn(box, 0, (node) => (marks |= this.lattice.marks[node]))
      return !(marks & (BLOCKED | PIN | DOORSTEP | LINKS))
    })
  }

  /** A label that has no room must not shut in the pins that it lies over, so wires only prefer to avoid it. */
  putLabel({ box }: Label, hasRoom: boolean): void {
    this.forNodesIn(box, 0, (node) => this.lattice.mark(node, hasRoom ? BLOCKED : CROWDED))
  }

  isBuried = (at: Point): boolean => (this.lattice.marks[this.lattice.nodeAt(...at)] & BURIED) !== 0

  passage(node: number, axis: number, net: number): Passage {
    const { marks, owners } = this.lattice
    const along = this.nets[owners[2 * node + axis]]
    const across = this.nets[owners[2 * node + 1 - axis]]
    if ((along !== 0 && along !== net) || marks[node] & BURIED || (marks[node] & (BLOCKED | PIN)) === BLOCKED)
      return 'barred'
    if (across !== 0 && across !== net) return 'crossing'
    return along === net || across === net ? 'own' : 'free'
  }

  /** Follows a path from the pin `start` until it meets what is joined to `goal`, and lays that much if it is clean. */
  lay(path: readonly Point[], start: number, goal: number): boolean {
    const [net, last] = [this.nets[start], this.pieceOf(goal)]
    const reached = new Set([this.pieceOf(start)])
    /** The node before, the node after and the direction of each step. Those from `needed` on may yet be a loop. */
    const steps: number[] = []
    let needed = 0
    let node = this.lattice.nodeAt(...path[0])
    for (let corner = 1; corner < path.length; corner++) {
      let [x, y] = path[corner - 1]
      const direction = directionFrom(path[corner - 1], path[corner])
      for (let left = distance(path[corner - 1], path[corner]); left > 0; left--) {
        const next = this.lattice.nodeAt((x += DIRECTIONS[direction][0]), (y += DIRECTIONS[direction][1]))
        const passage = this.passage(next, direction & 1, net)
        if (passage === 'barred' || (passage === 'crossing' && left === 1)) return false
        steps.push(node, (node = next), direction)
        if (passage !== 'own') continue
        if (reached.has(this.pieceAt(next))) steps.length = needed
        needed = steps.length
        if (reached.add(this.pieceAt(next)).has(last))
          return this.commit([...path.slice(0, corner), [x, y]], steps, reached, goal)
      }
    }
    return false
  }

  /** The first corners of a path, for as long as a wire of this net could follow it. */
  cleanStartOf(path: readonly Point[], net: number): Point[] {
    const isClean = ([a, b]: Stretch): boolean => {
      const direction = directionFrom(a, b)
      const [dx, dy] = DIRECTIONS[direction]
      let passage: Passage = 'free'
      for (let step = 1; step <= distance(a, b) && passage !== 'barred'; step++)
        passage = this.passage(this.lattice.nodeAt(a[0] + step * dx, a[1] + step * dy), direction & 1, net)
      return passage === 'free' || passage === 'own'
    }
    const broken = stretchesOf(path).findIndex((stretch) => !isClean(stretch))
    return broken < 0 ? [...path] : path.slice(0, broken + 1)
  }

  /** Whatever `work` puts or lays is taken away afterwards. */
  tentatively<Result>(work: () => Result): Result {
    const [pieces, laid, clashCount] = [this.pieces.slice(), new Map(this.laid), this.clashes.length]
    try {
      return this.lattice.tentatively(work)
    } finally {
      ;[this.pieces, this.laid, this.clashes.length] = [pieces, laid, clashCount]
    }
  }

  private commit(path: Point[], steps: number[], joined: Set<number>, pin: number): boolean {
    if (touchesItself(path)) return false
    for (let at = 0; at < steps.length; at += 3) {
      this.lattice.link(steps[at], steps[at + 2], pin)
      this.lattice.link(steps[at + 1], opposite(steps[at + 2]), pin)
    }
    const whole = this.pieceOf(pin)
    for (const piece of joined) this.pieces[piece] = whole
    const added = stretchesOf(path).map((stretch) => ({ pin, stretch }))
    this.laid.set(this.nets[pin], [...(this.laid.get(this.nets[pin]) ?? []), ...added])
    return true
  }

  private forNodesIn({ left, top, right, bottom }: Box, margin: number, visit: (node: number) => void): void {
    for (let x = Math.ceil((left - margin) / GRID); x * GRID <= right + margin; x++)
      for (let y = Math.ceil((top - margin) / GRID); y * GRID <= bottom + margin; y++)
        visit(this.lattice.nodeAt(x, y))
  }
}
