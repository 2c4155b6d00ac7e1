// The points of the grid, and what stands on each. A drawing may be far wider than it is full, so they are kept
// in square tiles that are made when first touched. Coordinates here count steps of the grid.
import type { Point } from '../drawing'

/** Right, down, left and up. The axis of a direction is its lowest bit, and its opposite is two further on. */
export const DIRECTIONS: readonly Point[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
]
export const opposite = (direction: number): number => direction ^ 2
export const directionFrom = (a: Point, b: Point): number =>
  a[1] === b[1] ? (b[0] > a[0] ? 0 : 2) : b[1] > a[1] ? 1 : 3

/** The four lowest marks say in which directions a wire leaves the node. */
export const LINKS = 15
export const LINKS_ALONG = [5, 10]
export const BLOCKED = 16
/** Beside a part, where a wire looks cramped. */
export const CROWDED = 32
/** Straight in front of a pin, which its own wire will want. */
export const DOORSTEP = 64
export const PIN = 128
/** Within a part's outline, where not even a pin can be reached. */
export const BURIED = 256

const TILE_BITS = 4
const WITHIN_TILE = (1 << TILE_BITS) - 1
const TILE_NODES = 1 << (2 * TILE_BITS)
/** Wider than a drawing can be, counted in tiles. */
const TILES_ACROSS = 2 ** 18

export class Lattice {
  marks = new Uint16Array(64 * TILE_NODES)
  /** For each node and axis: a pin that the wire along that axis is joined to, or 0. */
  owners = new Int32Array(2 * this.marks.length)
  private readonly tiles = new Map<number, number>()
  private lastTile = { key: NaN, first: 0 }
  private journal: number[] | undefined

  nodeAt(x: number, y: number): number {
    const key = (x >> TILE_BITS) * TILES_ACROSS + (y >> TILE_BITS)
    if (key !== this.lastTile.key) this.lastTile = { key, first: this.tiles.get(key) ?? this.addTile(key) }
    return this.lastTile.first + ((y & WITHIN_TILE) << TILE_BITS) + (x & WITHIN_TILE)
  }

  mark(node: number, marks: number): void {
    this.remember(node)
    this.marks[node] |= marks
  }

  /** A pin takes the whole node. */
  putPin(node: number, pin: number): void {
    this.remember(node)
    this.marks[node] = (this.marks[node] & ~LINKS) | PIN
    this.owners.fill(pin, 2 * node, 2 * node + 2)
  }

  link(node: number, direction: number, pin: number): void {
    this.mark(node, 1 << direction)
    this.owners[2 * node + (direction & 1)] ||= pin
  }

  /** Whatever `work` changes is taken back afterwards. */
  tentatively<Result>(work: () => Result): Result {
    const journal: number[] = (this.journal = [])
    try {
      return work()
    } finally {
      for (let at = journal.length - 4; at >= 0; at -= 4) {
        this.marks[journal[at]] = journal[at + 1]
        this.owners.set([journal[at + 2], journal[at + 3]], 2 * journal[at])
      }
      this.journal = undefined
    }
  }

  private remember(node: number): void {
    this.journal?.push(node, this.marks[node], this.owners[2 * node], this.owners[2 * node + 1])
  }

  private addTile(key: number): number {
    const first = this.tiles.size * TILE_NODES
    this.tiles.set(key, first)
    if (first === this.marks.length) {
      const { marks, owners } = this
      this.marks = new Uint16Array(2 * marks.length)
      this.owners = new Int32Array(2 * owners.length)
      this.marks.set(marks)
      this.owners.set(owners)
    }
    return first
  }
}
