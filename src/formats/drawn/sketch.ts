// Logisim and Digital connect by geometry: whatever touches is joined. A sketch collects parts and wire
// segments, and turns them into wires from pin to pin that follow the original lines.
import {
  unusedName,
  type Part,
  type PinRef,
  type Point,
  type Sheet,
  type Wire,
} from '../../circuit/drawing/drawing'
import { onSheet } from '../../circuit/drawing/geometry'
import { withoutStraightPoints } from '../../circuit/drawing/routing'

export type Segment = [Point, Point]

/** A part that cannot be modelled, and why. It blocks only the circuits that use it. */
export class Unsupported extends Error {}

export class Sketch {
  readonly parts: Part[] = []
  private readonly ends = new Map<string, number>()
  private readonly segmentsByLine = new Map<string, Segment[]>()

  /** With `joinsMidway`, a pin or wire end that lies in the middle of a wire is joined to it. */
  constructor(
    private readonly segments: readonly Segment[],
    private readonly joinsMidway: boolean,
  ) {
    for (const segment of segments) {
      for (const end of segment) this.ends.set(String(end), (this.ends.get(String(end)) ?? 0) + 1)
      const [[x1, y1], [x2, y2]] = segment
      const line = x1 === x2 ? `x${x1}` : y1 === y2 ? `y${y1}` : ''
      if (!this.segmentsByLine.get(line)?.push(segment)) this.segmentsByLine.set(line, [segment])
    }
  }

  wireEndsAt(point: Point): number {
    return this.ends.get(String(point)) ?? 0
  }

  /** Makes a test for whether a wire, or a pin of another part, touches a pin. Call it once all parts are in. */
  touchTest(): (part: Part, pin: string) => boolean {
    const pins = this.pinsByPlace()
    return (part, pin) => {
      if (!part.pinPlaces?.[pin]) return false
      const point = onSheet(part, part.pinPlaces[pin])
      return (
        this.wireEndsAt(point) + this.segmentsThrough(point).length > 0 ||
        (pins.get(String(point))?.length ?? 0) > 1
      )
    }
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
    return { name, parts: this.parts, wires }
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

/** Gives a name to ports that have none, and tells apart those that share one. */
export function namePorts(parts: readonly Part[]): void {
  for (const kind of ['input', 'output']) {
    const ports = parts.filter((part) => part.kind === kind)
    const given = new Set(ports.map(({ label }) => label))
    const taken = new Set<string>()
    ports.forEach((port, index) => {
      const isOwn = (name: string): boolean => name === port.label || !given.has(name)
      port.label = unusedName(
        port.label || `${kind === 'input' ? 'in' : 'out'}${index}`,
        (name) => taken.has(name) || !isOwn(name),
        '_',
      )
      taken.add(port.label)
    })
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
