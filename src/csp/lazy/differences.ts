// Constraints "if the flag holds, `to` is at least `gap` above `from`".
import { whenTrue, type Facts, type Flag, type Reason, type Trail, type View } from './trail'

interface Edge {
  id: number
  flag: Flag
  from: View
  to: View
  gap: number
}

export class Differences implements Reason {
  looks = 0
  private readonly edges: Edge[] = []
  /** By view. */
  private readonly leaving: Edge[][] = []
  private readonly switched: Edge[][] = []

  constructor(private readonly trail: Trail) {}

  /** It pushes `to` up, and its mirror image pushes `from` down. */
  add(flag: Flag, from: View, to: View, gap: number): void {
    while (this.leaving.length < this.trail.viewCount)
      for (const lists of [this.leaving, this.switched]) lists.push([])
    for (const ends of [
      { from, to },
      { from: to ^ 1, to: from ^ 1 },
    ]) {
      const edge = { id: this.edges.length, flag, ...ends, gap }
      this.edges.push(edge)
      this.leaving[edge.from].push(edge)
      this.switched[flag].push(edge)
    }
  }

  /** The view has risen. False on a conflict. */
  propagate(view: View): boolean {
    return (
      view >= this.leaving.length || (this.follow(this.leaving[view]) && this.follow(this.switched[view]))
    )
  }

  explain(view: View, value: number, id: number, event: number, into: Facts): void {
    const { flag, from, to, gap } = this.edges[id]
    if (view === to) return void into.push(flag, whenTrue(flag), from, value - gap)
    const [low, negatedHigh] = [this.trail.lowBefore(from, event), this.trail.lowBefore(to ^ 1, event)]
    const spare = low + gap + negatedHigh - 1
    into.push(from, low - (spare >> 1), to ^ 1, negatedHigh - ((spare + 1) >> 1))
  }

  private follow(edges: readonly Edge[]): boolean {
    const { trail } = this
    const { lows } = trail
    this.looks += edges.length
    for (const { id, flag, from, to, gap } of edges) {
      const least = lows[from] + gap
      if (least <= lows[to]) continue
      if (trail.holds(flag)) {
        if (!trail.raise(to, least, this, id)) return false
      } else if (least + lows[to ^ 1] > 0) trail.raise(flag ^ 1, whenTrue(flag ^ 1), this, id)
    }
    return true
  }
}
