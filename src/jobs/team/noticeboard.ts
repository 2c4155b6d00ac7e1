// Where one search posts how far it has come, for another that is too busy to take messages. Neither ever waits: the
// count of edits is odd during an edit, and a reader that overlaps one looks again later.
import type { Assignment } from '../../csp/model'
import type { Noticeboard } from '../protocol/assistance'
import { sharedCell } from './teamwork'

/** A cost is to be small. It is endless without a solution, and so is the bound where there can be none. */
export interface Notice {
  bound: number
  cost: number
  best: Assignment
}

const HEADINGS = 2

export const newNoticeboard = (variableCount: number): Noticeboard => ({
  edits: sharedCell(),
  cells: new Float64Array(new SharedArrayBuffer(8 * (HEADINGS + variableCount))),
})

export function post({ edits, cells }: Noticeboard, { bound, cost, best }: Notice): void {
  Atomics.add(edits, 0, 1)
  cells.set([bound, cost])
  cells.set(best.slice(0, cells.length - HEADINGS), HEADINGS)
  Atomics.add(edits, 0, 1)
}

/** Gives a function that reads the notice, if it is a new one. */
export function watch({ edits, cells }: Noticeboard): () => Notice | undefined {
  let seen = 0
  return () => {
    const edition = Atomics.load(edits, 0)
    if (edition === seen || edition % 2 === 1) return undefined
    const [bound, cost, ...best] = cells
    if (Atomics.load(edits, 0) !== edition) return undefined
    seen = edition
    return { bound, cost, best }
  }
}
