import { isSparse } from '../../cnf/compact'
import { inFile, InputError } from '../../fault'
import { algorithms, clauseSetOf } from '../../textbook/algorithms'
import type { Step } from '../../textbook/step'
import { clausesToStep } from '../../problems/clauses-to-step'
import { typeOf } from '../../problems/type-of'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { loadProblem } from '../../problems/load-problem'

const GOAL_VERDICTS = { sat: 'invalid', unsat: 'valid', unknown: 'unknown' } as const

/** The steps of a textbook algorithm on a problem's clauses, streamed. A goal is negated and added. */
export const job = defineJob(
  async (
    {
      source,
      algorithm,
      prefersPlain,
      decisions = [],
      maxSteps = Infinity,
      quiet,
      ...settings
    }: Inputs['trace'],
    context: JobContext<Step>,
  ) => {
    const question = source.question ?? (typeOf(source)?.family === 'logic' ? 'argument' : undefined)
    const problem = await loadProblem({ ...source, question }, context)
    const { cnf, decode } = clausesToStep(problem, { algorithm, prefersPlain })
    if (isSparse(cnf)) {
      const message = 'too many of the variables are in no clause to step through them; declare fewer'
      throw new InputError(message, { file: source.file.name })
    }
    function literalOf(decision: number | string): number {
      const name = String(decision).replace(/^[-!~¬]/, '')
      const named =
        typeof decision === 'string'
          ? Array.from({ length: cnf.variableCount }, (_, i) => cnf.nameOf(i + 1)).indexOf(name) + 1
          : 0
      const variable = named || Number(name)
      if (!Number.isInteger(variable) || variable < 1 || variable > cnf.variableCount)
        throw new InputError(`there is no variable "${name}" to decide`)
      return name === String(decision) ? variable : -variable
    }
    let steps = 0
    let last: Step | undefined
    inFile(source.file.name, () => {
      for (last of algorithms[algorithm](clauseSetOf(cnf), {
        ...settings,
        decisions: decisions.map(literalOf),
      })) {
        if (!quiet) context.emit(last)
        if (++steps >= maxSteps || context.shouldStop()) break
      }
    })
    const values =
      last?.model && decode(Uint8Array.from([0, ...last.model], (literal) => Number(literal > 0)))
    if (values && problem.findViolation(values) !== undefined)
      throw new Error('a model failed its check, which is a bug')
    const status = last?.kind === 'sat' || last?.kind === 'unsat' ? last.kind : ('unknown' as const)
    return {
      status,
      steps,
      /** What the status means for the goal, if there is one. */
      goal: problem.negatesGoal ? GOAL_VERDICTS[status] : undefined,
      solution: values && Object.fromEntries(problem.names.map((name, place) => [name, values[place]])),
    }
  },
)
