import type { View } from './trail'

/** A constraint that looks at all of its variables at once, after the cheap ones have had their say. */
export interface Propagator {
  /** Those whose rising wakes it. */
  readonly views: readonly View[]
  /** About how many looks one run takes. */
  readonly looks: number
  /** False on a conflict. */
  propagate(): boolean
}
