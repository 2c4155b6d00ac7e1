/** The heights at which a net meets the two walls of a channel. */
export interface Crosser {
  left: number[]
  right: number[]
}

/**
 * The upright track of each net, counted from the left, by the left-edge method. Nets that are far enough apart
 * share a track. A net that leaves the left wall must turn before one that enters the right wall at that height.
 */
export function assignTracks(nets: readonly Crosser[]): number[] {
  const spans = nets.map(({ left, right }, net) => ({
    net,
    top: Math.min(...left, ...right),
    bottom: Math.max(...left, ...right),
  }))
  const leaving = new Map(nets.flatMap(({ left }, net) => left.map((height) => [height, net])))
  const tracks = nets.map(() => 0)
  let open = spans.filter(({ top, bottom }) => top < bottom).sort((a, b) => a.top - b.top)
  for (let track = 0; open.length > 0; track++) {
    const unplaced = new Set(open.map(({ net }) => net))
    const waits = (net: number): boolean =>
      nets[net].right.some((height) => leaving.get(height) !== net && unplaced.has(leaving.get(height) ?? -1))
    let ready = open.filter(({ net }) => !waits(net))
    // Nets that wait for each other in a ring need a jog, which the router finds if there is a track to spare.
    if (ready.length === 0) [ready, track] = [open.slice(0, 1), track + 2]
    let reached = -Infinity
    for (const { net, top, bottom } of ready) {
      if (top <= reached) continue
      ;[tracks[net], reached] = [track, bottom]
      unplaced.delete(net)
    }
    open = open.filter(({ net }) => unplaced.has(net))
  }
  return tracks
}
