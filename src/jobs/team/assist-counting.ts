import { unpack } from '../../cnf/packed'
import { Counter } from '../../sat/counting/count'
import type { AssistingJob } from '../protocol/job'
import { drawFrom } from './teamwork'

/** Counts the models in the cubes that it draws. */
export const job: AssistingJob<'assistCounting'> = ({ clauses, projection, cubes }, { shouldStop }) =>
  new Counter(unpack(clauses), projection, shouldStop).count(drawFrom(cubes))
