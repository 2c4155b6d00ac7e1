// No one way of optimising wins everywhere, so several take turns and share their best solution and their bound.
import type { Cnf } from '../cnf/cnf'
import type { Oracle } from '../cnf/oracle'
import { Random } from '../random'
import type { Statistics } from '../sat/statistics'
import { withRules } from './build'
import { contains } from './domain'
import { CspEncoder } from './encode'
import type { EncodingName } from './encodings/names'
import type { Assignment, Csp } from './model'
import { ADVICE, Clauses } from './optimiser/clauses'
import { Effort } from './optimiser/effort'
import { clauseMethods, modelMethods } from './optimiser/methods'
import { takeTurns, type Allowance } from './optimiser/portfolio'
import { descendByCalls } from './optimiser/repeated-calls'
import { Incumbent, type Listener } from './optimiser/standing'
import { shiftedEarly } from './scheduling/polish'

export interface OptimiseOptions extends Listener {
  shouldStop(): boolean
  /** The time until a time-out, in any unit. */
  timeLeft?(): number
  seed?: number
  /** Values to try first, for the variables that are no helpers. They take the place of the problem's own hints. */
  start?: readonly number[]
  allowance?: Allowance
  /** Does all the searching, in place of our methods. */
  oracle?: Oracle
  /** Sees the clauses before the search starts. */
  onEncoded?(cnf: Cnf): void
}

export interface Optimum {
  status: 'optimal' | 'unsat' | 'unknown'
  best?: Assignment
  /** No solution has a better objective. */
  bound?: number
  statistics: Statistics
}

export const hasObjective = (csp: Csp): boolean =>
  csp.objective !== undefined || csp.rules.some(({ weight }) => weight !== undefined)

/** The clauses for finding one solution: those of the rules, and of the advice under `auto`. */
export function encodeWithAdvice(csp: Csp, encoding: EncodingName): CspEncoder {
  const encoder = new CspEncoder(csp, encoding).requireRules()
  for (const constraint of csp.advice?.constraints ?? []) encoder.require(ADVICE, constraint)
  return encoder
}

function startingAt(csp: Csp, start: readonly number[]): Csp {
  const shown = csp.variables.filter(({ isHelper }) => !isHelper)
  const hints = new Map(shown.map((variable, place) => [variable, start[place]]))
  if ([...hints].some(([{ domain }, value]) => !Number.isInteger(value) || !contains(domain, value)))
    return csp
  return { ...withRules(csp, csp.rules), objective: csp.objective, advice: { ...csp.advice, hints } }
}

export function optimise(posed: Csp, encoding: EncodingName, options: OptimiseOptions): Optimum {
  const csp = options.start ? startingAt(posed, options.start) : posed
  const clauses = new Clauses(csp, encoding)
  options.onEncoded?.(clauses.cnf)
  const incumbent = new Incumbent(csp, options)
  const effort = new Effort(options.shouldStop, options.timeLeft)
  const known = csp.advice?.bound
  incumbent.raise(Math.max(clauses.least, known === undefined ? -Infinity : incumbent.sign * known))
  if (options.oracle) descendByCalls(csp, clauses, incumbent, options.oracle, options.shouldStop)
  else {
    const search = { csp, clauses, incumbent, effort, random: new Random(options.seed ?? 1) }
    // Whoever names an encoding wants to see what its clauses can do.
    const methods = { ...clauseMethods(search), ...(encoding === 'auto' && modelMethods(search)) }
    takeTurns(Object.values(methods), incumbent, effort, options.allowance)
  }

  const { best, bound, isSettled, sign } = incumbent
  return {
    status: !isSettled ? 'unknown' : best ? 'optimal' : 'unsat',
    best: best && encoding === 'auto' && !csp.advice?.isNear ? shiftedEarly(csp, best) : best,
    bound: Number.isFinite(bound) ? sign * bound + 0 : undefined,
    statistics: effort.statistics,
  }
}
