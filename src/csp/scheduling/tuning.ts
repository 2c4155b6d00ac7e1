// The numbers that steer list scheduling. "A guess" is a round number with no measurement on record.

/** What things cost in the optimiser's steps. */
export const STEPS = {
  task: 25,
  gap: 2,
  /** Looking for room on a resource, and taking it. */
  look: 6,
  use: 12,
  /** Evaluating a node of the cost. */
  node: 8,
  /** Each part of a project, when a choice changes. */
  setting: 80,
}
/** How often the tasks are placed again to keep a longest gap. A guess. */
export const MAX_REPLACINGS = 20
/** How many changes the first search remembers. A guess. */
export const FIRST_MEMORY = 20
/** Each search remembers this many times as many as the one before. A guess. */
export const MEMORY_GROWTH = 1.5
/** A search has settled after this many tries without a gain, for each task and each remembered change. A guess. */
export const PATIENCE = 15
/** What a guess may take. A good one shortens the horizon, and with it all the clauses. A guess. */
export const GUESS_STEPS = 80_000_000
