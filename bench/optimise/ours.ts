// A process of its own that runs the search of `solve --threads 1 --timeout SECONDS`, and notes when the first solution
// came. Its clock starts with the process, so reading the file and writing the clauses count.
import type { Assignment } from '@engine/csp/model'
import { cspProblem } from '@engine/problems/constraints/csp-problem'
import { solveOnce } from '@engine/sat/solve-once'
import { constraintsOf, sourceAt, type Outcome } from './outcome'

const [path, limit] = process.argv.slice(2)
const now = (): number => performance.now() / 1000
const timeLeft = (): number => 1000 * (Number(limit) - now())
const shouldStop = (): boolean => timeLeft() <= 0

const source = sourceAt(path)
const constraints = await constraintsOf(source)
let best: Assignment | undefined
let first: number | undefined
// Only the result is ever decoded here, so this sees the numbers of the last solution.
const valuesOf: typeof constraints.valuesOf = (assignment) => constraints.valuesOf((best = assignment))

const { status, bound } = await cspProblem({ ...constraints, valuesOf }, source).search({
  shouldStop,
  timeLeft,
  decide: async (cnf, isOvertaken) =>
    solveOnce(cnf, { shouldStop: () => shouldStop() || isOvertaken?.() === true }),
  improve: () => (first ??= now()),
})
const outcome: Outcome = {
  best: best && [...best],
  bound,
  isProved: status !== 'unknown',
  first: best && (first ?? now()),
  seconds: now(),
}
console.log(JSON.stringify(outcome))
