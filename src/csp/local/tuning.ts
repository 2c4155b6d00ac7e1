// The numbers that steer local search. "A guess" is a round number with no measurement on record. The others were
// chosen on the rosters and timetables of `npm run bench -- optimise`.

// The network

/** A problem that needs more is left to the clauses. A guess. */
export const MAX_EDGES = 4_000_000
/** A variable with a wider range is only ever used as a number, and not value by value. A guess. */
export const MAX_TABLE_SPAN = 512
/** Two variables are followed together if they have at most this many pairs of values. A guess. */
export const MAX_JOINT_SPAN = 4096
/** And if the condition on them holds for at most this many. A guess. */
export const MAX_JOINT_CHOICES = 32

// Moves

/** The longest stretch of a row that one move takes. */
export const MAX_BLOCK = 12
/** How many rows are looked at for one that has a given value. A guess. */
export const PARTNER_TRIES = 30
/** The least effort that a kind of move gets, beside the best kind. */
export const LEAST_MOVE_SHARE = 0.1
/** How much of a move's record is left after a sweep. A guess. */
export const MOVE_MEMORY = 0.98
/** What a move that changes no cost is worth, beside one that does. A guess. */
export const SIDEWAYS_REWARD = 0.05
/** Making up a move takes as long as this many steps of a network. */
export const STEPS_PER_MOVE = 25

// Annealing

/** Prices and the choice of moves are adjusted after this many steps. A guess. */
export const SWEEP_STEPS = 200_000
/** Or after this many for each check, if that is more. A guess. */
export const SWEEP_STEPS_PER_CHECK = 20
/** What a sweep does to the price of a rule that it leaves broken. */
export const PRICE_RISE = 1.05
/** What a sweep that has met a solution does to the other prices. */
export const PRICE_FALL = 0.999
/** The least price of a broken rule, in temperatures. */
export const LEAST_PRICE = 2
/** The price of a check that is kept late, until then. */
export const EARLY_PRICE = 0.05
/** The highest price, likewise. It only keeps the numbers finite. */
export const MOST_PRICE = 1e7
/** A move is dropped early if it costs more than this many times what mending rules usually saves. */
export const HOPE = 2
/** How much the latest saving counts towards the usual one. A guess. */
export const RELIEF_MEMORY = 0.01
/** So many moves are sampled to see what the objective's steps are. A guess. */
export const SAMPLED_MOVES = 300
