// The numbers that steer counting. They decide how long a count takes, never what it comes to. "A guess" is a round
// number with no measurement on record; `npm run bench -- count counting` shows what another would do.

// Taking turns. Work is in steps, each about one look at a literal.

/** What a solver's propagation costs. A guess. */
export const STEPS_PER_PROPAGATION = 20
/** And a conflict. A guess. */
export const STEPS_PER_CONFLICT = 500
/** And a listed model, besides a step for each variable. A guess. */
export const STEPS_PER_MODEL = 100
/** Listing goes on until it has earned splitting a turn this long. A guess. */
export const TURN_STEPS = 2_000_000
/** Where listing finds this many models for each conflict, both ways get the same work. A guess. */
export const EVEN_MODELS_PER_CONFLICT = 5
/** Splitting's work against listing's, at the least, so that it is never starved. A guess. */
export const LEAST_SPLITTING_SHARE = 0.1
/** And at the most, so that listing is not. A guess. */
export const MOST_SPLITTING_SHARE = 20
/** Splitting pauses this often, in case its turn is over or it is to stop. A guess. */
export const STEPS_BETWEEN_PAUSES = 100_000
/** Working out how many models there are at least takes a call of the solver, so it is done this often. A guess. */
export const STEPS_BETWEEN_BOUNDS = 10_000_000
/** What may go into the count before a solution is drawn without it: a few seconds. */
export const DRAWING_PATIENCE = 600_000_000

// Preparing the clauses

/** The propagations that go into finding literals that all models share. A guess. */
export const BACKBONE_PROPAGATIONS = 1_000_000
/** And into finding the helper variables that the projection defines. A guess. */
export const DEFINITION_PROPAGATIONS = 4_000_000
/** The conflicts that one such question may take. A guess. */
export const QUESTION_CONFLICTS = 500

// The tree decomposition

/** A longer clause is a vertex of its own, not a clique. A guess. */
export const MAX_CLIQUE_SIZE = 24
/** The work of making one order. What is left by then is one bag. A guess. */
export const MAX_ORDER_STEPS = 20_000_000
/** A bag of k variables is taken to have 2 ** (k * this) cases that survive propagation. A guess. */
export const FREEDOM = 0.5
/** The weight of the tree against activity where it has no width to speak of. As sharpSAT-TD (`decow`). */
export const TREE_WEIGHT = 100
/** The tree's weight grows no further. As sharpSAT-TD. */
export const MAX_TREE_WEIGHT = 1e7

// The search

/** What a part in a conflict counts for, against a part in an open clause. As sharpSAT. */
export const ACTIVITY_WEIGHT = 10
/** The tree stops deciding alone after this many conflicts. A guess. */
export const LOOSENING_CONFLICTS = 300
/** But only if this share of decisions end in one. On Latin squares 1% do, and on planning problems 20%. */
export const LOOSENING_SHARE = 0.05
/** Activities are halved this often. A guess. */
export const HALVING_CONFLICTS = 256
/** Conflicts between two clean-ups of the learned clauses. A guess. */
export const REDUCE_CONFLICTS = 2000
/** After so many conflicts in a row, the solver is asked whether the path has a model at all. A guess. */
export const BARREN_CONFLICTS = 200
/** The size of the cache, which comes to 128 MB, and as much again for its counts. */
export const MAX_CACHE_WORDS = 32_000_000
/** The components along a path take no more than this. Past it, splitting gives up and listing goes on alone. */
export const MAX_PATH_WORDS = 64_000_000
