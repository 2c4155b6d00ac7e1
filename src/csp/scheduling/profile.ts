/** What is left of a resource as time goes by. It is kept as steps, so long tasks cost no more than short ones. */
export class Profile {
  private readonly times: Float64Array
  /** From the time at the same place until the next. */
  private readonly free: Float64Array
  private size = 0

  constructor(mostUses: number) {
    this.times = new Float64Array(2 * mostUses + 2)
    this.free = new Float64Array(2 * mostUses + 2)
  }

  reset(capacity: number): void {
    this.times[0] = -Infinity
    this.times[1] = Infinity
    this.free[0] = capacity
    this.size = 2
  }

  /** The first time from `start` on with room for the use. One that never has room need not wait. */
  firstRoom(start: number, duration: number, demand: number): number {
    const { times, free } = this
    if (demand > free[0]) return start
    for (let step = this.stepAt(start); times[step] < start + duration; step++)
      if (free[step] < demand) start = times[step + 1]
    return start
  }

  /** Says whether there was room. */
  take(start: number, duration: number, demand: number): boolean {
    const { times, free } = this
    let step = this.split(this.stepAt(start), start)
    let fits = true
    for (const end = start + duration; times[step] < end; step++) {
      if (times[step + 1] > end) this.split(step, end)
      if ((free[step] -= demand) < 0) fits = false
    }
    return fits
  }

  /** The first time from `from` up to `to`, but without it, at which less than `demand` is free. */
  firstLack(from: number, to: number, demand: number): number | undefined {
    const { times, free } = this
    if (from >= to) return undefined
    for (let step = this.stepAt(from); times[step] < to; step++)
      if (free[step] < demand) return Math.max(from, times[step])
    return undefined
  }

  /** The last such time. */
  lastLack(from: number, to: number, demand: number): number | undefined {
    const { times, free } = this
    if (from >= to) return undefined
    for (let step = this.stepAt(to - 1); times[step + 1] > from; step--)
      if (free[step] < demand) return Math.min(to, times[step + 1]) - 1
    return undefined
  }

  private stepAt(time: number): number {
    let [low, high] = [0, this.size - 1]
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (this.times[middle] <= time) low = middle
      else high = middle
    }
    return low
  }

  /** Gives the step that begins at `time`, which lies within `step`. */
  private split(step: number, time: number): number {
    const { times, free } = this
    if (times[step] === time) return step
    for (let at = this.size++; at > step; at--) {
      times[at] = times[at - 1]
      free[at] = free[at - 1]
    }
    times[step + 1] = time
    return step + 1
  }
}
