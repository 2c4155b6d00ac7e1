// A job that proves hard gets a second worker, which attacks it another way. Only answers that are the
// same whoever finds them are taken from it, "no" and a count, so results stay reproducible; unless the
// user asks for a race, in which its model counts too.
import { Cnf } from '../cnf/cnf'
import type { Delegated, JobContext } from './job'

/** A second worker needs about this long to be of use, and slows a quicker job down. */
const PATIENCE_MS = 1500

export interface Assistance {
  variableCount: number
  /** Each clause ends in 0. */
  literals: Int32Array
  /** The assistant sets cell 0 when it has the answer. */
  done: Int32Array
}

export function unpack({ variableCount, literals }: Assistance): Cnf {
  const cnf = Object.assign(new Cnf(), { variableCount })
  for (let start = 0, end; (end = literals.indexOf(0, start)) >= 0; start = end + 1)
    cnf.addClause(literals.subarray(start, end))
  return cnf
}

function pack(cnf: Cnf): Int32Array {
  const packed = new Int32Array(cnf.literalCount + cnf.clauseCount)
  let end = 0
  cnf.forEachClause((literals, from, to) => {
    for (let at = from; at < to; at++) packed[end++] = literals[at]
    end++
  })
  return packed
}

export interface Assistant<Result> {
  /** Use this in place of the context's: it also starts the assistant, and is true once that has the answer. */
  shouldStop(): boolean
  answer(): Promise<Result | undefined>
}

export function assistant<Result>(
  context: JobContext,
  name: 'assistSolving' | 'assistCounting',
  cnf: Cnf,
  more: object,
): Assistant<Result> {
  const done = new Int32Array(new SharedArrayBuffer(4))
  const due = context.threads > 1 ? performance.now() + PATIENCE_MS : Infinity
  let job: Delegated<Result> | undefined
  return {
    shouldStop() {
      if (!job && performance.now() > due)
        job = context.delegate(name, { variableCount: cnf.variableCount, literals: pack(cnf), done, ...more })
      return Atomics.load(done, 0) === 1 || context.shouldStop()
    },
    async answer() {
      if (Atomics.load(done, 0) === 0) job?.stop()
      // An assistant that has failed takes nothing away from the job itself.
      const result = job?.result.catch(() => undefined)
      return Atomics.load(done, 0) === 1 ? result : undefined
    },
  }
}
