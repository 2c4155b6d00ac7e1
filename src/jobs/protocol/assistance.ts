// What a job can hand to another worker. The jobs in `team` keep to these contracts.
import type { Literal, Variable } from '../../cnf/literal'
import type { PackedCnf } from '../../cnf/packed'
import type { Source } from '../../problems/source'
import type { Count } from '../../sat/counting/count'
import type { Answer } from '../../sat/solve-once'
import type { Statistics } from '../../sat/statistics'
import type { Inputs } from './inputs'
import type { Solution } from './solution'

/** Pieces of work, of which each worker draws the next when it is free. */
export interface Deck<Piece> {
  pieces: Piece[]
  /** Cell 0, in shared memory, says how many have been drawn. */
  drawn: Int32Array
}

/** Shared memory, which `team/noticeboard.ts` writes and reads. */
export interface Noticeboard {
  edits: Int32Array
  cells: Float64Array
}

export interface Assistance {
  assistSolving: {
    /** It sets cell 0 of `done` when it has an answer that counts. */
    input: { clauses: PackedCnf; channel: Int32Array; race?: boolean; done: Int32Array }
    event: never
    result: Answer
  }
  assistOptimising: {
    /** `deadline` is the time-out, as `Date.now()` counts. */
    input: { source: Source; seed: number; deadline: number; board: Noticeboard }
    event: never
    result: undefined
  }
  assistCounting: {
    input: { clauses: PackedCnf; projection: readonly Variable[]; cubes: Deck<Literal[]> }
    event: never
    result: Count
  }
  assistListing: {
    input: Inputs['enumerate'] & { cubes: Deck<Literal[]> }
    event: Solution
    result: { complete: boolean; statistics: Statistics }
  }
}

export type Assistant = keyof Assistance
