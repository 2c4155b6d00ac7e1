// The numbers that decide when a job calls in more workers, and how many. "A guess" is a round number with no
// measurement on record; `npm run bench` shows what another would do.

/** Another worker needs about this long to be of use, and slows a quicker job down. A guess. */
export const PATIENCE_MS = 500
/** The most workers on one job. A guess: the benchmark has been run on two cores only. */
export const MAX_TEAM = 8
/** Each worker holds the whole problem, so a team holds about this many literals at most. A guess. */
export const MAX_TEAM_LITERALS = 20_000_000
/** Enough that no worker is left long with the last one. A guess. */
export const CUBES_PER_WORKER = 32
/** A search for the best on more literals gets no assistant, so that the two stay within 1 GB. */
export const MAX_ASSISTED_LITERALS = 1_500_000
/** Any but the main search's. */
export const ASSISTANT_SEED = 2
