// The numbers that share out the effort of checking a circuit. "A guess" is a round number with no
// measurement on record; `npm run bench` shows what another would do.

// Turns of simulating, sweeping and solving

/** Rounds of 32 random patterns before any solving, which find the common differences. A guess. */
export const RANDOM_ROUNDS = 32
/** The patience of the first turn: the conflicts for one pair of nodes, or one output. A guess. */
export const FIRST_SWEEP_CONFLICTS = 300
/** Each turn has this many times the patience of the last. A guess. */
export const PATIENCE_GROWTH = 10
/** The conflicts for all outputs at once, as a multiple of the patience. A guess. */
export const JOINT_SHARE = 10
/** A tree of ANDs becomes one gate of up to this many inputs. A guess. */
export const MAX_AND_INPUTS = 16

// Patterns for sweeping

/** Rounds of 32 random patterns before a sweep, at the most. A guess. */
export const MAX_PATTERN_ROUNDS = 128
/** They end sooner after this many in a row that tell no nodes apart. A guess. */
export const IDLE_PATTERN_ROUNDS = 16
/** A counterexample's neighbour differs in 1, 2, 4, … inputs, through this many distances. A guess. */
export const NEIGHBOUR_DISTANCES = 5
/** A pattern's share of ones is drawn from two to this power of levels. A guess. */
export const DENSITY_BITS = 5
/** How many nodes to simulate around a counterexample, for each propagation that it took to find. A guess. */
export const SIMULATION_SHARE = 4

// Proving two nodes equal

/** The inputs of a truth table below the pair. Each one more doubles its cost. A guess. */
export const MAX_LEAVES = 11
/** A cut may widen to this many nodes on the way to a narrower one. A guess. */
export const MAX_FRONTIER = 20
/** The nodes between the pair and the cut, each of which needs a table. A guess. */
export const MAX_INNER_NODES = 120
/** The solver first sees only about this many variables below the pair. A guess. */
export const NEAR_VARIABLES = 80
/** And gets this many conflicts there. A guess. */
export const NEAR_CONFLICTS = 20
/** The fewest conflicts that a whole proof is allowed, as a multiple of the patience. A guess. */
export const LEAST_PROOF_SHARE = 0.2
/** And the most. A guess. */
export const MOST_PROOF_SHARE = 20
/** After a proof, the next may take this many times as long. A guess. */
export const PROOF_HEADROOM = 10
/** After giving up, the next gets this many times fewer conflicts. A guess. */
export const PROOF_RETREAT = 2

// Induction, which is a bonus to a bounded answer and must not hold it up

/** The most good frames that a step may assume. A guess. */
export const MAX_INDUCTION_DEPTH = 24
/** The conflicts for all depths together. A guess. */
export const INDUCTION_CONFLICTS = 1500

// Explaining a difference

/** An input is taken to matter unless this many conflicts show otherwise. A guess. */
export const CONFLICTS_PER_PORT = 200
/** Failing inputs to sample: as many as one word of the simulator holds. */
export const SAMPLED_FAILURES = 32
/**
 * A wide bus has too many values to try them all. One that survives this many rounds stays suspect. A guess.
 */
export const MAX_MENDING_ROUNDS = 10
/** A gate stays suspect if a question about it takes more. A guess. */
export const CONFLICTS_PER_QUESTION = 5000
