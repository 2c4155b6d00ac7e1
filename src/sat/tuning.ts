// The numbers that steer the solver. They decide how long a search takes and which model it meets first,
// never whether there is one. "As X" means that X has the same default, under the option named. "A guess" is
// a round number with no measurement on record; `npm run bench` shows what another would do.

// Decisions

/** What a conflict leaves of the older scores in stable search. As MiniSat (`var-decay`). */
export const STABLE_DECAY = 0.95
/** The same in focused search, which should follow the latest conflicts more closely. A guess. */
export const FOCUSED_DECAY = 0.9
/** The same while models come quickly, when a steady order is worth more. A guess. */
export const LISTING_DECAY = 0.999
/** The first gap between resets of the saved values, and what each adds. As CaDiCaL (`rephaseint`). */
export const REPHASE_CONFLICTS = 1000

// Restarts

/** The length of the first focused stretch. As CaDiCaL (`stabilizeint`). */
export const FIRST_MODE_CONFLICTS = 1000
/** A stable conflict takes longer, so this share of them gives both modes about the same time. A guess. */
export const STABLE_SHARE = 0.5
/** The shortest gap between stable restarts, in conflicts. A guess; CaDiCaL has 1024 (`reluctant`). */
export const LUBY_UNIT = 512
/** The shortest gap between focused restarts. A guess; CaDiCaL has 2 (`restartint`). */
export const MIN_FOCUSED_CONFLICTS = 4
/** Focused search restarts once recent glue is this much above the usual. As CaDiCaL (`restartmargin`). */
export const WORSE_BY = 1.1
/** The window of the recent glue's average. A guess; CaDiCaL has 33 (`emagluefast`). */
export const RECENT_GLUE_CONFLICTS = 32
/** The window of the usual glue's average. A guess; CaDiCaL has 100,000 (`emaglueslow`). */
export const USUAL_GLUE_CONFLICTS = 16_384

// Learned clauses

/** How far minimising recurses through reasons. A guess; CaDiCaL has 1000 (`minimizedepth`). */
export const MAX_MINIMISE_DEPTH = 200
/** Clauses of at most this glue are kept for good. As CaDiCaL (`reducetier1glue`). */
export const CORE_GLUE = 2
/** And these for as long as they are used now and then. As CaDiCaL (`reducetier2glue`). */
export const MIDDLE_GLUE = 6
/** Conflicts before the first reduction. As CaDiCaL (`reduceint`). */
export const REDUCE_INTERVAL = 300
/** The part of the unused clauses that a reduction discards. As CaDiCaL (`reducetarget`). */
export const SHARE_DISCARDED = 0.75
/** Clauses are vivified at one reduction in this many. A guess. */
export const REDUCTIONS_PER_VIVIFY = 2
/** Vivifying's propagations, against those of the search. A guess. */
export const VIVIFY_SHARE = 0.2
/** Keeps one round of vivifying short, however long the search before it. A guess. */
export const MAX_VIVIFY_PROPAGATIONS = 500_000

// Local search

/** Clause visits that a walk earns for each propagation since the last walk. A guess. */
export const WALK_VISITS_PER_PROPAGATION = 6
/** Keeps one walk short. A guess; CaDiCaL has the same limit in its own measure (`walkmaxeff`). */
export const MAX_WALK_VISITS = 10_000_000
/** What taking in a word of the arena costs, so that a walk too short to pay is skipped. A guess. */
export const WALK_SET_UP_VISITS = 2
/**
 * Each clause that a flip would break makes it this many times less likely. As CaDiCaL for clauses of three
 * literals (`cbvals` in walk.cpp).
 */
export const WALK_BREAK_BASE = 2.5

// Rounds of simplifying and searching

