// The numbers that steer column generation. "A guess" is a round number with no measurement on record. The others were
// chosen on the rosters of `npm run bench -- optimise`.

// Which problems it takes

/** Shorter rows have too few fillings to be worth it. A guess. */
export const MIN_ROW_LENGTH = 4
/** Links and rows together. A pivot takes the square of this. A guess. */
export const MAX_EQUATIONS = 500
/** A rule on more neighbouring cells is treated as a total. A guess. */
export const MAX_PATTERN_SPAN = 10
/** The states of a row's automaton in one layer. A guess. */
export const MAX_STATES = 400

// The search of one row

/** How many combinations of counts the outlook keeps for a state. */
export const NARROW_OUTLOOK = 250
/** The same, for a row that it has misled. */
export const WIDE_OUTLOOK = 2000
/** A search is misled if a filling that is cheaper by this much may have escaped it. */
export const MISLED_BY = 1
/** How many beginnings are followed where the outlook alone is not enough. */
export const BEAM_WIDTH = 20
/** What making one costs. */
export const STEPS_PER_LABEL = 30

// The relaxation

/** Costs that differ by less are equal. */
export const TOLERANCE = 1e-6
/** How far the links' aims are shaken, to break ties. A guess. */
export const SHAKE = 1e-4
/** How much that is taken to change the cost. No bound rests on it. A guess. */
export const SHAKEN_COST = 0.1
/** What one multiplication of the simplex method costs. */
export const STEPS_PER_PRODUCT = 0.25
/** What a broken rule costs, beside the dearest wish. A guess. */
export const PROHIBITIVE = 100
/** The inverse is made afresh this often, against rounding errors. A guess. */
export const PIVOTS_PER_INVERSION = 1000
/** A solver offers to end its turn after this many pivots. A guess. */
export const PIVOTS_PER_SLICE = 200
/** How many fillings are kept for later. A guess. */
export const COLUMNS_PER_EQUATION = 8
/** How much of the best prices so far goes into those that the rows are searched with. */
export const SMOOTHING = 0.7

// Diving

/** Rounds of new fillings after each step down. */
export const ROUNDS_PER_STEP = 8
/** None are needed while a step raises the cost by no more than this. */
export const SLIGHT_RISE = 0.2
/** A cell that is this sure of its value is held to it at once. */
export const SURE_SHARE = 0.99
/** In this share of the rows, each step also holds the surest of the other cells. */
export const ROWS_PER_STEP = 0.2
/** How many rows a later dive opens at first. A guess. */
export const FIRST_OPEN_ROWS = 10
/** How many times as many the next opens, if it has brought nothing. */
export const OPENING_GROWTH = 1.2
