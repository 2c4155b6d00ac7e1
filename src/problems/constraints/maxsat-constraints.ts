import { CspBuilder, holds, not, or } from '../../csp/build'
import type { Warn } from '../../fault'
import { lineId } from '../../formats/line-ids'
import type { Purpose } from '../../formats/purpose'
import { readWcnf } from '../../formats/wcnf-reader'
import type { Source } from '../source'
import type { Constraints } from './constraints'

const MAX_LITERALS_QUOTED = 12

/** Hard clauses are rules, and soft ones are wishes. */
export function maxSatConstraints(
  { file, ignoresHeader, encoding = 'auto' }: Source,
  warn: Warn,
  purpose?: Purpose,
): Constraints {
  const { variableCount, clauses } = readWcnf(file, warn, ignoresHeader)
  const csp = new CspBuilder()
  const areTrue = Array.from({ length: variableCount }, (_, i) => holds(csp.boolean(String(i + 1))))
  const areFalse = areTrue.map(not)
  for (const { line, literals, weight } of clauses) {
    if (weight === 0) continue
    const ending = literals.length > MAX_LITERALS_QUOTED ? '…' : 0
    const label = `line ${line}: ${[...literals.slice(0, MAX_LITERALS_QUOTED), ending].join(' ')}`
    const constraint = or(
      literals.map((literal) => (literal > 0 ? areTrue : areFalse)[Math.abs(literal) - 1]),
    )
    csp.add({ id: lineId(line), label, constraint, weight })
  }
  // Without soft clauses every solution is the best, at no cost.
  if (!csp.rules.some(({ weight }) => weight)) csp.objective = { direction: 'minimise', term: 0 }
  else if (purpose)
    warn({
      file: file.name,
      message: `the soft clauses are left out: the ${purpose} has all models of the hard ones`,
    })
  return {
    csp,
    encoding,
    names: csp.variables.map(({ name }) => name),
    valuesOf: (assignment) => assignment.map((value) => value === 1),
    describe: (values) => `v ${values.map(Number).join('')}`,
  }
}
