// The numbers that share out the effort of synthesis. Work is counted in signals looked at. Each is a guess;
// `npm run bench -- synthesis` shows what another would do.

/** The work of one turn of rewiring: about a hundredth of a second. */
export const TURN_WORK = 500_000
/** The first turns grow by this much each, so that a tiny function is done at once. */
export const FIRST_TURN_WORK = 10_000
/** The solver's turn, which takes about as long. */
export const TURN_CONFLICTS = 300
/** The solver is not asked about larger circuits, since it would never answer. */
export const MOST_GATES_ASKED = 40
/** Nor is a larger circuit of the user's taken as a start. */
export const MOST_GATES_TRANSLATED = 5000
/** With the bound further than this below the best circuit, no proof is near, and rewiring gets more turns. */
export const NEAR_GAP = 4
/** How many it then gets for each of the solver's. */
export const TURNS_WHEN_FAR = 4

/** The work of copying and simulating one gate. */
export const WORK_PER_GATE = 30
/** The search for one replacement gives up after this much, so that a stop is soon heard. */
export const MOST_WORK_PER_MOVE = 50_000
/** In a large circuit, a replacement is made of the gates close by and this many others. */
export const MOST_DIVISORS = 150
/** Close by is up to this many gates back. */
export const NEARBY_DEPTH = 3
/** How many new gates may replace one. */
export const MOST_NEW_GATES = 3
/** How many first inputs are tried for the last new gate of each kind. */
export const OPERANDS_TRIED_LAST = 24
/** And for the ones before it. */
export const OPERANDS_TRIED_ON_THE_WAY = 2
/** The chance of accepting one more gate, as a cooling begins. */
export const HOTTEST = 0.3
/** And as it ends. */
export const COLDEST = 0.02
export const FIRST_COOLING_MOVES_PER_GATE = 20
export const LONGEST_COOLING_MOVES_PER_GATE = 2000
