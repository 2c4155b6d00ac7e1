// A proof adds clauses, each of which keeps the formula satisfiable if it was. So if it comes to a
// contradiction, the formula had no model. DRAT follows Wetzler, Heule and Hunt, "DRAT-trim: Efficient
// Checking and Trimming Using Expressive Clausal Proofs" (2014); LRAT, Cruz-Filipe et al., "Efficient
// Certified RAT Verification" (2017).
import type { Cnf } from '../../cnf/cnf'
import { Database } from './database'

export interface ProofStep {
  /** The line of a text proof; the step's number in a binary one. */
  line: number
  isDeletion: boolean
  literals: number[]
  /** LRAT only: the new clause's number, and the clauses that justify it or are deleted. */
  id: number
  hints: number[]
}

export type ProofVerdict =
  | { status: 'verified'; lemmas: number }
  | { status: 'rejected'; reason: string; line?: number }
  | { status: 'unknown' }

const NO_CONTRADICTION: ProofVerdict = {
  status: 'rejected',
  reason: 'the proof ends without a contradiction',
}

const unjustified = ({ line, literals }: ProofStep): ProofVerdict => ({
  status: 'rejected',
  reason: `the clause "${[...literals, 0].join(' ')}" does not follow`,
  line,
})

/** Checks every lemma of a DRAT proof, from the first to the contradiction. */
export function checkDrat(cnf: Cnf, steps: Iterable<ProofStep>, shouldStop: () => boolean): ProofVerdict {
  const database = new Database()
  for (const clause of cnf.clauses()) if (!database.isRefuted) database.add(database.renumbered(clause))
  let lemmas = 0
  for (const step of steps) {
    if (database.isRefuted) break
    if (shouldStop()) return { status: 'unknown' }
    const literals = database.renumbered(step.literals)
    if (step.isDeletion) {
      database.delete(literals)
    } else if (database.implies(literals) || database.hasResolutionProperty(literals)) {
      database.add(literals)
      lemmas++
    } else {
      return unjustified(step)
    }
  }
  return database.isRefuted ? { status: 'verified', lemmas } : NO_CONTRADICTION
}

/** Checks an LRAT proof, in which each lemma names the clauses that imply it, in order. */
export function checkLrat(cnf: Cnf, steps: Iterable<ProofStep>, shouldStop: () => boolean): ProofVerdict {
  const clauses = new Map([...cnf.clauses()].map((clause, index) => [index + 1, [...clause]]))
  let lemmas = 0
  if ([...clauses.values()].some((clause) => clause.length === 0)) return { status: 'verified', lemmas }
  for (const step of steps) {
    if (shouldStop()) return { status: 'unknown' }
    if (step.isDeletion) {
      for (const id of step.hints) clauses.delete(id)
      continue
    }
    if (!followsFromHints(clauses, step)) return unjustified(step)
    clauses.set(step.id, step.literals)
    lemmas++
    if (step.literals.length === 0) return { status: 'verified', lemmas }
  }
  return NO_CONTRADICTION
}

function followsFromHints(clauses: Map<number, number[]>, { literals, hints }: ProofStep): boolean {
  /** Whether the hints from `first` up to the next negative one are units and then a conflict. */
  function refutes(falsified: Set<number>, first: number): boolean {
    for (let at = first; hints[at] > 0; at++) {
      const open = clauses.get(hints[at])?.filter((literal) => !falsified.has(literal))
      if (!open || open.some((literal) => literal !== open[0])) return false
      if (open.length === 0) return true
      falsified.add(-open[0])
    }
    return false
  }

  const falsified = new Set(literals)
  if (literals.some((literal) => falsified.has(-literal)) || refutes(falsified, 0)) return true
  if (literals.length === 0) return false
  // A negative hint names a clause to resolve with on the first literal; the hints after it refute that.
  const opposite = -literals[0]
  return [...clauses].every(([id, clause]) => {
    if (!clause.includes(opposite)) return true
    const rest = clause.filter((literal) => literal !== opposite)
    if (rest.some((literal) => falsified.has(-literal))) return true
    return hints.includes(-id) && refutes(new Set([...falsified, ...rest]), hints.indexOf(-id) + 1)
  })
}
