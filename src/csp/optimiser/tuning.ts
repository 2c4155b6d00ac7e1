// The numbers that steer the optimiser. "A guess" is a round number with no measurement on record. The others were
// chosen with `npm run bench -- optimise`.

// Taking turns

/** What things cost in steps, so that a step of any method takes about as long. */
export const STEPS = {
  propagation: 20,
  conflict: 1000,
  /** A call of a solver. */
  call: 500,
  /** Making a solver, and each literal that it is given. */
  solver: 50_000,
  literal: 10,
  clause: 60,
  scannedLiteral: 1,
  simplifiedLiteral: 200,
  /** Making one edge of a network. */
  edge: 200,
}
/** A turn is long enough for a method to fill the processor's caches and use them. A guess. */
export const TURN_STEPS = 5_000_000
/** A solver offers to end its turn after this many propagations. A guess. */
export const SLICE_PROPAGATIONS = 250_000
/** Most small problems are proved within this many steps, before the methods that prove nothing are set up. A guess. */
export const HEAD_START = 10_000_000
/** A bound by counting can take a second, and waits until the others have had this many steps to do without. A guess. */
export const COUNTING_DELAY = 30_000_000
/** Clauses with more literals are held by one solver only, to stay within 1 GB. A guess. */
export const MAX_COPIED_LITERALS = 6_000_000

// Shares of the effort

/** For annealing, where the variables stand in rows and where they do not. */
export const ANNEALING_SHARE = { withRows: 8, without: 1 }
/** Annealing loses half its share when it has worked this many times as long as it took to gain. A guess. */
export const ANNEALING_PATIENCE = 6
/** For column generation, which takes few problems and does very well on those. */
export const COLUMN_SHARE = 30
/** That share is halved after a few dives that bring nothing: this many steps, times the square of the cells. */
export const COLUMN_PATIENCE = 500
/** For large neighbourhoods, just after a better solution has been found. */
export const NEIGHBOURHOOD_SHARE = 4
/** That share is halved after this many steps without one. */
export const NEIGHBOURHOOD_PATIENCE = 30_000_000
/** For list scheduling, just after it has found a better solution. A guess. */
export const LIST_SHARE = 6
/** That share is halved after this many steps without one. A guess. */
export const LIST_PATIENCE = 100_000_000
/** For lazy clauses, which on a schedule do far more than the other methods that prove. */
export const LAZY_SHARE = 40
/** For a method that proves, when the bound has all but reached the best. */
export const PROVING_SHARE = 6
/** For cores, where a few changes to a plan are looked for. */
export const NEAR_SHARE = 40
/** No method gets less. */
export const LEAST_SHARE = 0.3

// Descent

/** A plan with more numbers in its cost gets none. A guess. */
export const MAX_DESCENDED_LADDERS = 200
/** A bold step gets this many conflicts before a smaller one is tried. A guess. */
export const LEAP_CONFLICTS = 1500
/** A step that finds a solution makes the next this many times as long. A guess. */
export const LEAP_GROWTH = 2
/** One that runs out of conflicts makes it this many times shorter. A guess. */
export const LEAP_RETREAT = 4

/** The lazy solver offers to end its turn after this many steps. A guess. */
export const LAZY_SLICE = 1_000_000

// Cores

/** A larger core is used as it is. A guess. */
export const MAX_SHRUNK_CORE = 300
/** The conflicts in which a core has to be seen to do without one of its literals. A guess. */
export const SHRINK_CONFLICTS = 20
/** The same in a repair, where each try has hundreds of cells to assume. */
export const NEAR_SHRINK_CONFLICTS = 3

// Large neighbourhoods

/** The share of the variables that is opened at first. A guess. */
export const FIRST_SHARE = 0.15
/** By how much it grows or shrinks after each try. A guess. */
export const SHARE_GROWTH = 1.1
/** What one neighbourhood may take. */
export const NEIGHBOURHOOD_STEPS = 10_000_000

// Annealing

/** The first temperature, beside the largest step of the cost. */
export const HOT = 0.35
/** The last, beside the smallest. */
export const COLD = 0.13
/** The part of a cooling in which totals need not yet be close to one another. */
export const EARLY = 0.5
/** What a broken rule costs at the start, in temperatures. */
export const FIRST_PRICE = 3
/** The steps of the first cooling, for each variable. A guess. */
export const FIRST_COOLING = 50_000
/** Each takes this many times as long as the one before. */
export const COOLING_GROWTH = 3
/** The last cooling before a time-out takes this much of the time that is left. A guess. */
export const LAST_COOLING = 0.9
/** Checking a solution is slow, so one is offered only after this many steps for each edge. A guess. */
export const STEPS_BETWEEN_OFFERS = 1000
/** Where any solution will do, the solver has it to itself for this many polls. A guess. */
export const POLLS_BEFORE_ANNEALING = 100
/** For this many more, annealing gets as many steps as the solver, and from then on ever fewer. A guess. */
export const POLLS_OF_ANNEALING = 5000
