import type { Literal, Model } from '../../cnf/literal'
import { boundsOf } from '../../csp/bounds'
import { CspEncoder } from '../../csp/encode'
import { findViolation, objectiveOf } from '../../csp/evaluate'
import type { Assignment, Csp } from '../../csp/model'
import {
  encodeWithAdvice,
  hasObjective,
  optimise,
  type OptimiseOptions,
  type Optimum,
} from '../../csp/optimise'
import { Clauses } from '../../csp/optimiser/clauses'
import { Rival } from '../../csp/optimiser/rival'
import { findShortfall } from '../../csp/shortfall'
import { upToSymmetry } from '../../csp/symmetry'
import { inFile, Stopped } from '../../fault'
import { noStatistics } from '../../sat/statistics'
import type { Costed, Encoded, Optimisation, Problem, Standing, Value } from '../problem'
import type { Source } from '../source'
import type { Constraints } from './constraints'
import { cspCells, cspSpelling } from './csp-cells'
import { wishesGivenUp } from './wishes-given-up'

export function cspProblem(
  constraints: Constraints,
  source: Source,
): Problem & Required<Pick<Problem, 'search'>> {
  const { csp, encoding, names, valuesOf, describe, forSearch, atBest } = constraints
  const inSource = <T>(work: () => T): T => inFile(source.file.name, work)
  const isImpossible = (): boolean => findShortfall(csp) !== undefined

  // Checking a solution takes its helper variables too, which its values leave out.
  const assignments = new WeakMap<readonly Value[], Assignment>()
  function decode(assignment: Assignment): Value[] {
    const values = valuesOf(assignment)
    assignments.set(values, assignment)
    return values
  }
  const isRanked = hasObjective(csp)
  function standingOf(values: readonly Value[], withCases: boolean): Standing {
    if (!isRanked) return {}
    const assignment = assignments.get(values) ?? []
    return {
      objective: objectiveOf(csp, assignment),
      givenUp: wishesGivenUp(constraints, assignment, withCases),
    }
  }

  function findBest(options: OptimiseOptions): Optimum {
    return inSource(() => optimise(forSearch?.() ?? csp, encoding, options))
  }
  const sign = csp.objective?.direction === 'maximise' ? -1 : 1
  const optimisation: Optimisation = {
    sign,
    leastCost: () => Math.min(...boundsOf(csp.objective?.term ?? 0).map((end) => sign * end)),
    variableCount: csp.variables.length,
    findBest,
    verify(assignment) {
      const violation = findViolation(csp, assignment)
      if (violation) throw new Error(`a solution failed its check, which is a bug: ${violation}`)
      return objectiveOf(csp, assignment) ?? 0
    },
  }
  const encoderOf = (model: Csp): CspEncoder => inSource(() => new CspEncoder(model, encoding).requireRules())
  function encoded(encoder: CspEncoder, vary = (assignment: Assignment): Assignment => assignment): Encoded {
    const read = (found: Model): Assignment => vary(encoder.read(found))
    return {
      cnf: encoder.cnf,
      projection: inSource(() => encoder.finish()),
      tieBreakers: encoder.tieBreakers(),
      decode: (found) => decode(read(found)),
      spelling: () => cspSpelling(constraints, encoder, read),
      identify: (found) => encoder.identify(found),
    }
  }
  function encodeWithCost(model: Csp): Costed {
    const cost = inSource(() => new Clauses(model, encoding))
    const literalsOf = (assignment: Assignment): Literal[] =>
      csp.variables.flatMap(({ index, isHelper }) => (isHelper ? [] : cost.spell(index, assignment[index])))
    return { ...encoded(cost.encoder), cost, literalsOf }
  }
  const encodersOf = (model: Csp): Pick<Problem, 'encode' | 'encodeWithCost' | 'encodeUpToSymmetry'> => ({
    encode: () => encoded(encoderOf(model)),
    encodeWithCost: hasObjective(model) ? () => encodeWithCost(model) : undefined,
    encodeUpToSymmetry(random) {
      const reduced = upToSymmetry(model)
      if (!reduced) return undefined
      const vary = random && ((assignment: Assignment) => reduced.scramble(assignment, random))
      return { ...encoded(encoderOf(reduced.csp), vary), copies: reduced.copies }
    },
  })

  const problem: ReturnType<typeof cspProblem> = {
    names,
    cells: () => cspCells(constraints),
    dimensions: constraints.dimensions,
    describe,
    isImpossible,
    standingOf,
    optimisation: isRanked ? optimisation : undefined,
    ...encodersOf(csp),
    findViolation: (values) => findViolation(csp, assignments.get(values) ?? []),
    async search(means) {
      const { shouldStop, timeLeft, decide, improve, tighten, resume } = means
      if (isImpossible()) return { status: 'unsat', statistics: noStatistics() }
      if (isRanked) {
        const options: OptimiseOptions = {
          shouldStop,
          timeLeft,
          tighten,
          seed: resume?.seed,
          start: resume && constraints.numbersOf?.(resume.values),
          improve: (better) => improve?.(() => decode(better)),
        }
        const { best, ...outcome } = means.optimise?.(optimisation, options) ?? findBest(options)
        return { ...outcome, found: best && decode(best) }
      }
      // Whoever chooses an encoding wants to see it at work.
      const guessed = encoding === 'auto' && inSource(() => constraints.guess?.(shouldStop))
      if (guessed && findViolation(csp, guessed) === undefined)
        return { status: 'sat', statistics: noStatistics(), found: decode(guessed) }
      const encoder = inSource(() => encodeWithAdvice(csp, encoding))
      inSource(() => encoder.finish())
      const rival = encoding === 'auto' && csp.advice?.rows ? new Rival(csp) : undefined
      const { model, ...outcome } = await decide(encoder.cnf, rival?.hasWon)
      if (rival?.solution) return { ...outcome, status: 'sat', found: decode(rival.solution) }
      return { ...outcome, found: model && decode(encoder.read(model)) }
    },
  }
  if (!atBest) return problem
  return {
    ...problem,
    narrowToBest(shouldStop) {
      const { status, best } = findBest({ shouldStop })
      if (status === 'unknown') throw new Stopped()
      const narrower = best ? inSource(() => atBest(objectiveOf(csp, best) ?? 0)) : csp
      return { ...problem, ...encodersOf(narrower) }
    },
  }
}
