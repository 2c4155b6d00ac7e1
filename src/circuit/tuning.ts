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

// Trying every input

/** The words that it may work out before the first turn: a few hundredths of a second. */
export const FIRST_EXHAUSTIVE_WORDS = 20_000_000
/** And after a turn, as a multiple of its patience: less than the next turn would take on multipliers. */
export const EXHAUSTIVE_WORDS_PER_PATIENCE = 7_000_000
/** A node gets two to this power of words at a time. A guess. */
export const EXHAUSTIVE_BLOCK_BITS = 5
/** A few milliseconds. */
export const WORDS_BETWEEN_STOP_CHECKS = 2_000_000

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

// Certifying a sweep

/** A merge is first tried on about this many variables below it, and then on more. A guess. */
export const CERTIFIED_CONES = [120, 1000]
/** And gets this many conflicts there. A guess. */
export const CERTIFIED_CONE_CONFLICTS = 300
/** A proof may list all values of up to this many inputs, which comes to some 30 MB. */
export const MAX_LISTED_INPUTS = 18

// Circuits with flip-flops. Work is counted in propagations.

/** The work of unrolling, beside 1 for the search for an invariant. A guess. */
export const UNROLLING_SHARE = 0.3
/** And that of k-induction. A guess. */
export const INDUCTION_SHARE = 0.05
/** Either lets the others have a turn after this many conflicts. A guess. */
export const CONFLICTS_PER_TURN = 200
/** With no bound, unrolling ends at this many nodes, which take a few hundred megabytes. */
export const MAX_UNROLLED_SIZE = 1_500_000
/** The search for an invariant once a bound is reached: a few tenths of a second. */
export const WORK_BEYOND_BOUND = 2_000_000
/** To copy a node, and give it clauses. A guess. */
export const WORK_PER_COPIED_NODE = 4
/** This many nodes are simulated in the time of a propagation. A guess. */
export const SIMULATED_NODES_PER_WORK = 16
/** A turn of sweeping, as a multiple of its patience. A guess. */
export const WORK_PER_SWEEP_CONFLICT = 1000

// Register correspondence

/** Simulation from the reset ends after this many ticks in a row that tell no registers apart. A guess. */
export const IDLE_TICKS_FROM_RESET = 32
/** And from any other state. A guess. */
export const IDLE_TICKS = 3
/** A pair of registers that takes more conflicts is left to sweeping. A guess. */
export const QUICK_CONFLICTS = 100

// IC3

/** While some registers are too hard to compare, it gets this multiple of their patience. A guess. */
export const IC3_WORK_PER_PATIENCE = 30_000
/** The states in a row that may be excluded to let a lemma drop an edge. As in the paper. */
export const MAX_OBSTACLES = 3
/** The solver is replaced after this many questions. A guess. */
export const QUESTIONS_PER_SOLVER = 3000
/** To set up a question. A guess. */
export const WORK_PER_QUESTION = 100
/** This many lemmas are looked through in the time of a propagation. A guess. */
export const LEMMAS_PER_WORK = 16

// k-induction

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
