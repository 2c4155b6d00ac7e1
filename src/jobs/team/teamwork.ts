// A job that proves hard calls in more workers. Only what is the same whoever finds it is taken from them,
// "no", counts and bounds, so results stay reproducible; unless the user asks for a race.
import type { Cnf } from '../../cnf/cnf'
import type { Deck } from '../protocol/assistance'
import type { JobContext } from '../protocol/job'
import { MAX_TEAM, MAX_TEAM_LITERALS, PATIENCE_MS } from './tuning'

/** How many workers to share a job among, its own included. */
export function teamSize({ threads }: JobContext, { literalCount }: Cnf): number {
  return Math.min(threads, MAX_TEAM, Math.ceil(MAX_TEAM_LITERALS / literalCount))
}

/** Gives a test of whether the job has run long enough to call for help. On one thread it never has. */
export function startPatience({ threads }: JobContext): () => boolean {
  const due = threads > 1 ? performance.now() + PATIENCE_MS : Infinity
  return () => performance.now() > due
}

export const sharedCell = (): Int32Array => new Int32Array(new SharedArrayBuffer(4))

export const newDeck = <Piece>(pieces: Piece[]): Deck<Piece> => ({ pieces, drawn: sharedCell() })

export function* drawFrom<Piece>({ pieces, drawn }: Deck<Piece>): Generator<Piece> {
  for (let next; (next = Atomics.add(drawn, 0, 1)) < pieces.length;) yield pieces[next]
}
