// The numbers that choose between encodings and limit the effort of a search. What things cost in memory is
// in `budget.ts`. "A guess" is a round number with no measurement on record; `npm run bench` shows what
// another would do.

// How a number is spelt

/** Past this many values, a number is spelt in binary and never value by value. A guess. */
export const MAX_UNARY_SIZE = 4096
/** A number in binary with so few values is still used value by value. A guess. */
export const MAX_UNARY_VIEW_OF_BITS = 16
/**
 * Up to this size a variable is spelt value by value, unless its first use asks for a bound. A
 * guess.
 */
export const MAX_SMALL_SIZE = 64
/** A variable in no constraint is spelt by bounds up to this size, and beyond it in binary. A guess. */
export const MAX_UNUSED_LADDER = 16

// Sums

/** A totalizer may take this many clauses before adders are preferred. A guess. */
export const UNARY_CLAUSES = 12_000
/** And this many more for each term. A guess. */
export const UNARY_CLAUSES_PER_TERM = 500
/** Up to this size, an equation of two numbers links their values and not only their bounds. A guess. */
export const MAX_LINKED_VALUES = 128
/** Up to this size it links only their values. A guess. */
export const MAX_LINKED_WITHOUT_BOUNDS = 16

// Other constraints

/**
 * An operation on at most this many pairs of values is written as a table, which propagates best. A guess.
 */
export const MAX_TABULATED_PAIRS = 2500
/** Past this many pairs of a task and a time, the load is checked only where a task starts. A guess. */
export const MAX_TASK_TIMES = 60_000
/** More alternatives than this get one variable, to keep them out of every clause of the last. A guess. */
export const MAX_REPEATED_LITERALS = 3
/**
 * Bounds can creep for ever, as under x < y and y < x; inferring them ends after this many rounds. A guess.
 */
export const MAX_BOUND_ROUNDS = 200

/** How often a flattened model's sums are gone through for tighter ranges. A guess. */
export const TIGHTENING_ROUNDS = 2
/** It is rewritten only if that takes away this share of all values. A guess. */
export const LEAST_TIGHTENING = 0.3

// Explaining

/**
 * The clash is the answer. What goes beyond it may ask this often whether to stop, and says so if that was
 * not enough. The solver asks after a fixed amount of work, so the outcome is the same on a slow or busy
 * machine. A guess.
 */
export const EXTRA_POLLS = 200
/** The same for finding the fewest rules to drop, where the solver could find the clash. A guess. */
export const DROP_POLLS = 10 * EXTRA_POLLS
/** A variable with more values is left out of the flow network. A guess. */
export const MAX_SHORTFALL_DOMAIN = 500
/** So is every variable once the network has this many atoms. A guess. */
export const MAX_SHORTFALL_ATOMS = 400_000
/** Rules past this many looks at an atom are left to the solver. A guess. */
export const MAX_SHORTFALL_LOOKS = 4_000_000
/** How many choices of demands are tried, and for each how many choices of caps. A guess. */
export const MAX_SHORTFALL_TURNS = 6
/** Fewer choices of caps are tried where all of them would look at more atoms than this. A guess. */
export const MAX_SHORTFALL_WORK = 1_000_000
/** How many measures are tried besides plain counting, such as hours and pay. A guess. */
export const MAX_MEASURES = 2
/** Cutting a shortfall down takes a search for each rule, so one with more stays as it is. A guess. */
export const MAX_TRIMMED_RULES = 40

// Repairing

/** Once the fewest changes are proved, the search for the cheapest of them gets this many steps: a second or two. */
export const CHEAPENING_STEPS = 200_000_000

// Foreseeing the size of a named encoding. Time is reckoned in bytes too, so that one budget limits both.

/** Setting up one constraint on a pair of variables. A guess. */
export const PIECE_COST = 400
/** Trying a pair of values on a comparison of sums. A guess. */
export const LINEAR_PAIR_COST = 20
/** Trying it on any other constraint, for each of its nodes. A guess. */
export const PAIR_COST_PER_NODE = 60
/** The share of all pairs that < or ≤ forbids, put low. A guess. */
export const FORBIDDEN_BY_INEQUALITY = 0.4
/** The pairs that ≠ forbids for each value, put low. A guess. */
export const FORBIDDEN_BY_DIFFERENCE = 0.5

// Putting a flattened problem back together

/** How often the equations are gone through for one that has become a definition. A guess. */
export const DEFINITION_ROUNDS = 3
/** A longer chain of definitions is cut, as the passes that follow recurse. */
export const MAX_DEFINITION_DEPTH = 200
/** Those passes walk a shared term each time that they reach it, and get at most this many nodes. A guess. */
export const MAX_UNFLATTENED_NODES = 5_000_000

/** The conflicts that may go into one demand for a solution further from the others. A guess. */
export const APART_CONFLICTS = 1000
