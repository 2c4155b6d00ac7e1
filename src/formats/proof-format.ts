// DRAT and LRAT are both runs of numbers that end in 0, and neither gives a line end any meaning. So the
// start of a proof is read in both ways, to see which makes more sense of the clauses.
import type { Cnf } from '../cnf/cnf'
import { InputError } from '../fault'
import type { ProofStep } from '../sat/checker/check'

export type ProofFormat = 'drat' | 'lrat'

const STEPS_SAMPLED = 200

/** The share of the first steps that a proof of this format about these clauses would hardly have. */
export function oddness(format: ProofFormat, steps: Iterable<ProofStep>, cnf: Cnf): number {
  const isOdd = format === 'lrat' ? lratJudge(cnf) : dratJudge(cnf)
  let [seen, odd] = [0, 0]
  try {
    for (const step of steps) {
      if (isOdd(step)) odd++
      if (++seen === STEPS_SAMPLED) break
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return (odd + 1) / (seen + 1)
  }
  return seen === 0 ? 0 : odd / seen
}

/** A lemma may bring in a new variable, but then only one, and the next in line. */
function dratJudge({ variableCount }: Cnf): (step: ProofStep) => boolean {
  let known = variableCount
  return ({ literals }) => {
    const highest = literals.reduce((most, literal) => Math.max(most, Math.abs(literal)), 0)
    if (highest === known + 1) known++
    return highest > known
  }
}

/** A lemma has a number of its own, and cites clauses that there are. */
function lratJudge({ clauseCount }: Cnf): (step: ProofStep) => boolean {
  const lemmas = new Set<number>()
  const exists = (id: number): boolean => id <= clauseCount || lemmas.has(id)
  return ({ id, isDeletion, literals, hints }) => {
    const citesWell = hints.every((hint) => exists(Math.abs(hint)))
    if (isDeletion) return id < 0 || !citesWell
    const isOdd = exists(id) || !citesWell || (hints.length === 0 && literals.length === 0)
    lemmas.add(id)
    return isOdd
  }
}
