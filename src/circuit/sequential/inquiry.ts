// No one method settles every circuit, so several take turns on one thread. Their work is counted and never timed, so
// an inquiry takes the same course on every machine.
import type { Run } from './machine'

/** A shortest run that ends in a bad frame, or that there is none of any length. */
export type Finding = Run | 'never'

/** Yields every few milliseconds, having added its work to the inquiry's. */
export type Stepwise<Result> = Generator<void, Result, void>

export interface Method {
  /** Ends without a finding if it has nothing more to try. */
  steps: Stepwise<Finding | undefined>
  share: number
}

/** What the methods have in common. */
export class Inquiry {
  /** In propagations, or what takes about as long. */
  work = 0
  /** The methods give up once `work` is beyond this. */
  maxWork = Infinity
  /** No frame before this one is bad. */
  safeFrames = 0

  constructor(
    readonly shouldStop: () => boolean,
    private readonly onFrame: (frame: number) => void,
  ) {}

  readonly isOver = (): boolean => this.work > this.maxWork || this.shouldStop()

  noteSafe(frames: number): void {
    if (frames > this.safeFrames) this.onFrame((this.safeFrames = frames))
  }

  /** Resumes the method that is furthest behind its share, until one has a finding. */
  takeTurns(methods: readonly Method[]): Finding | undefined {
    const waiting = methods.map((method) => ({ ...method, used: 0 }))
    while (waiting.length > 0 && !this.isOver()) {
      const method = waiting.reduce((a, b) => (b.used < a.used ? b : a))
      const before = this.work
      const { done, value } = method.steps.next()
      if (value) return value
      if (done) waiting.splice(waiting.indexOf(method), 1)
      method.used += (++this.work - before) / method.share
    }
    return undefined
  }
}
