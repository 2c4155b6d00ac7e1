/** A flow network, maximised by Dinic's algorithm. Edge `e ^ 1` is the reverse of edge `e`. */
export class Network {
  private readonly edgesFrom: number[][] = []
  private readonly targets: number[] = []
  private readonly room: number[] = []

  addNode(): number {
    return this.edgesFrom.push([]) - 1
  }

  addEdge(from: number, to: number, capacity: number): void {
    this.edgesFrom[from].push(this.targets.length)
    this.edgesFrom[to].push(this.targets.length + 1)
    this.targets.push(to, from)
    this.room.push(capacity, 0)
  }

  /** The nodes that the source still reaches afterwards are its side of a minimum cut. */
  maximise(source: number, sink: number): { flow: number; isReached(node: number): boolean } {
    const { edgesFrom, targets, room } = this
    for (let flow = 0; ;) {
      const depths = this.depthsFrom(source)
      if (depths[sink] < 0) return { flow, isReached: (node) => depths[node] >= 0 }
      const tried = new Int32Array(edgesFrom.length)
      /** Sends flow along one path, and tells how much. */
      const push = (node: number, most: number): number => {
        if (node === sink) return most
        for (; tried[node] < edgesFrom[node].length; tried[node]++) {
          const edge = edgesFrom[node][tried[node]]
          if (room[edge] <= 0 || depths[targets[edge]] !== depths[node] + 1) continue
          const sent = push(targets[edge], Math.min(most, room[edge]))
          if (sent === 0) continue
          room[edge] -= sent
          room[edge ^ 1] += sent
          return sent
        }
        return 0
      }
      for (let sent = push(source, Infinity); sent > 0; sent = push(source, Infinity)) flow += sent
    }
  }

  private depthsFrom(source: number): Int32Array {
    const depths = new Int32Array(this.edgesFrom.length).fill(-1)
    const reached = [source]
    depths[source] = 0
    for (const node of reached) {
      for (const edge of this.edgesFrom[node]) {
        if (this.room[edge] <= 0 || depths[this.targets[edge]] >= 0) continue
        depths[this.targets[edge]] = depths[node] + 1
        reached.push(this.targets[edge])
      }
    }
    return depths
  }
}
