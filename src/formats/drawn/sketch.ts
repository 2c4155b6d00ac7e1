// Logisim and Digital connect by geometry: whatever touches is joined. A sketch collects parts and wire
// segments, and turns them into wires from pin to pin that follow the original lines.
import { type Part, type PinRef, type Point, type Sheet, type Wire } from '../../circuit/drawing/drawing'
import { onSheet } from '../../circuit/drawing/geometry'
import { withoutStraightPoints } from '../../circuit/drawing/routing/paths'

export type Segment = [Point, Point]

/** A part that cannot be modelled, and why. It blocks only the circuits that use it. */
export class Unsupported extends Error {}

/** A part that the circuit's logic can do without. The message says why it is not in the drawing. */
export class LeftOut extends Error {}

/** A pin that the other tool's part has and ours lacks. Nothing may touch it but a constant of the value `idle`. */
export interface Spare {
  at: Point
  idle?: string
  complaint: string
}

/** A part as a reader finds it. `remark` follows the part's name, and `companion` is a second part at its place. */
export type Description = Omit<Part, 'id' | 'x' | 'y'> & {
  spares?: Spare[]
  remark?: string
  companion?: Omit<Part, 'id' | 'x' | 'y'>
}

export class Sketch {
  readonly parts: Part[] = []
  private readonly ends = new Map<string, number>()
  private readonly anchors = new Map<string, number>()
  private readonly segmentsByLine = new Map<string, Segment[]>()

  /**
   * With `joinsMidway`, a pin or wire end that lies in the middle of a wire is joined to it.
   * `anchors` are the places of the parts, most of which have a pin there.
   */
  constructor(
    private readonly segments: readonly Segment[],
    private readonly joinsMidway: boolean,
    anchors: readonly Point[] = [],
  ) {
    for (const place of anchors.map(String)) this.anchors.set(place, (this.anchors.get(place) ?? 0) + 1)
    for (const segment of segments) {
      for (const end of segment) this.ends.set(String(end), (this.ends.get(String(end)) ?? 0) + 1)
      const [[x1, y1], [x2, y2]] = segment
      const line = x1 === x2 ? `x${x1}` : y1 === y2 ? `y${y1}` : ''
      if (!this.segmentsByLine.get(line)?.push(segment)) this.segmentsByLine.set(line, [segment])
    }
  }

  /** How many wires end here, and parts stand here. It can be asked before the parts are in. */
  endsAt(point: Point): number {
    return (this.ends.get(String(point)) ?? 0) + (this.anchors.get(String(point)) ?? 0)
  }

  /** Marks the pin of a part that is left out, which is as good as the end of a wire. */
  occupy(point: Point): void {
    this.ends.set(String(point), (this.ends.get(String(point)) ?? 0) + 1)
  }

  /** Makes a function that gives what touches a part at a point. Call it once all parts are in. */
  contactTest(): (part: Part, point: Point) => (Part | 'wire')[] {
    const pins = this.pinsByPlace()
    const parts = new Map(this.parts.map((part) => [part.id, part]))
    return ({ id }, point) => [
      ...(this.ends.has(String(point)) || this.segmentsThrough(point).length > 0 ? ['wire' as const] : []),
      ...(pins.get(String(point)) ?? []).flatMap(({ part }) => (part !== id && parts.get(part)) || []),
    ]
  }

  toSheet(name: string): Sheet {
    const pins = this.pinsByPlace()
    const neighbours = this.graphOf([...pins.keys(), ...this.ends.keys()])
    const wires: Wire[] = []
    const cameFrom = new Map<string, string | undefined>()
    // Starting at outputs makes each wire run the way its value flows.
    const isSource = (place: string): number =>
      Number(pins.get(place)?.some(({ pin }) => /^(out|q|sum)/.test(pin)))
    for (const root of [...pins.keys()].sort((a, b) => isSource(b) - isSource(a))) {
      if (cameFrom.has(root)) continue
      const reached = [root]
      cameFrom.set(root, undefined)
      for (const place of reached) {
        for (const next of neighbours.get(place) ?? [])
          if (!cameFrom.has(next) && reached.push(next)) cameFrom.set(next, place)
        const [first, ...others] = pins.get(place) ?? []
        wires.push(...others.map((to) => ({ from: first, to, via: [] })))
        if (!first || place === root) continue
        const path = [place]
        do path.push(cameFrom.get(path[path.length - 1]) ?? root)
        while (!pins.has(path[path.length - 1]))
        const [from] = pins.get(path[path.length - 1]) ?? []
        wires.push({ from, to: first, via: withoutStraightPoints(path.reverse().map(pointOf)).slice(1, -1) })
      }
    }
    return { id: name, name, parts: this.parts, wires }
  }

  private pinsByPlace(): Map<string, PinRef[]> {
    const pins = new Map<string, PinRef[]>()
    for (const part of this.parts) {
      for (const [pin, offset] of Object.entries(part.pinPlaces ?? {})) {
        const place = String(onSheet(part, offset))
        pins.set(place, [...(pins.get(place) ?? []), { part: part.id, pin }])
      }
    }
    return pins
  }

  private segmentsThrough([x, y]: Point): Segment[] {
    if (!this.joinsMidway) return []
    const inLine = [...(this.segmentsByLine.get(`x${x}`) ?? []), ...(this.segmentsByLine.get(`y${y}`) ?? [])]
    return inLine.filter(([a, b]) => (x - a[0]) * (x - b[0]) + (y - a[1]) * (y - b[1]) < 0)
  }

  private graphOf(places: readonly string[]): Map<string, string[]> {
    const stops = new Map(this.segments.map((segment) => [segment, [...segment]]))
    for (const point of [...new Set(places)].map(pointOf)) {
      for (const segment of this.segmentsThrough(point)) stops.get(segment)?.push(point)
    }
    const neighbours = new Map(places.map((place): [string, string[]] => [place, []]))
    for (const points of stops.values()) {
      const inOrder = points.sort((a, b) => a[0] - b[0] || a[1] - b[1]).map(String)
      inOrder.slice(1).forEach((place, i) => {
        neighbours.get(place)?.push(inOrder[i])
        neighbours.get(inOrder[i])?.push(place)
      })
    }
    return neighbours
  }
}

const pointOf = (place: string): Point => place.split(',').map(Number) as Point

/** An LED or display with these pins, each of one bit unless `widthOf` says otherwise. */
export function displayWith(
  kind: string,
  pinPlaces: Record<string, Point>,
  widthOf: (pin: string) => number = () => 1,
): Description {
  return {
    kind,
    pinPlaces,
    pinWidths: Object.fromEntries(Object.keys(pinPlaces).map((pin) => [pin, widthOf(pin)])),
  }
}

/** `count` pins named `prefix0`, `prefix1`, … */
export function pinRow(
  prefix: string,
  count: number,
  placeOf: (index: number) => Point,
): Record<string, Point> {
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`${prefix}${index}`, placeOf(index)]),
  )
}
