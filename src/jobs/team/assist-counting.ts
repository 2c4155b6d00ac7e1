import type { Literal, Variable } from '../../cnf/literal'
import { Counter, type Count } from '../../sat/count'
import { defineJob } from '../protocol/job'
import { unpack, type PackedCnf } from '../../cnf/packed'
import { drawFrom, type Deck } from './teamwork'

interface Input {
  clauses: PackedCnf
  projection: readonly Variable[]
  cubes: Deck<Literal[]>
}

/** Counts the models in the cubes that it draws. */
export const job = defineJob(({ clauses, projection, cubes }: Input, { shouldStop }): Count =>
  new Counter(unpack(clauses), projection, shouldStop).count(drawFrom(cubes)),
)
