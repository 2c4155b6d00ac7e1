// The numbers that steer the lazy solver. "A guess" is a round number with no measurement on record.

/** What things cost in the optimiser's steps. */
export const STEPS = {
  /** At a watch, an edge or a part of a propagator. */
  look: 1,
  event: 10,
  decision: 100,
  conflict: 1000,
  /** Half a fact, on the way back from a conflict. */
  traced: 8,
  /** Compiling one constraint. */
  piece: 500,
}
/** A problem of more constraints is declined, to save memory. A guess. */
export const MAX_PIECES = 400_000
/** In a cycle of gaps, bounds creep up through the whole range of a variable. So a wider one is declined. A guess. */
export const MAX_SPAN = 500_000
/** Keeps bounds within 32 bits, and their weighted sums exact. */
export const MAX_VALUE = 2 ** 22
/** What a conflict leaves of the older scores. */
export const DECAY = 0.95
/** Conflicts before the first restart. */
export const FIRST_RESTART = 100
/** Each gap is this many times the one before. */
export const RESTART_GROWTH = 1.02
/** Conflicts between two clean-ups of the learned clauses. */
export const REDUCE_INTERVAL = 2000
/** Clauses of at most this glue are kept for good. As the plain solver. */
export const CORE_GLUE = 2
/** How far minimising recurses through reasons. */
export const MAX_MINIMISE_DEPTH = 20