/** Conflicts before the clauses are first simplified. As CaDiCaL (`elimint`). */
export const PLAIN_CONFLICTS = 2000
/** Or this many propagations, which a large formula reaches first. A guess. */
export const PLAIN_PROPAGATIONS = 200_000
/** What each literal adds to those, since simplifying takes longer too. Of 1, 2 and 4, none is best everywhere. */
export const PLAIN_PROPAGATIONS_PER_LITERAL = 2
/** Conflicts until they are simplified again; the gap then doubles. A guess. */
export const FIRST_ROUND_CONFLICTS = 10_000
/** A larger formula is not simplified, since indexing every literal takes memory. A guess. */
export const MAX_SIMPLIFIED_LITERALS = 6_000_000
/**
 * The clauses that eliminating a variable may add, pass by pass. A guess; CaDiCaL goes from 0 to 16
 * (`elimboundmin`, `elimboundmax`).
 */
export const ELIMINATION_GROWTHS = [0, 0, 2, 4, 8]
/** The same for a search that simplifies again and again, and so can do with fewer passes each time. */
export const ROUND_GROWTHS = [0, 0, 8]
/** The work of one round of simplifying, in looks at a clause or literal. A guess. */
export const MAX_SIMPLIFY_STEPS = 40_000_000
/** The part of that which factoring may take. A guess. */
export const MAX_FACTOR_STEPS = 3_000_000
/** The part that factoring gets before it has saved a clause. A guess. */
export const FIRST_FACTOR_STEPS = 50_000
/** What each clause saved adds to that. A guess. */
export const FACTOR_STEPS_PER_SAVING = 100
/** A variable stays if it would leave a longer clause. A guess; CaDiCaL has 100 (`elimclslim`). */
export const MAX_RESOLVENT_SIZE = 24
/** A variable with more pairs of clauses to resolve is not tried. A guess. */
export const MAX_RESOLUTIONS = 2500
/** Looking for a gate of three inputs tries each pair of a literal's clauses, up to this many. A guess. */
export const MAX_CLAUSES_FOR_TABLES = 10
/** Merging equivalent variables leaves longer clauses alone. A guess. */
export const MAX_MERGED_SIZE = 100
/** A variable in more clauses, such as a reset, is looked at once and not after every merge nearby. A guess. */
export const MAX_CLAUSES_FOR_REVISIT = 500
/** Looking for a multiplexer tries each pair of a variable's clauses, up to this many pairs. A guess. */
export const MAX_MULTIPLEXER_PAIRS = 400
/** A clause is not tried against others if even its rarest variable is in this many. A guess. */
export const MAX_SUBSUME_CANDIDATES = 1000
/** The clauses that a new variable must save. A guess. */
export const MIN_FACTOR_SAVING = 4

// Listing

/** Models come quickly while no more conflicts than this lie between two. A guess. */
export const QUICK_MODEL_CONFLICTS = 3000
/** The shortest gap between two purges of the learned clauses. A guess. */
export const FORGETTING_CONFLICTS = 250
/** A purge passes over this many words of the arena in about the time of a conflict. A guess. */
export const WORDS_PER_CONFLICT = 500
/** Learned clauses up to this size outlast a purge. A guess. */
export const MAX_LASTING_SIZE = 8
/** A clause of this many positive literals is taken for a choice among values. A guess. */
export const MIN_CHOICE_SIZE = 4
/** Every decision looks at all choices, so past this size they are ignored. A guess. */
export const MAX_CHOICE_WORDS = 4000

// Sharing clauses with a second solver

/** A longer clause would slow the receiver more than it helps. A guess. */
export const MAX_SHARED_SIZE = 40
/** So would one of higher glue. A guess. */
export const MAX_SHARED_GLUE = 12
/** The size of the channel, which comes to 64 MB. A guess. */
export const CHANNEL_WORDS = 16_000_000
/** How often the receiver breaks off its search to take in what has come. A guess. */
export const CONFLICTS_BETWEEN_ARRIVALS = 500

// Stopping

/** Often enough that Stop feels immediate. Explanations measure their work in these checks. A guess. */
export const PROPAGATIONS_BETWEEN_STOP_CHECKS = 5000
/** The same while simplifying. A guess. */
export const STEPS_BETWEEN_STOP_CHECKS = 100_000

// Very many brief questions

/** A variable is kept in order for this many conflicts after its last. A guess. */
export const RECENT_CONFLICTS = 50
/** Conflicts before a question's first restart. The gaps grow from there. A guess. */
export const BRIEF_RESTART_CONFLICTS = 100
