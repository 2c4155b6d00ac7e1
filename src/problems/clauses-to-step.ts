import type { AlgorithmName } from '../textbook/algorithms'
import { isHorn } from '../textbook/horn'
import type { Clause } from '../textbook/step'
import { isTwoCnf } from '../textbook/two-sat'
import type { Encoded, Problem } from './problem'

/** Plain clauses are easier to follow than fewer with helper variables, up to about this many. */
const MAX_PREFERRED = 100
/** An algorithm that can use no others gets up to this many. */
const MAX_NEEDED = 20_000

const TAKES: Partial<Record<AlgorithmName, (clause: Clause) => boolean>> = {
  'two-sat': isTwoCnf,
  horn: isHorn,
}

/**
 * The clauses that a textbook algorithm works on. A formula is multiplied out if the algorithm cannot take
 * its usual clauses or, with `prefersPlain`, if that cheaply rids them of helper variables.
 */
export function clausesToStep(
  problem: Problem,
  { algorithm, prefersPlain }: { algorithm: AlgorithmName; prefersPlain?: boolean },
): Encoded {
  const usual = problem.encode()
  if (!problem.encodePlainly) return usual
  const takes = TAKES[algorithm]
  const qualifies = ({ cnf }: Encoded): boolean =>
    !takes || Array.from(cnf.clauses()).every((clause) => takes([...clause]))
  if (!qualifies(usual)) return problem.encodePlainly(Math.max(MAX_NEEDED, usual.cnf.clauseCount)) ?? usual
  if (!prefersPlain || usual.cnf.variableCount === problem.names.length) return usual
  const plain = problem.encodePlainly(Math.max(MAX_PREFERRED, usual.cnf.clauseCount))
  return plain && qualifies(plain) ? plain : usual
}
